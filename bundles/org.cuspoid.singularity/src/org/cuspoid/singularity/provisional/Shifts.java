package org.cuspoid.singularity.provisional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;

/**
 * A spectrum with the shifts of a periodic pattern taken out. They cost no energy, so a pattern is
 * followed and classified as if it were held in place.
 *
 * @param modes the shifts, W-orthonormal
 */
public record Shifts(double[][] modes, Spectrum rest) {
  /** The most that a shift's eigenvalue may be, as a share of the widest one at hand. */
  private static final double ON_ELEMENTS = 1e-3;

  private static final double ON_GRID = 1e-7;

  /** Splits a spectrum; a pattern whose L² amplitude is below {@code faint} counts as none. */
  public static Shifts split(Spectrum spectrum, Energy energy, Position position, double faint) {
    Shifts split = new Shifts(new double[0][], spectrum);
    if (energy instanceof Shiftable shiftable) {
      double widest = Arrays.stream(spectrum.values()).map(Math::abs).max().orElse(0);
      double small = (shiftable.isContinuous() ? ON_ELEMENTS : ON_GRID) * widest;
      for (double[] direction : directions(energy, position, faint)) {
        split = split.without(energy.mass(direction, position.parameters()), small);
      }
    }
    return split;
  }

  /** Returns a W-orthonormal basis of the shifts of a state, which need not be a solution. */
  public static double[][] directions(Energy energy, Position position, double faint) {
    List<double[]> basis = new ArrayList<>();
    if (energy instanceof Shiftable shiftable) {
      double least =
          Math.max(faint, 1e-6 * new L2(energy, position.parameters()).norm(position.state()));
      for (double[] shift : shiftable.shifts(position.state(), position.parameters())) {
        double[] rest = shift;
        for (double[] known : basis) {
          double overlap = Vectors.dot(known, energy.mass(rest, position.parameters()));
          rest = Vectors.plus(rest, -overlap, known);
        }
        // Oblique stripes move alike along both axes.
        double norm = new L2(energy, position.parameters()).norm(rest);
        if (norm > Math.max(least, 0.05 * new L2(energy, position.parameters()).norm(shift))) {
          basis.add(Vectors.times(1 / norm, rest));
        }
      }
    }
    return basis.toArray(double[][]::new);
  }

  /** At a fold the shift shares its eigenvalue with the kernel, and may be mixed with it. */
  private Shifts without(double[] weighted, double small) {
    double[] values = rest.values();
    double[][] vectors = rest.vectors();
    double[] overlaps = new double[values.length];
    Arrays.setAll(
        overlaps, i -> Math.abs(values[i]) <= small ? Vectors.dot(vectors[i], weighted) : 0);
    double length = Vectors.norm(overlaps);
    if (length < 0.9) {
      return this;
    }
    double[] shares = Vectors.times(1 / length, overlaps);
    double[] shift = new double[weighted.length];
    for (int i = 0; i < shares.length; i++) {
      shift = Vectors.plus(shift, shares[i], vectors[i]);
    }
    double[][] all = Arrays.copyOf(modes, modes.length + 1);
    all[modes.length] = shift;
    int[] kept =
        IntStream.range(0, shares.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(shares[i])))
            .skip(1)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    double[][] others = new double[kept.length][];
    for (int k = 0; k < kept.length; k++) {
      double share = shares[kept[k]];
      others[k] =
          Vectors.times(
              1 / Math.sqrt(1 - share * share), Vectors.plus(vectors[kept[k]], -share, shift));
    }
    return new Shifts(
        all,
        new Spectrum(
            rest.offset(), Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(), others));
  }
}
