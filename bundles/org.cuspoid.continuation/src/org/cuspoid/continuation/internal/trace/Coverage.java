package org.cuspoid.continuation.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Diagram;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.continuation.provisional.Sample;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.provisional.Position;

/** Tells whether a curve has been followed before. */
public final class Coverage {
  private Coverage() {}

  /** Tells whether a seed lies on a branch of its own system. */
  public static boolean covers(Diagram diagram, Root seed, Newton newton) {
    Metric metric = diagram.metric().at(seed.position());
    return diagram.branches().stream()
        .filter(branch -> branch.extended().isSameAs(seed.extended()))
        .anyMatch(branch -> passesThrough(branch, seed, metric, newton));
  }

  private static boolean passesThrough(Branch branch, Root seed, Metric metric, Newton newton) {
    List<Position> line = new ArrayList<>(branch.samples().stream().map(Sample::position).toList());
    double[] apart = Vectors.plus(seed.position().parameters(), -1, line.getFirst().parameters());
    for (int j = 0; j < apart.length; j++) {
      if (!branch.extended().frees(j)
          && Math.abs(apart[j]) > Tolerances.ON_BOUND * metric.widths()[j]) {
        return false;
      }
    }
    // A curve that was carried here may meet the edge of the region a little farther on.
    for (int side = 0;
        side < 2 && line.size() > 1 && branch.error() > Tolerances.CURVE_ERROR;
        side++) {
      List<Position> leg = side == 0 ? line.reversed() : line;
      Chord last = new Chord(leg.get(leg.size() - 2), leg.getLast(), metric);
      if (branch.ends().get(side).reason() == Reason.RANGE) {
        leg.addLast(last.at(1 + branch.error() / last.length()));
      }
    }
    double error = line.size() == 1 ? branch.error() : 0;
    return SamePoint.explains(error, metric.distance(line.getFirst(), seed.position()))
        || IntStream.range(1, line.size())
            .anyMatch(
                i ->
                    new Chord(line.get(i - 1), line.get(i), metric, branch.error())
                        .curvePassesThrough(seed, newton));
  }
}
