package org.cuspoid.multilevel.internal;

import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Approximation;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.multilevel.provisional.Point;
import org.cuspoid.singularity.TestValue;

/** A point in the metric of the level that it was found on, with what is known of its accuracy. */
record Finding(Level level, SpecialPoint point, Accuracy accuracy) {
  Root root() {
    return point.root();
  }

  String label() {
    return level.discretisation().label();
  }

  /** Returns this point at another level, where its verdict has not been made anew. */
  Finding movedTo(Level other, Root root) {
    return new Finding(
        other, new SpecialPoint(root, point.verdict(), point.branchPoint()), accuracy);
  }

  Finding doubted(Trust grade, Diagnostic why) {
    return new Finding(level, point, accuracy.doubted(grade, why));
  }

  Approximation approximation() {
    return new Approximation(
        label(), level.discretisation().spacing(), point.position().parameters());
  }

  /** Tells whether another finding could be this point, as far as a level holds a solution. */
  boolean isNear(Finding other) {
    double apart =
        Metric.parameterDistance(
            level.metric().widths(),
            root().position().parameters(),
            other.root().position().parameters());
    // Most pairs differ in their parameters, and need no interpolation.
    return SamePoint.explains(Tolerances.LEVEL_ERROR, apart)
        && SamePoint.test(
            level.metric(),
            root().of(root().extended(), Tolerances.LEVEL_ERROR),
            level.from(other.level).root(other.root()));
  }

  /** Tells whether it is this point. Only roots of one level are precise enough to tell. */
  boolean isSame(Finding other) {
    if (other.level.index() > level.index()) {
      return other.isSame(this);
    }
    try {
      return isNear(other)
          && SamePoint.test(level.metric(), root(), level.relocate(other.level, other.root()));
    } catch (NoConvergence elsewhere) {
      return false;
    }
  }

  /** Returns the point as it is published: in L², and with the doubts that its own tests raise. */
  Point published() {
    Root root = point.root();
    Accuracy all = accuracy;
    for (TestValue test : point.verdict().closeTests()) {
      Diagnostic why = AnalysisKind.CLOSE_TEST.with(test.label(), test.value(), test.noise());
      all = all.doubted(Trust.CLOSE_VERDICT, why);
    }
    if (root.isCluster()) {
      all = all.doubted(Trust.CLOSE_VERDICT, AnalysisKind.CLUSTER.with(2 * root.error()));
    } else if (root.isRough() && accuracy.error().isEmpty()) {
      all = all.doubted(Trust.CLOSE_VERDICT, AnalysisKind.ROUGH_ROOT.with());
    }
    return new Point(
        level.discretisation(), level.metric().inL2(point, level.discretisation().energy()), all);
  }
}
