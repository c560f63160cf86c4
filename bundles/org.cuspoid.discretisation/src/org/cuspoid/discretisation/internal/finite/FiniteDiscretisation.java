package org.cuspoid.discretisation.internal.finite;

import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Moments;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.discretisation.internal.problem.Snapshots;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.formula.Expression;
import org.cuspoid.linalg.provisional.Vectors;

/** A potential, each of whose unknowns is a field with one value. */
record FiniteDiscretisation(Symbols symbols, PotentialEnergy energy) implements Discretisation {

  @Override
  public String label() {
    return "";
  }

  @Override
  public double spacing() {
    return 0;
  }

  @Override
  public double[] state(Map<String, String> formulas, double[] parameters) {
    List<Expression> guess = symbols.guess(formulas);
    double[] state = new double[guess.size()];
    for (int i = 0; i < state.length; i++) {
      state[i] = guess.get(i).value(parameters);
    }
    return Symbols.finiteGuess(state);
  }

  @Override
  public double[] state(Snapshot snapshot) {
    Snapshots.require(snapshot.geometry() instanceof Geometry.Finite);
    Snapshots.requireShape(snapshot, energy.size(), 1);
    return Vectors.transpose(snapshot.values())[0];
  }

  @Override
  public Moments moments(double[] state, double[] parameters) {
    double sum = 0;
    double squares = 0;
    for (double value : state) {
      sum += value;
      squares += value * value;
    }
    return new Moments(Math.sqrt(squares), sum / state.length);
  }

  @Override
  public Snapshot snapshot(double[] state, double[] parameters) {
    return new Snapshot(new Geometry.Finite(), symbols.fields(), Vectors.transpose(state));
  }

  @Override
  public Snapshot variationSnapshot(double[] variation, double[] parameters) {
    return snapshot(variation, parameters);
  }

  @Override
  public double roughness(Snapshot snapshot) {
    return 0;
  }

  @Override
  public List<String> notices() {
    return List.of();
  }
}
