package org.cuspoid.singularity.provisional.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.internal.Tolerances;
import org.cuspoid.singularity.provisional.L2;
import org.cuspoid.singularity.provisional.Position;

/**
 * The images of a state under the continuous part of a {@link Symmetry}. Moves along the orbit cost
 * no energy, so a pattern is followed and classified as if it were held in place.
 */
public final class Orbit {
  private final Symmetry symmetry;
  private final double[] state;
  private final L2 l2;
  private final List<double[]> tangents = new ArrayList<>();

  /**
   * A spectrum with the moves along the orbit taken out.
   *
   * @param neutral those moves, W-orthonormal
   */
  public record Split(double[][] neutral, Spectrum rest) {}

  /** Takes any state; a generator whose L² norm is below {@code faint} counts as none. */
  public Orbit(Energy energy, Position position, double faint) {
    symmetry = energy.symmetry();
    state = position.state();
    l2 = new L2(energy, position.parameters());
    for (double[] generator : symmetry.generators(state)) {
      double[] rest = across(generator);
      double norm = l2.norm(rest);
      if (norm > Math.max(faint, Tolerances.LEAST_GENERATOR * l2.norm(state))
          && norm > Tolerances.LEAST_GENERATOR_ANGLE * l2.norm(generator)) {
        tangents.add(Vectors.times(1 / norm, rest));
      }
    }
  }

  /** Returns the number of independent moves along the orbit. */
  public int dimension() {
    return tangents.size();
  }

  /** Returns the moves to rule out at a guess. Only a continuum has a solution at every phase. */
  public double[][] phaseConditions(Spectrum spectrum) {
    return symmetry.imperfection() > 0
        ? tangents.toArray(double[][]::new)
        : split(spectrum).neutral();
  }

  /**
   * Returns what separates another state from the orbit: nothing if it is an image, as far as the
   * discretisation has images, and otherwise the part of the difference that lies across the orbit.
   */
  public double[] offset(double[] other) {
    double[] difference = Vectors.plus(other, -1, state);
    double size = l2.norm(state);
    boolean image =
        !tangents.isEmpty()
            && Math.abs(l2.norm(other) - size) < Tolerances.LARGEST_BREAKING * size
            && nearestImage(other) < Tolerances.IMAGE_ERROR * l2.norm(difference);
    return image ? new double[state.length] : across(difference);
  }

  /** Takes the moves along the orbit out of a spectrum. */
  public Split split(Spectrum spectrum) {
    double share =
        symmetry.imperfection() > 0
            ? Tolerances.LARGEST_BREAKING
            : Tolerances.LARGEST_BREAKING_ON_GRID;
    Split split = new Split(new double[0][], spectrum);
    for (double[] tangent : tangents) {
      split = without(split, tangent, share * Vectors.maxNorm(spectrum.values()));
    }
    return split;
  }

  private double[] across(double[] move) {
    double[] rest = move;
    for (double[] tangent : tangents) {
      rest = Vectors.plus(rest, -l2.dot(tangent, rest), tangent);
    }
    return rest;
  }

  /** Returns the distance of the nearest image, from ever finer scans along each generator. */
  private double nearestImage(double[] other) {
    double[] best = new double[symmetry.dimension()];
    double least = Double.POSITIVE_INFINITY;
    int count = Tolerances.IMAGES_EACH_WAY;
    for (double step = 0.5 / count; step > Tolerances.LEAST_GENERATOR; step /= count) {
      for (int along = 0; along < best.length; along++) {
        double[] rest = other;
        for (int g = 0; g < best.length; g++) {
          rest = g == along ? rest : symmetry.image(rest, g, best[g]);
        }
        double centre = best[along];
        for (int i = -count; i <= count; i++) {
          double distance =
              l2.norm(Vectors.plus(symmetry.image(rest, along, centre + i * step), -1, state));
          best[along] = distance < least ? centre + i * step : best[along];
          least = Math.min(least, distance);
        }
      }
    }
    return least;
  }

  /** At a fold the move shares its eigenvalue with the kernel, and may be mixed with it. */
  private Split without(Split split, double[] tangent, double small) {
    double[] values = split.rest().values();
    double[][] vectors = split.rest().vectors();
    double[] shares = new double[values.length];
    Arrays.setAll(shares, i -> Math.abs(values[i]) <= small ? l2.dot(vectors[i], tangent) : 0);
    if (Vectors.norm(shares) < Tolerances.LEAST_GENERATOR_OVERLAP) {
      return split;
    }
    Vectors.scale(1 / Vectors.norm(shares), shares);
    double[] move = Vectors.combine(shares, vectors);
    double[][] neutral = Arrays.copyOf(split.neutral(), split.neutral().length + 1);
    neutral[neutral.length - 1] = move;
    int largest =
        Arrays.stream(shares).map(Math::abs).boxed().toList().indexOf(Vectors.maxNorm(shares));
    int[] kept = IntStream.range(0, shares.length).filter(i -> i != largest).toArray();
    double[][] others = new double[kept.length][];
    for (int k = 0; k < kept.length; k++) {
      double share = shares[kept[k]];
      others[k] = Vectors.plus(vectors[kept[k]], -share, move);
      Vectors.scale(1 / Math.sqrt(1 - share * share), others[k]);
    }
    double[] keptValues = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
    return new Split(neutral, new Spectrum(split.rest().offset(), keptValues, others));
  }
}
