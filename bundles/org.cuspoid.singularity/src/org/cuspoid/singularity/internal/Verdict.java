package org.cuspoid.singularity.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;

/**
 * What the detection algorithm found at a position.
 *
 * @param unstableModes leaves out the kernel
 * @param leadingDerivative r⁽ⁿ⁺¹⁾(0) at an A_n point with n ≥ 2
 * @param residual the largest nodal residual of the equation, max |Δu + f| on a grid
 * @param tests in the order in which they were made
 * @param jets α, F″(0), … for a kernel of dimension one, otherwise a basis of the kernel
 */
public record Verdict(
    Singularity type,
    int kernelDimension,
    int unstableModes,
    OptionalDouble leadingDerivative,
    double residual,
    List<TestValue> tests,
    List<double[]> jets) {
  /** Returns the tests that could have gone the other way. */
  public List<TestValue> closeTests() {
    return tests.stream().filter(TestValue::isClose).toList();
  }

  /** Returns a basis of the kernel. */
  public double[][] kernel() {
    return jets.subList(0, kernelDimension).toArray(double[][]::new);
  }
}
