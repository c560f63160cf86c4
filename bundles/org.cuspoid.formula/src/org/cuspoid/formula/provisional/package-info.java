/** Finds a declared name by any of its spellings. This API may still change. */
package org.cuspoid.formula.provisional;
