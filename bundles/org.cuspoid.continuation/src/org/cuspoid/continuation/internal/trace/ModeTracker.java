package org.cuspoid.continuation.internal.trace;

import java.util.Optional;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.symmetry.HiddenSymmetry;
import org.cuspoid.singularity.provisional.symmetry.HiddenSymmetry.Past;
import org.cuspoid.singularity.provisional.symmetry.HiddenSymmetry.SoftMode;

/** Follows the eigenpairs at a point of a curve from those at the point before. */
record ModeTracker(Metric metric, HiddenSymmetry symmetry, Optional<CurvePoint> previous) {
  boolean needsPhaseCondition(int i, Position heading) {
    return symmetry.isSoft(symmetry.spectrum().values()[i])
        && symmetry.needsPhaseCondition(soft(i, heading));
  }

  /** Returns eigenpair i, which has the given index among all outside the kernel. */
  Mode mode(int i, int index, Position tangent) {
    double value = symmetry.spectrum().values()[i];
    double[] vector = symmetry.spectrum().vectors()[i];
    try {
      double slope =
          Linearised.rayleighQuotient(metric.energy(), symmetry.position(), vector, symmetry.free())
              .slope(tangent, symmetry.free());
      if (!Double.isFinite(slope)) {
        throw new SolverException("a derivative of the formula is not finite");
      }
      boolean neutral =
          symmetry.isSoft(value)
              && symmetry.isNeutral(soft(i, tangent), slope, bend(i, slope), tangent);
      // An eigenvalue that fades away, as that of a front far from the walls, keeps its last sign.
      boolean unstable = neutral ? earlier(i).filter(Mode::unstable).isPresent() : value < 0;
      return new Mode(index, vector, new TestFunction(value, slope), neutral, unstable);
    } catch (NotSmoothException atKink) {
      // The eigenvalue still exists; without its slope, step control is merely more cautious.
      return new Mode(index, vector, new TestFunction(value, 0), false, value < 0);
    }
  }

  private SoftMode soft(int i, Position heading) {
    Past past = Past.STIFF;
    if (earlier(i).filter(Mode::neutral).isPresent()) {
      boolean held = previous.orElseThrow().bordering().phaseConditions().length > 0;
      past = held ? Past.HELD : Past.NEUTRAL;
    }
    double[] vector = symmetry.spectrum().vectors()[i];
    double alignment = metric.dot(metric.alongMode(vector), heading, symmetry.position());
    return new SoftMode(symmetry.spectrum().values()[i], vector, alignment, past);
  }

  private double bend(int i, double slope) {
    Optional<Mode> stiff = earlier(i).filter(mode -> !mode.neutral());
    double change = stiff.map(mode -> Math.abs(slope - mode.eigenvalue().slope())).orElse(0.0);
    return change == 0
        ? 0
        : change / metric.distance(previous.orElseThrow().position(), symmetry.position());
  }

  private Optional<Mode> earlier(int i) {
    double[] weighted =
        metric.energy().mass(symmetry.spectrum().vectors()[i], symmetry.position().parameters());
    return previous.stream()
        .flatMap(point -> point.modes().stream())
        .filter(
            mode -> Math.abs(Vectors.dot(mode.vector(), weighted)) > Tolerances.SAME_MODE_OVERLAP)
        .findFirst();
  }
}
