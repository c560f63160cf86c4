package org.cuspoid.discretisation.internal.tensor;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.discretisation.internal.Tolerances;
import org.cuspoid.discretisation.internal.energy.ForwardingEnergy;
import org.cuspoid.linalg.BorderedSolver;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;

/**
 * An energy on a ball whose eigenvectors are accurate at every node. In many dimensions the centre
 * weighs so little that a vector can have converged in L² and still be noise there.
 *
 * @param weights those of a norm that treats all radii alike
 */
record CentreAccurateEnergy(Energy energy, TensorSpace space, double[] weights)
    implements ForwardingEnergy {
  /** Wraps the energy if its ball, or box for the dimension 0, needs it. */
  static Energy of(Energy energy, TensorSpace space) {
    if (space.ballDimension() <= Tolerances.L2_DIMENSION) {
      return energy;
    }
    double[] radii = space.axes().getFirst().freeNodes();
    double[] ones = new double[energy.size()];
    Arrays.fill(ones, 1);
    double[] mass = energy.mass(ones, new double[space.symbols().parameters().size()]);
    double[] weights = new double[mass.length];
    for (int first = 0; first < mass.length; first += radii.length) {
      double volume = Arrays.stream(mass, first, first + radii.length).sum();
      for (int i = 0; i < radii.length; i++) {
        double inner = i == 0 ? 0 : (radii[i - 1] + radii[i]) / 2;
        double outer = i == radii.length - 1 ? 1 : (radii[i] + radii[i + 1]) / 2;
        weights[first + i] = volume * (outer - inner);
      }
    }
    return new CentreAccurateEnergy(energy, space, weights);
  }

  @Override
  public Optional<double[]> stepWeights() {
    return Optional.of(weights);
  }

  @Override
  public Energy weighted(double[] fieldWeights) {
    return of(energy.weighted(fieldWeights), space);
  }

  @Override
  public Hessian hessian(double[] state, double[] parameters) {
    return new NodallyRefined(energy.hessian(state, parameters), energy, parameters.clone());
  }

  private record NodallyRefined(Hessian hessian, Energy energy, double[] parameters)
      implements Hessian {
    @Override
    public void apply(double[] x, double[] product) {
      hessian.apply(x, product);
    }

    @Override
    public BorderedSolver border(double[]... columns) {
      return hessian.border(columns);
    }

    @Override
    public Spectrum spectrum(int count, double[][] start, double tolerance) {
      Spectrum found = hessian.spectrum(count, start, tolerance);
      double[][] vectors = found.vectors().clone();
      try {
        double change = Double.POSITIVE_INFINITY;
        for (int step = 0;
            step < Tolerances.NODAL_ITERATIONS && change > Tolerances.NODAL_CHANGE;
            step++) {
          change = iterate(vectors);
        }
      } catch (SolverException kernelIsLarger) {
        return found;
      }
      return new Spectrum(found.offset(), found.values(), vectors);
    }

    /**
     * Does one inverse iteration that moves the vectors only outside their span, and so keeps them
     * orthonormal to second order. Returns the largest relative change at a node.
     */
    private double iterate(double[][] vectors) {
      double[][] columns = new double[vectors.length][];
      Arrays.setAll(columns, k -> energy.mass(vectors[k], parameters));
      BorderedSolver solver = hessian.border(columns);
      double change = 0;
      for (int k = 0; k < vectors.length; k++) {
        double[] next = new double[energy.size()];
        solver.solve(new double[next.length], Vectors.axis(vectors.length, k), next);
        double move = Vectors.maxNorm(Vectors.plus(next, -1, vectors[k]));
        change = Math.max(change, move / Vectors.maxNorm(next));
        vectors[k] = next;
      }
      return change;
    }
  }
}
