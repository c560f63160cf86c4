package org.cuspoid.singularity.provisional.symmetry;

/** The transformations of states that leave an energy unchanged, as far as they are known. */
public interface Symmetry {
  /** Knows of none, and takes the energy's equations as exact. */
  Symmetry NONE = () -> 0;

  /**
   * Returns the scaled distance by which the discretisation may break a symmetry of the problem
   * that it stands for, and so split a multiple eigenvalue; 0 if it stands only for itself.
   */
  double imperfection();

  /** Returns the number of continuous generators. */
  default int dimension() {
    return 0;
  }

  /** Returns the direction in which each continuous generator moves a state. */
  default double[][] generators(double[] state) {
    return new double[0][];
  }

  /** Returns the image of a state along one generator, whose orbit closes at the amount 1. */
  default double[] image(double[] state, int generator, double amount) {
    return state;
  }
}
