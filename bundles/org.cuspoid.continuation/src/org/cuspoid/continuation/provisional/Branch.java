package org.cuspoid.continuation.provisional;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;

/**
 * A curve of points of one type, as far as it has been followed.
 *
 * @param type that of all but its special points
 * @param ends why it stops at its first and at its last sample; empty while it grows
 * @param error how far the samples may be from the curve, which is more if they were carried here
 */
public record Branch(
    ExtendedSystem extended, Singularity type, List<Sample> samples, List<End> ends, double error) {
  /** Why a curve stops. */
  public record End(Reason reason, Diagnostic cause) {
    /** Returns it with its phrase. */
    public CurveEnd inWords(Messages messages) {
      return new CurveEnd(reason, messages.of(cause));
    }
  }

  /** Returns the direction in which it leaves a branch point, if it is a side branch of that. */
  public Optional<Position> headingFrom(SpecialPoint origin, int parameter) {
    boolean side =
        extended.kernel() == 0
            && extended.frees(parameter)
            && samples.size() > 1
            && samples.getFirst().point().orElse(null) == origin;
    return side
        ? Optional.of(samples.get(1).position().minus(samples.getFirst().position()))
        : Optional.empty();
  }

  /** Returns this branch with each sample replaced. */
  public Branch map(UnaryOperator<Sample> change, double largestError) {
    return new Branch(extended, type, samples.stream().map(change).toList(), ends, largestError);
  }
}
