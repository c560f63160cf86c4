package org.cuspoid.singularity.provisional;

import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Path;

/** A state with its parameters, or a direction in that space. The arrays are never changed. */
public record Position(double[] state, double[] parameters) {
  /** Returns this + factor · direction. */
  public Position plus(double factor, Position direction) {
    return new Position(
        Vectors.plus(state, factor, direction.state),
        Vectors.plus(parameters, factor, direction.parameters));
  }

  /** Returns the direction from another position to this one. */
  public Position minus(Position other) {
    return plus(-1, other);
  }

  /** Returns factor · this. */
  public Position times(double factor) {
    return new Position(Vectors.times(factor, state), Vectors.times(factor, parameters));
  }

  /** Returns this position with one parameter changed. */
  public Position withParameter(int index, double value) {
    double[] changed = parameters.clone();
    changed[index] = value;
    return new Position(state, changed);
  }

  /** Returns the straight path from here that moves the state alone. */
  public Path along(double[] variation) {
    return Path.at(parameters, state, variation);
  }

  /** Returns the straight path from here in a direction. */
  public Path along(Position direction) {
    return new Path(
        new double[][] {state, direction.state}, new double[][] {parameters, direction.parameters});
  }

  /** Returns the path that stays here. */
  public Path atRest() {
    return Path.at(parameters, state);
  }

  /** Returns an energy's G here. */
  public double[] gradient(Energy energy) {
    return energy.gradientSeries(atRest(), 0)[0];
  }

  /** Returns an energy's H here. */
  public Hessian hessian(Energy energy) {
    return energy.hessian(state, parameters);
  }
}
