package org.cuspoid.discretisation.internal.finite;

import java.util.List;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Resolutions;

/** The unknowns of a potential, which need no discretising and so have one level. */
public final class FiniteDomain implements Resolutions {
  private final Equation equation;

  /** Creates the domain of a potential. */
  public FiniteDomain(Equation equation) {
    this.equation = equation;
  }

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
    return new FiniteDiscretisation(equation.symbols(), new PotentialEnergy(equation));
  }

  @Override
  public List<String> boundaryNames() {
    return List.of();
  }
}
