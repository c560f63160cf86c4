package org.cuspoid.discretisation.internal.finite;

import java.util.List;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Resolutions;

/** The unknowns of a potential, which need no discretising and so have one level. */
public record FiniteDomain(Equation equation) implements Resolutions {
  @Override
  public int levels() {
    return 1;
  }

  @Override
  public long unknownsAt(int level) {
    return equation.symbols().fields().size();
  }

  @Override
  public Discretisation level(int level) {
    return new FiniteDiscretisation(equation.symbols(), PotentialEnergy.of(equation));
  }

  @Override
  public List<String> boundaryNames() {
    return List.of();
  }
}
