/** Cuspoid's figures. */
package org.cuspoid.figure;
