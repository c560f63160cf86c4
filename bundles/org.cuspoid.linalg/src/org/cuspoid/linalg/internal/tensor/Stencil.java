package org.cuspoid.linalg.internal.tensor;

import java.util.Arrays;
import org.cuspoid.linalg.Parallel;
import org.cuspoid.linalg.internal.sparse.Graph;

/** Applies the stiffness of a tensor grid without assembling it, a line of nodes at a time. */
public final class Stencil {
  /** Every grid has this many axes; those it lacks have one node. */
  public static final int AXES = 3;

  static final int NODES_PER_BLOCK = 1 << 15;

  private final Axis[] axes;
  private final double[] factors;
  private final double massFactor;
  private double[] mass;

  private Stencil(Axis[] axes, double[] factors, double massFactor) {
    this.axes = axes;
    this.factors = factors;
    this.massFactor = massFactor;
  }

  /** Returns the stencil of one to three axes. */
  public static Stencil of(Axis... given) {
    Axis[] axes = Arrays.copyOf(given, AXES);
    Arrays.fill(axes, given.length, AXES, Axis.POINT);
    return new Stencil(axes, new double[] {1, 1, 1}, 1);
  }

  /** Returns this stencil with each axis's term, and the mass, multiplied by a factor. */
  public Stencil scaled(double[] stiffnessFactors, double newMassFactor) {
    double[] product = factors.clone();
    for (int a = 0; a < stiffnessFactors.length; a++) {
      product[a] *= stiffnessFactors[a];
    }
    return new Stencil(axes, product, massFactor * newMassFactor);
  }

  /** Returns the number of nodes. */
  public int size() {
    return axes[0].size() * lines();
  }

  Axis axis(int index) {
    return axes[index];
  }

  double factor(int axis) {
    return factors[axis];
  }

  double massFactor() {
    return massFactor;
  }

  int lines() {
    return axes[1].size() * axes[2].size();
  }

  /** Returns the diagonal of the mass matrix. */
  public synchronized double[] mass() {
    if (mass == null) {
      mass = new double[size()];
      double[] along = axes[0].mass();
      for (int line = 0; line < lines(); line++) {
        double across = massFactor * massAcross(line);
        for (int i = 0; i < along.length; i++) {
          mass[line * along.length + i] = across * along[i];
        }
      }
    }
    return mass;
  }

  /** Returns the product of the other axes' masses at a node. */
  double massBeside(int axis, int node) {
    double product = 1;
    for (int a = 0, rest = node; a < AXES; rest /= axes[a++].size()) {
      product *= a == axis ? 1 : axes[a].mass()[rest % axes[a].size()];
    }
    return product;
  }

  private double massAcross(int line) {
    return axes[1].mass()[line % axes[1].size()] * axes[2].mass()[line / axes[1].size()];
  }

  /** Writes K x, or else |K| |x|. */
  public void apply(double[] x, double[] product, boolean absolute) {
    if (size() <= NODES_PER_BLOCK) {
      applyLines(0, lines(), x, product, absolute);
    } else {
      Parallel.blocks(
          lines(),
          Math.ceilDiv(NODES_PER_BLOCK, axes[0].size()),
          (from, to) -> applyLines(from, to, x, product, absolute));
    }
  }

  private void applyLines(int from, int to, double[] x, double[] product, boolean absolute) {
    int length = axes[0].size();
    int rows = axes[1].size();
    double[] across = new double[length];
    for (int line = from; line < to; line++) {
      int j = line % rows;
      int k = line / rows;
      int start = line * length;
      Arrays.fill(across, 0);
      addAcross(1, j, factors[1] * axes[2].mass()[k], x, start, across, absolute);
      addAcross(2, k, factors[2] * axes[1].mass()[j], x, start, across, absolute);
      finishLine(factors[0] * massAcross(line), x, start, across, product, absolute);
    }
  }

  private void addAcross(
      int a, int row, double weight, double[] x, int start, double[] sum, boolean absolute) {
    Graph graph = axes[a].graph();
    int stride = a == 1 ? sum.length : sum.length * axes[1].size();
    int end = axes[a] == Axis.POINT ? 0 : graph.starts()[row + 1];
    for (int slot = graph.starts()[row]; slot < end; slot++) {
      double entry = weight * axes[a].stiffness()[slot];
      int other = start + (graph.columns()[slot] - row) * stride;
      for (int i = 0; i < sum.length; i++) {
        double term = entry * x[other + i];
        sum[i] += absolute ? Math.abs(term) : term;
      }
    }
  }

  private void finishLine(
      double weight, double[] x, int start, double[] across, double[] product, boolean absolute) {
    int[] starts = axes[0].graph().starts();
    int[] columns = axes[0].graph().columns();
    double[] stiffness = axes[0].stiffness();
    double[] along = axes[0].mass();
    int slot = 0;
    for (int i = 0; i < across.length; i++) {
      double sum = 0;
      for (int end = starts[i + 1]; slot < end; slot++) {
        double term = stiffness[slot] * x[start + columns[slot]];
        sum += absolute ? Math.abs(term) : term;
      }
      product[start + i] = weight * sum + along[i] * across[i];
    }
  }
}
