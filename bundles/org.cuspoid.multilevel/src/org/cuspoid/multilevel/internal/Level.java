package org.cuspoid.multilevel.internal;

import java.util.function.BooleanSupplier;
import org.cuspoid.continuation.provisional.Continuation;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.singularity.provisional.Position;

/** One resolution of a problem, with the metric that is used on it. */
public record Level(Discretisation discretisation, Metric metric, BooleanSupplier cancelled) {
  /** Returns the solver. */
  public Continuation continuation() {
    return new Continuation(metric, cancelled);
  }

  /** Returns another resolution, in the same metric. */
  public Level on(Discretisation other) {
    return new Level(other, metric.on(other.energy()), cancelled);
  }

  Interpolation from(Level other) {
    return new Interpolation(other.discretisation, discretisation);
  }

  /** Finds here the root that was found at another level. */
  Root relocate(Level other, Root root) throws NoConvergence {
    return continuation().correct(from(other).root(root));
  }

  /** Returns the distance of a position here from one at another level. */
  double distance(Position own, Level other, Position position) {
    return metric.at(own).distance(own, from(other).position(position));
  }

  Finding classify(Root root) throws NoConvergence {
    return new Finding(this, continuation().classify(root), Accuracy.DISCRETE);
  }
}
