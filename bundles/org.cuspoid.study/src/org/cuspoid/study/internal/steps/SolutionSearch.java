package org.cuspoid.study.internal.steps;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cuspoid.continuation.internal.search.Deflation;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.singularity.provisional.Position;

/** Deflation at one resolution, less the solutions that only that resolution has. */
final class SolutionSearch {
  private final Context context;
  private final double maxNorm;
  private final int maxCount;
  private boolean full;
  private int artefacts;

  SolutionSearch(Context context, double maxNorm, int maxCount) {
    this.context = context;
    this.maxNorm = maxNorm;
    this.maxCount = maxCount;
  }

  List<Root> at(Site site, int level, List<Position> guesses) {
    Map<Root, Boolean> verdicts = new IdentityHashMap<>();
    Predicate<Root> genuine =
        root -> verdicts.computeIfAbsent(root, each -> persists(site, level, each));
    Deflation deflation = new Deflation(site.newton(), maxNorm, maxCount, genuine);
    List<Root> found = deflation.search(guesses);
    full = deflation.isFull();
    List<Root> kept = found.stream().filter(genuine).toList();
    artefacts = found.size() - kept.size();
    return kept;
  }

  /** Tells whether the last search stopped at its limit. */
  boolean wasFull() {
    return full;
  }

  /** Returns how many solutions the last search dropped. */
  int artefacts() {
    return artefacts;
  }

  private boolean persists(Site site, int level, Root root) {
    if (!context.resolutions().isContinuous()) {
      return true;
    }
    try {
      Site finer = site.on(context.resolutions().level(level + 1));
      Position moved = finer.relocate(site, root).position();
      return finer.scales().at(moved).distance(finer.take(site, root.position()), moved) < 0.05;
    } catch (NoConvergence vanished) {
      return false;
    }
  }
}
