package org.cuspoid.linalg.internal.tensor;

import java.util.Optional;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.internal.dense.Vectors;

/** Rough answers at the cost of a Poisson solve or less; other Hessians give their exact ones. */
public final class Estimates {
  private static final double VECTOR_TOLERANCE = 1e-4;

  private Estimates() {}

  /**
   * Consecutive eigenvalues, without their vectors.
   *
   * @param offset how many lie below the first
   * @param values in ascending order
   * @param error a bound on the error of each
   */
  public record Eigenvalues(int offset, double[] values, double error) {}

  /** Returns a solver that is good to a few percent, for an iteration that corrects its errors. */
  public static BorderedSolver border(Hessian hessian, double[]... columns) {
    Optional<ModalSplit> split = split(hessian);
    return split.isPresent()
        ? new Preconditioner(split.get(), columns, new double[split.get().basis().stencil().size()])
        : hessian.border(columns);
  }

  /** Returns at least the {@code count} eigenvalues nearest zero, to about three digits. */
  public static Eigenvalues eigenvalues(Hessian hessian, int count) {
    Optional<Eigenvalues> enclosed =
        split(hessian).flatMap(split -> new EigenvalueBounds(split).nearestZero(count));
    if (enclosed.isPresent()) {
      return enclosed.get();
    }
    Spectrum spectrum = hessian.spectrum(count, new double[0][], VECTOR_TOLERANCE);
    double error = VECTOR_TOLERANCE * Vectors.maxNorm(spectrum.values());
    return new Eigenvalues(spectrum.offset(), spectrum.values(), error);
  }

  private static Optional<ModalSplit> split(Hessian hessian) {
    return hessian instanceof TensorHessian tensor ? tensor.wideSplit() : Optional.empty();
  }
}
