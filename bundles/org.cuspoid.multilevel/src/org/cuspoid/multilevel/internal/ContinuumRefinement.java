package org.cuspoid.multilevel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Convergence;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Evidence;

/**
 * Takes one point through rising levels until it has stopped moving, to a tolerance.
 *
 * <p>The error of the last level is estimated by its distance from the level before, which is that
 * level's error. Two guards keep this honest: slow convergence adds the tail of a geometric series,
 * and a chance agreement of two levels is not believed beyond a hundredth of the move before.
 * Rounding, which grows with the resolution, is added.
 */
final class ContinuumRefinement {
  private final double tolerance;
  private final int maxOrder;
  private final Finding first;

  /** The point at each level; only the last will have its verdict made anew. */
  private final List<Finding> findings = new ArrayList<>();

  private final List<Double> moves = new ArrayList<>();
  private final List<Double> aliasing = new ArrayList<>();

  private ContinuumRefinement(Finding first, int maxOrder) {
    tolerance = first.level().levels().settings.tolerance;
    this.maxOrder = maxOrder;
    this.first = first;
    findings.add(first);
  }

  /** Refines a point; one of a discrete problem stays as it is. */
  static Finding refine(Finding found, int maxOrder) throws NoConvergence {
    Levels levels = found.level().levels();
    var refinement = new ContinuumRefinement(found, maxOrder);
    return levels.isContinuous()
        ? Levels.ascend(found.level().index() + 1, levels::canRefine, refinement::advance)
        : found;
  }

  /**
   * Refines a point from the lowest level that holds it, which spares time and rounding where other
   * parts of its curve needed a higher one.
   */
  static Finding refineFromBelow(Finding found) throws NoConvergence {
    return Levels.ascend(
        0, index -> index <= found.level().index(), (index, own) -> from(index, own, found));
  }

  private static Optional<Finding> from(int index, boolean own, Finding found)
      throws NoConvergence {
    if (own) {
      return Optional.of(refine(found, Classifier.DEFAULT_MAX_ORDER));
    }
    Level coarse = found.level().at(index);
    Root rough = coarse.from(found.level()).root(found.root());
    try {
      if (!found.isNear(found.movedTo(coarse, rough))
          || !coarse.holds(rough, rough.bordering().all())) {
        return Optional.empty();
      }
      Root root = coarse.continuation().correct(rough);
      Finding refined = refine(found.movedTo(coarse, root), Classifier.DEFAULT_MAX_ORDER);
      boolean alike = refined.point().verdict().type().equals(found.point().verdict().type());
      boolean sound = refined.accuracy().trust() == Trust.SOUND;
      return alike && sound && found.isNear(refined) ? Optional.of(refined) : Optional.empty();
    } catch (NoConvergence tooCoarse) {
      return Optional.empty();
    }
  }

  private Optional<Finding> advance(int index, boolean last) {
    Finding before = findings.getLast();
    try {
      Level finer = before.level().at(index);
      Root root = finer.relocate(before.level(), before.root());
      findings.add(first.movedTo(finer, root));
      moves.add(move(before, findings.getLast()));
      double missed =
          Aliasing.of(finer, root.position(), root.bordering().vectors(), root.extended().free());
      aliasing.add(Tolerances.SAFETY_FACTOR * missed);
      boolean settled = moves.size() > 1 && (error(moves) <= tolerance || isRounding());
      return settled && aliasing.getLast() <= tolerance || last
          ? Optional.of(best())
          : Optional.empty();
    } catch (NoConvergence lost) {
      return Optional.of(lost(before, lost));
    } catch (SolverException | NotSmoothException lost) {
      return Optional.of(lost(before, new NoConvergence(lost)));
    }
  }

  private Finding lost(Finding before, NoConvergence cause) {
    return first.doubted(
        Trust.ARTEFACT, AnalysisKind.ARTEFACT_LOST.with(before.label(), cause.reason()));
  }

  /** Past some level more resolution only adds rounding, so an earlier one may be the best. */
  private Finding best() {
    int count = moves.size();
    double error = totalError(count);
    while (error > tolerance && count > 2) {
      double earlier = totalError(count - 1);
      if (!(earlier < error)) {
        break;
      }
      error = earlier;
      count--;
    }
    Finding finding = conclude(count, error);
    double move = moves.get(count - 1);

    if (!finding.point().passesItsTests()) {
      return finding.doubted(
          Trust.ARTEFACT,
          AnalysisKind.ARTEFACT_LOST.with(first.label(), Cause.FAILED_TESTS.with()));
    }
    if (error <= tolerance) {
      return finding;
    }
    boolean moving =
        count > 1
            && move
                > Math.max(Tolerances.ARTEFACT_MOVE, Tolerances.STALLED_RATE * moves.getFirst());
    Diagnostic missed = AnalysisKind.TOLERANCE_MISSED.with(tolerance, error, finding.label());
    return moving
        ? finding.doubted(Trust.ARTEFACT, AnalysisKind.ARTEFACT_MOVING.with())
        : finding.doubted(Trust.TOLERANCE_MISSED, missed);
  }

  /** The relative error after so many moves: of the discretisation, the root and rounding. */
  private double totalError(int count) {
    Finding last = findings.get(count);
    Root root = last.root();
    double rounding = 0;
    if (root.extended().free().length > 0) {
      double[] errors = last.level().continuation().roundingErrors(root);
      for (int j : root.extended().free()) {
        double spread = root.isCluster() ? 2 * root.error() * last.level().metric().widths()[j] : 0;
        rounding =
            Math.max(rounding, (errors[j] + spread) / size(findings.get(count - 1), last, j));
      }
    }
    return Math.max(error(moves.subList(0, count)), root.error())
        + aliasing.get(count - 1)
        + rounding;
  }

  private Finding conclude(int count, double error) {
    Finding last = findings.get(count);
    Finding before = findings.get(count - 1);
    Root root = last.root();
    Evidence coarser = before.level().continuation().evidence(before.root(), 1);
    SpecialPoint point = last.level().continuation().classify(root, Optional.of(coarser), maxOrder);
    if (root.extended().free().length == 0) {
      return new Finding(last.level(), point, Accuracy.DISCRETE);
    }
    double[] estimate = new double[root.position().parameters().length];
    for (int j : root.extended().free()) {
      estimate[j] = error * size(before, last, j);
    }
    var levels = findings.stream().limit(count + 1).map(Finding::approximation).toList();
    var history = Optional.of(new Convergence(levels, OptionalDouble.empty(), Optional.empty()));
    return new Finding(
        last.level(), point, new Accuracy(Trust.SOUND, Optional.of(estimate), List.of(), history));
  }

  private static double error(List<Double> moves) {
    double last = moves.getLast();
    if (moves.size() == 1) {
      return 2 * Tolerances.SAFETY_FACTOR * last + Tolerances.ROUNDING;
    }
    double before = moves.get(moves.size() - 2);
    double ratio =
        before == 0 ? Tolerances.SLOWEST_RATE : Math.min(Tolerances.SLOWEST_RATE, last / before);
    double error =
        Math.max(
            last * Math.max(1, Tolerances.SAFETY_FACTOR * ratio / (1 - ratio)),
            Tolerances.BELIEVABLE_GAIN * before);
    // Beside a kink or jump of a coefficient the moves are erratic, and a small one may be luck.
    if (moves.size() > Tolerances.SMOOTH_MOVES) {
      double earlier = moves.get(moves.size() - 3);
      if (before > Tolerances.BELIEVABLE_GAIN * earlier) {
        error = Math.max(error, Math.max(before, earlier / 2));
      }
    }
    return error + Tolerances.ROUNDING;
  }

  private boolean isRounding() {
    return moves.getLast() < Tolerances.ROUNDING_MOVE
        && 2 * moves.getLast() >= moves.get(moves.size() - 2);
  }

  /** The largest relative change of a free parameter; of the state, where none is free. */
  private static double move(Finding from, Finding to) {
    int[] free = to.root().extended().free();
    double move = free.length == 0 ? to.level().distance(to.root(), from.level(), from.root()) : 0;
    for (int j : free) {
      move = Math.max(move, change(from, to, j) / size(from, to, j));
    }
    return move;
  }

  private static double change(Finding from, Finding to, int j) {
    return Math.abs(to.root().position().parameters()[j] - from.root().position().parameters()[j]);
  }

  /** A parameter's size; its unit, if it cannot be told from zero. */
  private static double size(Finding from, Finding to, int parameter) {
    double value = to.point().position().parameters()[parameter];

    double width = to.level().metric().widths()[parameter];
    return Math.abs(value) <= change(from, to, parameter) + Tolerances.NOISE * width
        ? width
        : Math.abs(value);
  }
}
