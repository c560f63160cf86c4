/**
 * The direct solver: S H S + E Eᵀ = L D Lᵀ, where S equilibrates and E raises small pivots. The
 * order is nested dissection or approximate minimum degree (Amestoy, Davis and Duff, SIAM J. Matrix
 * Anal. Appl. 17, 1996). A dense Schur complement takes in E and the border. Eigenpairs come from
 * shifted inverse iteration, and Sylvester's law of inertia for H − σ W proves their count.
 */
package org.cuspoid.linalg.internal.sparse;
