/**
 * Formulas as an acyclic graph that holds each sub-expression once, and their symbolic derivatives
 * by the chain rule: ∂f(a, b) = (∂f/∂a) ∂a + (∂f/∂b) ∂b.
 */
package org.cuspoid.formula.internal.graph;
