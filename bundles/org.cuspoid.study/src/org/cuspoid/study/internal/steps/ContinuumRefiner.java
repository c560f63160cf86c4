package org.cuspoid.study.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.trace.Numbers;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.study.result.Convergence.Rung;
import org.cuspoid.study.result.PointResult.Trust;

/**
 * Takes a point up the ladder of resolutions until it has stopped moving, to a tolerance.
 *
 * <p>The error of the last rung is estimated by its distance from the rung before, which is that
 * rung's error. Two guards keep this honest: slow convergence adds the tail of a geometric series,
 * and a chance agreement of two rungs is not believed beyond a hundredth of the move before.
 * Rounding, which grows with the resolution, is added.
 */
final class ContinuumRefiner {
  private static final double BELIEVABLE_GAIN = 1e-2;
  private static final double ROUNDING = 1e-12;
  private static final double ALIASING_MARGIN = 2;

  /** A smooth problem is seldom still converging slowly after this many moves. */
  private static final int SMOOTH_RUNGS = 3;

  private final Context context;
  private final double tolerance;
  private final int maxOrder;

  /** A root at one resolution. */
  private record Stage(Site site, Root root, double aliasing) {}

  private Stage stage(Site site, Root root) {
    double[][] modes = root.frame().active();
    return new Stage(
        site,
        root,
        modes.length == 0
            ? 0
            : Aliasing.of(
                context.resolutions(), site, root.position(), modes[0], root.target().free()));
  }

  ContinuumRefiner(Context context, double tolerance, int maxOrder) {
    this.context = context;
    this.tolerance = tolerance;
    this.maxOrder = maxOrder;
  }

  ContinuumRefiner(Context context) {
    this(context, context.resolutions().tolerance(), Classifier.DEFAULT_MAX_ORDER);
  }

  /**
   * Refines a point from the lowest level that holds it, which spares time and rounding where other
   * parts of its curve needed a higher one.
   */
  Finding refineFromBelow(Site site, SpecialPoint point, int level) {
    Root root = point.root();
    for (int lower = 0; lower < level; lower++) {
      Site coarse = site.on(context.resolutions().level(lower));
      Position position = coarse.take(site, root.position());
      double[][] modes = coarse.take(site, root.frame().all(), position);
      if (isSame(coarse, position, site, root.position())
          && new ResolutionCheck(context.resolutions(), coarse, lower, root.target().free())
              .holds(position, modes)) {
        try {
          SpecialPoint below =
              new SpecialPoint(coarse.relocate(site, root), point.verdict(), point.branchPoint());
          Finding finding = refine(coarse, below, lower);
          if (finding.trust() == Trust.SOUND
              && finding.point().verdict().type().equals(point.verdict().type())
              && isSame(finding.site(), finding.point().position(), site, root.position())) {
            return finding;
          }
        } catch (NoConvergence tooCoarse) {
          continue;
        }
        break;
      }
    }
    return refine(site, point, level);
  }

  private static boolean isSame(Site site, Position position, Site otherSite, Position other) {
    return otherSite.scales().at(other).distance(otherSite.take(site, position), other) < 1e-4;
  }

  /** Refines a point that was found at a level of the ladder. */
  Finding refine(Site site, SpecialPoint point, int level) {
    List<Stage> stages = new ArrayList<>(List.of(new Stage(site, point.root(), 1)));
    List<Double> moves = new ArrayList<>();
    try {
      for (int next = level + 1;
          next == level + 1 || context.resolutions().canRefineAt(next);
          next++) {
        Stage last = stages.getLast();
        Site finer = site.on(context.resolutions().level(next));
        stages.add(stage(finer, finer.relocate(last.site(), last.root())));
        moves.add(move(last, stages.getLast()));
        if (moves.size() > 1
            && (error(moves) <= tolerance || isRounding(moves))
            && ALIASING_MARGIN * stages.getLast().aliasing() <= tolerance) {
          break;
        }
      }
      double error = totalError(stages, moves);
      // Past some level more resolution only adds rounding, so an earlier one may be the best.
      while (error > tolerance && moves.size() > 2) {
        double earlier =
            totalError(stages.subList(0, moves.size()), moves.subList(0, moves.size() - 1));
        if (earlier >= error) {
          break;
        }
        stages.removeLast();
        moves.removeLast();
        error = earlier;
      }
      return conclude(stages, moves, error);
    } catch (NoConvergence | SolverException | NotSmoothException lost) {
      return Finding.of(site, point)
          .doubted(
              Trust.ARTEFACT,
              "It is taken for an artefact of the resolution %s: at a finer one it was not found again (%s)."
                  .formatted(stages.getLast().site().discretisation().label(), lost.getMessage()));
    }
  }

  /** The relative error of the last stage: of the discretisation, the root and rounding. */
  private static double totalError(List<Stage> stages, List<Double> moves) {
    Stage last = stages.getLast();
    Root root = last.root();
    double rounding = 0;
    if (root.target().free().length > 0) {
      double[] errors =
          last.site()
              .newton()
              .linearise(root.target(), root.position(), root.frame())
              .roundingErrors();
      for (int j : root.target().free()) {
        double spread = root.isCluster() ? 2 * root.error() * last.site().scales().widths()[j] : 0;
        rounding =
            Math.max(rounding, (errors[j] + spread) / size(stages.get(stages.size() - 2), last, j));
      }
    }
    return Math.max(error(moves), root.error()) + ALIASING_MARGIN * last.aliasing() + rounding;
  }

  private Finding conclude(List<Stage> stages, List<Double> moves, double error) {
    Stage last = stages.getLast();
    Stage before = stages.get(stages.size() - 2);
    SpecialPoint point =
        new Examiner(last.site().newton())
            .classify(
                last.root(),
                Optional.of(new Examiner(before.site().newton()).evidence(before.root())),
                maxOrder);

    List<Rung> rungs =
        stages.stream().map(stage -> Finding.rung(stage.site(), stage.root())).toList();
    Finding finding = Finding.of(last.site(), point).reachedBy(rungs);
    int[] free = last.root().target().free();
    if (free.length > 0) {
      double[] estimate = new double[context.names().size()];
      for (int j : free) {
        estimate[j] = error * size(before, last, j);
      }
      finding = finding.estimated(estimate);
    }
    if (!point.passesItsTests()) {
      return finding.doubted(
          Trust.ARTEFACT,
          "It is an artefact of the resolution: at a finer one it fails its tests.");
    }
    if (error <= tolerance) {
      return finding;
    }
    if (moves.size() > 1 && moves.getLast() > 1e-3 && moves.getLast() > 0.7 * moves.getFirst()) {
      return finding.doubted(
          Trust.ARTEFACT,
          "It is an artefact of the resolution: it keeps moving as that is raised.");
    }
    return finding.doubted(
        Trust.TOLERANCE_MISSED,
        "The tolerance %s was not met: the estimated relative error is %s, at the resolution %s."
            .formatted(
                Numbers.brief(tolerance),
                Numbers.rounded(error, 2),
                last.site().discretisation().label()));
  }

  private static double error(List<Double> moves) {
    double last = moves.getLast();
    if (moves.size() == 1) {
      return 4 * last + ROUNDING;
    }
    double before = moves.get(moves.size() - 2);
    double ratio = before == 0 ? 0.9 : Math.min(0.9, last / before);
    double error = Math.max(last * Math.max(1, 2 * ratio / (1 - ratio)), BELIEVABLE_GAIN * before);
    // Beside a kink or jump of a coefficient the moves are erratic, and a small one may be luck.
    if (moves.size() > SMOOTH_RUNGS) {
      double earlier = moves.get(moves.size() - 3);
      if (before > BELIEVABLE_GAIN * earlier) {
        error = Math.max(error, Math.max(before, earlier / 2));
      }
    }
    return error + ROUNDING;
  }

  /** Tells whether the moves are down to rounding, which more resolution only makes worse. */
  private static boolean isRounding(List<Double> moves) {
    return moves.getLast() < 1e-11 && moves.getLast() >= 0.5 * moves.get(moves.size() - 2);
  }

  /** The largest relative change of a free parameter; of the state, where none is free. */
  private static double move(Stage from, Stage to) {
    Position here = to.root().position();
    int[] free = to.root().target().free();
    if (free.length == 0) {
      return to.site()
          .scales()
          .at(here)
          .distance(to.site().take(from.site(), from.root().position()), here);
    }
    double[] old = from.root().position().parameters();
    return Arrays.stream(free)
        .mapToDouble(j -> Math.abs(here.parameters()[j] - old[j]) / size(from, to, j))
        .max()
        .orElseThrow();
  }

  /** A parameter's size; its unit, if it cannot be told from zero. */
  private static double size(Stage from, Stage to, int parameter) {
    double value = to.root().position().parameters()[parameter];
    double change = Math.abs(value - from.root().position().parameters()[parameter]);
    double width = to.site().scales().widths()[parameter];
    return Math.abs(value) <= change + 1e-9 * width ? width : Math.abs(value);
  }
}
