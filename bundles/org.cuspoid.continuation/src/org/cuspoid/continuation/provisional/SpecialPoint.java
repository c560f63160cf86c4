package org.cuspoid.continuation.provisional;

import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * A located and classified point.
 *
 * @param branchPoint whether branches in the first free parameter cross here
 */
public record SpecialPoint(Root root, Verdict verdict, boolean branchPoint) {
  /** Returns where it is. */
  public Position position() {
    return root.position();
  }

  /** Tells whether the tests find it at least as degenerate as its system says. */
  public boolean passesItsTests() {
    DefiningSystem system = extended().system();
    return switch (verdict.type().family()) {
      case NOT_CRITICAL -> false;
      case A ->
          verdict.kernelDimension() >= system.kernel() && verdict.type().order() >= system.order();
      // Where every eigenvalue tried is lost in noise, the root is too rough to be anything.
      default ->
          verdict.kernelDimension() >= system.kernel()
              && (verdict.kernelDimension() < Classifier.MAX_KERNEL_DIMENSION
                  || root.error() < Tolerances.LARGEST_ERROR_LEFT);
    };
  }

  /** Returns the system that it was located by. */
  public ExtendedSystem extended() {
    return root.extended();
  }

  /** Returns this point, if it {@link #passesItsTests}. */
  public SpecialPoint requirePassed() throws NoConvergence {
    if (!passesItsTests()) {
      throw new NoConvergence(Cause.FAILED_TESTS);
    }
    return this;
  }
}
