package org.cuspoid.linalg;

/**
 * One axis of a {@link TensorOperator}, over the nodes whose values are not fixed.
 *
 * @param stiffness symmetric, with one value per slot of the pattern
 * @param mass positive, with one value per node
 */
public record TensorAxis(SparsePattern pattern, double[] stiffness, double[] mass) {
  /** Checks the lengths. */
  public TensorAxis {
    Hessians.requireLength("stiffness", stiffness, pattern.slotCount());
    Hessians.requireLength("mass", mass, pattern.size());
  }
}
