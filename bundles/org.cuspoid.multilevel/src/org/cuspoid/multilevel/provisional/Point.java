package org.cuspoid.multilevel.provisional;

import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Singularity;

/**
 * A located and classified point of a problem.
 *
 * @param discretisation the level that its state belongs to
 * @param special with jets and leading derivative for an α of unit L² norm
 */
public record Point(Discretisation discretisation, SpecialPoint special, Accuracy accuracy) {
  /** Returns its type. */
  public Singularity type() {
    return special.verdict().type();
  }

  /** Returns the values of all parameters. */
  public double[] parameters() {
    return special.position().parameters().clone();
  }

  /** Returns its state at all nodes. */
  public Snapshot state() {
    return discretisation.snapshot(special.position().state(), parameters());
  }

  /** Returns it as the start of further work. */
  public Start asStart() {
    return Start.at(parameters(), state(), discretisation.label())
        .solving(
            type(),
            special.verdict().kernelDimension(),
            special.branchPoint(),
            special.extended().free());
  }
}
