package org.cuspoid.multilevel.internal;

import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Approximation;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.multilevel.provisional.Point;
import org.cuspoid.singularity.TestValue;

/** A point in the metric of the level that it was found on, with what is known of its accuracy. */
record Finding(Level level, SpecialPoint point, Accuracy accuracy) {
  Finding doubted(Trust grade, Diagnostic why) {
    return new Finding(level, point, accuracy.doubted(grade, why));
  }

  Approximation approximation() {
    Discretisation own = level.discretisation();
    return new Approximation(own.label(), own.spacing(), point.position().parameters());
  }

  /** Tells whether another finding is this point, as far as a level holds a solution. */
  boolean isSame(Finding other) {
    Root own = point.root();
    double error =
        level.discretisation() == other.level.discretisation()
            ? own.error()
            : Tolerances.LEVEL_ERROR;
    return SamePoint.test(
        level.metric(),
        new Root(own.extended(), own.position(), own.bordering(), error),
        level.from(other.level).root(other.point.root()));
  }

  /** Returns the point as it is published: in L², and with the doubts that its own tests raise. */
  Point published() {
    Root root = point.root();
    Accuracy all = accuracy;
    for (TestValue test : point.verdict().closeTests()) {
      all =
          all.doubted(
              Trust.CLOSE_VERDICT,
              AnalysisKind.CLOSE_TEST.with(test.label(), test.value(), test.noise()));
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
