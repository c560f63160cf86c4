package org.cuspoid.linalg.internal.tensor;

import java.util.Optional;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.transform.TrigMatrix;

/**
 * An axis of central differences, whose modes are sines and cosines.
 *
 * @param values the eigenvalues, ascending, one per row of the modes
 */
record UniformAxis(double[] values, TrigMatrix modes) {
  /** Recognises Dirichlet, Neumann and periodic ends. */
  static Optional<UniformAxis> of(Axis axis) {
    int size = axis.size();
    if (size < 4) {
      return Optional.empty();
    }
    double spacing = axis.mass()[1];
    double coupling = -axis.entry(1, 2);
    boolean periodic = axis.entry(0, size - 1) != 0;
    boolean freeStart = axis.mass()[0] < 0.75 * spacing;
    boolean freeEnd = axis.mass()[size - 1] < 0.75 * spacing;
    for (int i = 0; i < size; i++) {
      double share = i == 0 && freeStart || i == size - 1 && freeEnd ? 0.5 : 1;
      if (!near(axis.mass()[i], share * spacing) || !isRow(axis, i, share, coupling, periodic)) {
        return Optional.empty();
      }
    }
    TrigMatrix modes =
        periodic ? periodic(size, spacing) : bounded(size, spacing, freeStart, freeEnd);
    double[] values = new double[size];
    for (int k = 0; k < size; k++) {
      int frequency = Math.min(modes.frequencies()[k], modes.period() - modes.frequencies()[k]);
      double sine = Math.sin(Math.PI * frequency / modes.period());
      values[k] = 4 * coupling / spacing * sine * sine;
    }
    return Optional.of(new UniformAxis(values, modes));
  }

  private static boolean isRow(Axis axis, int i, double share, double coupling, boolean periodic) {
    int size = axis.size();
    int entries = 1;
    boolean fits = coupling > 0 && near(axis.entry(i, i), 2 * share * coupling);
    for (int j = i - 1; j <= i + 1; j += 2) {
      if (periodic || j >= 0 && j < size) {
        entries++;
        fits &= near(axis.entry(i, Math.floorMod(j, size)), -coupling);
      }
    }
    return fits && entries == axis.graph().starts()[i + 1] - axis.graph().starts()[i];
  }

  private static boolean near(double value, double ideal) {
    return Math.abs(value - ideal) <= Tolerances.UNIFORMITY * Math.abs(ideal);
  }

  private static TrigMatrix periodic(int size, double spacing) {
    int[] positions = new int[size];
    int[] frequencies = new int[size];
    double[] scales = new double[size];
    for (int k = 0; k < size; k++) {
      positions[k] = k;
      frequencies[k] = k % 2 == 0 ? k / 2 : size - 1 - k / 2;
      scales[k] = 1 / Math.sqrt(size * spacing);
    }
    return new TrigMatrix(size, positions, frequencies, scales, 1, 1);
  }

  private static TrigMatrix bounded(int size, double spacing, boolean freeStart, boolean freeEnd) {
    int first = freeStart ? 0 : 1;
    int cells = size + first - (freeEnd ? 1 : 0);
    boolean mixed = freeStart != freeEnd;
    int period = mixed ? 4 * cells : 2 * cells;
    int[] positions = new int[size];
    int[] frequencies = new int[size];
    double[] scales = new double[size];
    for (int k = 0; k < size; k++) {
      positions[k] = k + first;
      frequencies[k] = mixed ? 2 * k + 1 : k + first;
      double meanSquare = 2 * frequencies[k] % period == 0 ? 1 : 0.5;
      scales[k] = 1 / Math.sqrt(meanSquare * cells * spacing);
    }
    return new TrigMatrix(period, positions, frequencies, scales, 1 - first, first);
  }
}
