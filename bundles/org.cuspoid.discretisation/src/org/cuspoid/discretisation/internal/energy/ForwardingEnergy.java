package org.cuspoid.discretisation.internal.energy;

import java.util.Optional;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;

/** An energy that is another one, with something added. */
public interface ForwardingEnergy extends Energy {
  /** Returns the energy that does the work. */
  Energy energy();

  @Override
  default int size() {
    return energy().size();
  }

  @Override
  default double[][] gradientSeries(Path path, int order) {
    return energy().gradientSeries(path, order);
  }

  @Override
  default double[][][] parameterSeries(Path path, int order, int[] parameters) {
    return energy().parameterSeries(path, order, parameters);
  }

  @Override
  default double[][] magnitudeSeries(Path path, int order) {
    return energy().magnitudeSeries(path, order);
  }

  @Override
  default Hessian hessian(double[] state, double[] parameters) {
    return energy().hessian(state, parameters);
  }

  @Override
  default double[] mass(double[] x, double[] parameters) {
    return energy().mass(x, parameters);
  }

  @Override
  default double maxNorm(double[] state, double[] parameters) {
    return energy().maxNorm(state, parameters);
  }

  @Override
  default int[] fieldStarts() {
    return energy().fieldStarts();
  }

  @Override
  default Optional<double[]> stepWeights() {
    return energy().stepWeights();
  }
}
