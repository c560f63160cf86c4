package org.cuspoid.multilevel.provisional;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;

/**
 * How far a point can be relied on.
 *
 * @param error each parameter's estimated distance from the continuous problem's value
 * @param remarks why it is in doubt
 */
public record Accuracy(
    Trust trust,
    Optional<double[]> error,
    List<Diagnostic> remarks,
    Optional<Convergence> convergence) {
  /** That of a point of the discrete problem as it is. */
  public static final Accuracy DISCRETE =
      new Accuracy(Trust.SOUND, Optional.empty(), List.of(), Optional.empty());

  /** The grades, from the best to the worst. */
  public enum Trust {
    SOUND,
    CLOSE_VERDICT,
    TOLERANCE_MISSED,
    ARTEFACT
  }

  /** The point at one level, whose relative node distance is {@code spacing}. */
  public record Approximation(String level, double spacing, double[] parameters) {}

  /**
   * How the point moves as the resolution grows.
   *
   * @param order the observed p in an error C hᵖ, where the levels show one
   * @param limit the parameters extrapolated to h = 0
   */
  public record Convergence(
      List<Approximation> levels, OptionalDouble order, Optional<double[]> limit) {}

  /** Returns this with one more remark, and a grade no better than the given one. */
  public Accuracy doubted(Trust grade, Diagnostic why) {
    List<Diagnostic> all = Stream.concat(remarks.stream(), Stream.of(why)).toList();
    return new Accuracy(grade.compareTo(trust) > 0 ? grade : trust, error, all, convergence);
  }
}
