package org.cuspoid.continuation.provisional;

import org.cuspoid.singularity.provisional.Position;

/**
 * Where Newton's method ended.
 *
 * @param error the scaled length of its last step, which bounds the distance left
 * @param contraction the ratio of its last two steps
 */
public record Root(
    ExtendedSystem extended,
    Position position,
    Bordering bordering,
    double error,
    int iterations,
    double contraction) {

  /** Creates a root that took no iteration here, and is known to within a scaled distance. */
  public Root(ExtendedSystem extended, Position position, Bordering bordering, double error) {
    this(extended, position, bordering, error, 0, 0);
  }

  /** Tells whether Newton's method converged as it does to a multiple root: slowly to the end. */
  public boolean convergedSlowly() {
    return iterations > Tolerances.QUADRATIC_ITERATIONS
        && contraction > Tolerances.QUADRATIC_CONTRACTION;
  }

  /**
   * Tells whether it stands for several branch points, whose eigenvalues vanish nearly together.
   */
  public boolean isCluster() {
    return extended.system().branches()
        && extended.kernel() > 1
        && error > Tolerances.LARGEST_ERROR_LEFT;
  }

  /**
   * Tells whether they lie so far apart that only a discretisation's imperfection makes them one.
   */
  public boolean isWideCluster() {
    return isCluster() && error > Tolerances.CLUSTER;
  }

  /** Tells whether its equations are too singular to have located it to full accuracy. */
  public boolean isRough() {
    return error > Tolerances.ROUGH_ROOT_ERROR;
  }

  /** Returns this root at another position, or in another form. */
  public Root at(Position other, Bordering modes) {
    return new Root(extended, other, modes, error, iterations, contraction);
  }

  /** Returns this position as a root of another system, or with another error. */
  public Root of(ExtendedSystem other, double known) {
    return new Root(other, position, bordering, known);
  }
}
