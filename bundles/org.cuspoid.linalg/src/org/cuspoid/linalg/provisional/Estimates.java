package org.cuspoid.linalg.provisional;

import java.util.Optional;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.internal.Tolerances;

/** Rough answers at the cost of a Poisson solve or less; other Hessians give their exact ones. */
public final class Estimates {
  private Estimates() {}

  /**
   * Consecutive eigenvalues, without their vectors.
   *
   * @param offset how many lie below the first
   * @param values in ascending order
   * @param error a bound on the error of each
   */
  public record Eigenvalues(int offset, double[] values, double error) {}

  /** A Hessian that has cheaper ways to a rough answer. */
  public interface Rough {
    /** Returns a preconditioner of the bordered system. */
    BorderedSolver roughBorder(double[]... columns);

    /** Returns the eigenvalues nearest zero, if they can be enclosed narrowly. */
    Optional<Eigenvalues> enclose(int count);
  }

  /** Returns a solver that is good to a few percent, for an iteration that corrects its errors. */
  public static BorderedSolver border(Hessian hessian, double[]... columns) {
    return hessian instanceof Rough rough ? rough.roughBorder(columns) : hessian.border(columns);
  }

  /** Returns at least the {@code count} eigenvalues nearest zero, to about three digits. */
  public static Eigenvalues eigenvalues(Hessian hessian, int count) {
    Optional<Eigenvalues> enclosed =
        hessian instanceof Rough rough ? rough.enclose(count) : Optional.empty();
    if (enclosed.isPresent()) {
      return enclosed.get();
    }
    Spectrum spectrum = hessian.spectrum(count, new double[0][], Tolerances.ESTIMATE_ERROR);
    double error = Tolerances.ESTIMATE_ERROR * Vectors.maxNorm(spectrum.values());
    return new Eigenvalues(spectrum.offset(), spectrum.values(), error);
  }
}
