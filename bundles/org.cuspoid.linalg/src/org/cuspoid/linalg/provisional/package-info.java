/** Vector arithmetic, and cheap approximate solves and eigenvalues. This API may still change. */
package org.cuspoid.linalg.provisional;
