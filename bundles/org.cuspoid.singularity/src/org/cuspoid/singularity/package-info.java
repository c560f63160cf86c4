/**
 * A problem is an {@link org.cuspoid.singularity.Energy} E(u, p), and its solutions are the roots
 * of G = ∂E/∂u. Where the Hessian H has a kernel, the energy reduced to that kernel is one of the
 * normal forms of Thom and Arnold, which {@link org.cuspoid.singularity.Singularity} names.
 */
package org.cuspoid.singularity;
