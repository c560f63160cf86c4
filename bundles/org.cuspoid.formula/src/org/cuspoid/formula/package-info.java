/** Cuspoid's formulas. */
package org.cuspoid.formula;
