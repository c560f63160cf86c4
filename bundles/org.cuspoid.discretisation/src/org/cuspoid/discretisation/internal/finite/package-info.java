/** A potential E(u, p) of finitely many unknowns: its exact gradient and dense Hessian. */
package org.cuspoid.discretisation.internal.finite;
