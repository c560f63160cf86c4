package org.cuspoid.discretisation.internal.energy;

import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.symmetry.Symmetry;

/** An energy together with what its discretisation knows of its symmetry. */
public record SymmetricEnergy(Energy energy, Symmetry symmetry) implements ForwardingEnergy {
  @Override
  public Energy weighted(double[] fieldWeights) {
    return new SymmetricEnergy(energy.weighted(fieldWeights), symmetry);
  }
}
