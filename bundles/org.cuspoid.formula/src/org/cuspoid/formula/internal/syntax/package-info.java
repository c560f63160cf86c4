/** Reads text into a graph by recursive descent, and says how to mend what it cannot read. */
package org.cuspoid.formula.internal.syntax;
