package org.cuspoid.singularity.provisional;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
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

  /**
   * Returns this verdict with its jets and leading derivative in the norm of an energy that differs
   * from the one tested in its mass alone.
   */
  public Verdict inNormOf(Energy energy, Position position) {
    if (kernelDimension == 0) {
      return this;
    }
    UnaryOperator<double[]> unit =
        vector -> Vectors.times(1 / new L2(energy, position.parameters()).norm(vector), vector);
    List<double[]> scaled = jets.stream().map(unit).toList();
    OptionalDouble leading = leadingDerivative;
    if (kernelDimension == 1) {
      // Rescaling s keeps the path, which is as good a one as that orthogonal in the new norm.
      double factor = Vectors.norm(scaled.getFirst()) / Vectors.norm(jets.getFirst());
      scaled =
          IntStream.range(0, jets.size())
              .mapToObj(k -> Vectors.times(Math.pow(factor, k + 1), jets.get(k)))
              .toList();
      leading =
          leading.stream().map(value -> value * Math.pow(factor, type.order() + 1)).findFirst();
    }
    return new Verdict(type, kernelDimension, unstableModes, leading, residual, tests, scaled);
  }

  /** Returns a basis of the kernel. */
  public double[][] kernel() {
    return jets.subList(0, kernelDimension).toArray(double[][]::new);
  }
}
