/** Reads, writes and validates study files. The model itself is in the package below. */
package org.cuspoid.model;
