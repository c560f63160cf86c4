package org.cuspoid.continuation.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.internal.trace.Trace.Suspension;
import org.cuspoid.continuation.provisional.Branch;
import org.cuspoid.continuation.provisional.Seed;

/**
 * A curve to follow: that of the first seed from which one leads away.
 *
 * @param onFace whether it was reached over a face of the box, or out of the order of release
 * @param begun what a coarser resolution has followed of it
 */
public record Task(List<Seed> seeds, boolean onFace, Optional<Suspension> begun) {
  /** A curve that was begun is finished first. Then come the most degenerate, inside the box. */
  public static final Comparator<Task> ORDER =
      Comparator.comparing((Task task) -> task.begun().isEmpty())
          .thenComparing(Task::onFace)
          .thenComparingInt(task -> -task.seeds().getFirst().root().extended().free().length);

  /** Returns what has been followed of it. */
  public Optional<Branch> sofar() {
    return begun.map(Suspension::sofar).filter(branch -> !branch.samples().isEmpty());
  }
}
