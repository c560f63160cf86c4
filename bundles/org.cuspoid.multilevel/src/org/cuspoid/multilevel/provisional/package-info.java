/** The analysis of a problem over its resolutions. */
package org.cuspoid.multilevel.provisional;
