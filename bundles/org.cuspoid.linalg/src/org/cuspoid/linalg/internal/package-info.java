/** The thresholds that the packages of this bundle share. */
package org.cuspoid.linalg.internal;
