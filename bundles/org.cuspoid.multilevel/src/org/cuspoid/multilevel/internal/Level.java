package org.cuspoid.multilevel.internal;

import org.cuspoid.continuation.provisional.Continuation;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.singularity.provisional.Position;

/**
 * One resolution of a problem, with the metric that is used on it.
 *
 * @param index its place among the levels; 0 for a grid or mesh
 */
record Level(Levels levels, int index, Discretisation discretisation, Metric metric) {
  Continuation continuation() {
    return new Continuation(metric, levels.cancelled);
  }

  /** Returns another of the levels, in the same metric. */
  Level at(int other) {
    return new Level(levels, other, levels.get(other), metric.on(levels.get(other).energy()));
  }

  /** Returns a grid or mesh, in the same metric. */
  Level on(Discretisation other) {
    return new Level(levels, 0, other, metric.on(other.energy()));
  }

  Position start() {
    return levels.settings.startOn(discretisation);
  }

  /** Solves again the equations that the start solves. */
  Root startAgain() throws NoConvergence {
    return continuation().locateAgain(levels.settings.located(), start());
  }

  Interpolation from(Level other) {
    return new Interpolation(other.discretisation, discretisation);
  }

  /** Finds here the root that was found at another level. */
  Root relocate(Level other, Root root) throws NoConvergence {
    return continuation().correct(from(other).root(root));
  }

  /** Returns the distance of a root here from one at another level. */
  double distance(Root own, Level other, Root root) {
    return metric
        .at(own.position())
        .distance(own.position(), from(other).position(root.position()));
  }

  boolean holds(Root root, double[]... modes) {
    return new ResolutionCheck(this, root.extended().free()).resolves(root.position(), modes);
  }

  Finding classify(Root root) throws NoConvergence {
    return new Finding(this, continuation().classify(root), Accuracy.DISCRETE);
  }
}
