package org.cuspoid.continuation.internal.solve;

import org.cuspoid.singularity.provisional.Position;

/**
 * Where Newton's method ended.
 *
 * @param error the scaled length of its last step, which bounds the distance left
 * @param contraction the ratio of its last two steps
 */
public record Root(
    Target target,
    Position position,
    Frame frame,
    double error,
    int iterations,
    double contraction) {
  /** Newton's method takes longer only where its Jacobian is singular at or near the root. */
  static final int QUADRATIC_ITERATIONS = 14;

  private static final double APART = 1e-9;

  /** Creates a root that took no iteration here, and is known to within a scaled distance. */
  public Root(Target target, Position position, Frame frame, double error) {
    this(target, position, frame, error, 0, 0);
  }

  /** Tells whether Newton's method converged as it does to a multiple root: slowly to the end. */
  public boolean convergedSlowly() {
    return iterations > QUADRATIC_ITERATIONS && contraction > 0.1;
  }

  /**
   * Tells whether it stands for several branch points, whose eigenvalues vanish nearly together.
   */
  public boolean isCluster() {
    return target.system().branches() && target.system().kernel() > 1 && error > APART;
  }
}
