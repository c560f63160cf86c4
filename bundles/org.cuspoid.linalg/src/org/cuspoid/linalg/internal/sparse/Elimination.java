package org.cuspoid.linalg.internal.sparse;

/** A way to factor the matrices of one pattern as L D Lᵀ, in a fixed order. */
interface Elimination {
  /** Returns the tree, by whose positions L and D are indexed. */
  EliminationTree tree();

  /** Factors an equilibrated matrix, given by slot, passing each entry of D through the pivots. */
  Triangle factor(double[] values, Pivots pivots);

  /** The unit lower triangular factor. */
  interface Triangle {
    /** Replaces x by L⁻¹ x. */
    void forward(double[] x);

    /** Replaces x by L⁻ᵀ x. */
    void backward(double[] x);
  }
}
