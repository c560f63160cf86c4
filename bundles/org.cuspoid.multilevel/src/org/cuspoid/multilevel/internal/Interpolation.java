package org.cuspoid.multilevel.internal;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.continuation.provisional.Transfer;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.singularity.provisional.Jet;
import org.cuspoid.singularity.provisional.Position;

/** Moves states between two levels of a problem, by way of their values at the nodes. */
record Interpolation(Discretisation from, Discretisation to) implements Transfer {
  @Override
  public Position position(Position position) {
    return new Position(
        to.state(from.snapshot(position.state(), position.parameters())), position.parameters());
  }

  @Override
  public double[] variation(double[] variation, Position where) {
    return to.state(from.variationSnapshot(variation, where.parameters()));
  }

  /**
   * Interpolates a jet into new arrays; if it is a change of another, that one's place is given.
   */
  Jet jet(Jet jet, Optional<Position> changed) {
    double[][] terms = new double[jet.terms().length][];
    Arrays.setAll(
        terms,
        k ->
            k == 0 && changed.isEmpty()
                ? position(jet.position()).state()
                : variation(jet.terms()[k], changed.orElse(jet.position())));
    return new Jet(terms, jet.parameters().clone());
  }
}
