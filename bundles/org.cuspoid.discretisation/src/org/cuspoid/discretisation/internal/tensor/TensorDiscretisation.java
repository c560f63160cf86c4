package org.cuspoid.discretisation.internal.tensor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Moments;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.discretisation.internal.energy.Formulas;
import org.cuspoid.discretisation.internal.energy.SymmetricEnergy;
import org.cuspoid.discretisation.internal.problem.Snapshots;
import org.cuspoid.discretisation.internal.problem.Symbols;
import org.cuspoid.singularity.Energy;

/** Central differences or Gauss-Lobatto elements, on a box or ball. */
final class TensorDiscretisation implements Discretisation {
  private final String label;
  private final TensorSpace space;

  private final Energy energy;
  private final List<String> notices;
  private Roughness roughness;

  TensorDiscretisation(
      String label, TensorSpace space, Energy energy, int[] uniformPeriods, List<String> notices) {

    this.label = label;
    this.space = space;
    this.energy =
        new SymmetricEnergy(
            CentreAccurateEnergy.of(energy, space), new TensorSymmetry(space, uniformPeriods));
    this.notices = notices;
  }

  @Override
  public Energy energy() {
    return energy;
  }

  @Override
  public String label() {
    return label;
  }

  /** Returns the root mean square over the axes, since their errors add as squares. */
  @Override
  public double spacing() {
    double squares = 0;
    for (Axis axis : space.axes()) {
      squares += Math.pow(axis.nodes().length - 1, -2);
    }
    return Math.sqrt(squares / space.axes().size());
  }

  @Override
  public double[] state(Map<String, String> formulas, double[] parameters) {
    space.box().requireLengths(parameters);
    Formulas guess = new Formulas(space.box().pullBack(space.symbols().guess(formulas)));
    Lattice free = space.freeNodes();
    return Symbols.finiteGuess(
        joined(guess.values(free.inputs(space.symbols(), parameters), free.size())));
  }

  @Override
  public double[] state(Snapshot snapshot) {
    Geometry.Tensor geometry = fitting(snapshot);
    double[][] fields = snapshot.values().clone();
    int inner = 1;
    for (int axis = 0; axis < geometry.axes().length; axis++) {
      Transfer transfer =
          new Transfer(geometry.axes()[axis], geometry.degree(), space.axes().get(axis));
      for (int field = 0; field < fields.length; field++) {
        fields[field] = transfer.apply(fields[field], inner);
      }
      inner *= transfer.targetCount();
    }
    return joined(fields);
  }

  @Override
  public Moments moments(double[] state, double[] parameters) {
    return space.moments(state, parameters);
  }

  @Override
  public Snapshot snapshot(double[] state, double[] parameters) {
    return new Snapshot(
        space.geometry(parameters), space.symbols().fields(), space.nodal(state, parameters));
  }

  @Override
  public Snapshot variationSnapshot(double[] variation, double[] parameters) {
    return new Snapshot(
        space.geometry(parameters), space.symbols().fields(), space.nodal(variation, null));
  }

  @Override
  public double roughness(Snapshot snapshot) {
    if (space.degree() == 1) {
      return 0;
    }
    Snapshots.requireShape(snapshot, space.symbols().fields().size(), space.nodes().size());
    if (roughness == null) {
      roughness = new Roughness(space);
    }
    return roughness.of(snapshot.values());
  }

  @Override
  public List<String> notices() {
    return List.copyOf(new LinkedHashSet<>(notices));
  }

  private Geometry.Tensor fitting(Snapshot snapshot) {
    Snapshots.require(snapshot.geometry() instanceof Geometry.Tensor);
    Geometry.Tensor geometry = (Geometry.Tensor) snapshot.geometry();
    Snapshots.require(
        geometry.axes().length == space.axes().size()
            && geometry.ballDimension() == space.ballDimension()
            && geometry.degree() > 0);
    long nodes = 1;
    for (double[] axis : geometry.axes()) {
      Snapshots.require(axis.length > 1 && (axis.length - 1) % geometry.degree() == 0);
      nodes *= axis.length;
    }
    Snapshots.requireShape(snapshot, space.symbols().fields().size(), nodes);
    return geometry;
  }

  private static double[] joined(double[][] fields) {
    if (fields.length == 1) {
      return fields[0];
    }
    int size = fields[0].length;
    double[] state = new double[fields.length * size];
    for (int field = 0; field < fields.length; field++) {
      System.arraycopy(fields[field], 0, state, field * size, size);
    }
    return state;
  }
}
