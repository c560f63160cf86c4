package org.cuspoid.multilevel.provisional.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.multilevel.internal.Tolerances;

/**
 * Where a curve comes nearest to a place; a point is a curve of one sample. Between samples the
 * curve is the quartic in chord length through the five around, and its error is the distance from
 * the parabola through three of them.
 */
public final class Passage {

  private final Place sought;
  private final List<Place> samples;
  private final RealVector target;
  private final RealVector[] points;
  private final double[] arcs;
  private int segment;
  private int sample;
  private double arc;
  private RealVector foot;
  private double sag;

  /** Projects a place on the curve through one sample or more. */
  public Passage(Place sought, List<Place> samples, PlaceMetric metric) {
    this.sought = sought;
    this.samples = samples;
    int near = nearest(metric);
    List<Place> around =
        new ArrayList<>(
            samples.subList(
                Math.max(0, near - Tolerances.FIELD_SCALE_REACH),
                Math.min(samples.size(), near + Tolerances.FIELD_SCALE_REACH + 1)));
    around.add(sought);
    double[][] sizes = new double[sought.state().length][];
    Arrays.setAll(
        sizes,
        field ->
            around.stream().mapToDouble(each -> Vectors.maxNorm(each.state()[field])).toArray());
    target = metric.scaled(sought, sizes);
    points = samples.stream().map(each -> metric.scaled(each, sizes)).toArray(RealVector[]::new);
    arcs = new double[points.length];
    for (int i = 1; i < points.length; i++) {
      arcs[i] = arcs[i - 1] + points[i].getDistance(points[i - 1]);
    }
    sample = near;
    segment = near;
    foot = points[near];
    arc = arcs[near];
    for (int i = 0; !isExact() && Double.isFinite(distance()) && i + 1 < points.length; i++) {
      project(i);
    }
  }

  /**
   * Returns the nearest passage through the place, if there is one, and then any through another
   * point that the errors cannot tell from it.
   */
  public static List<Passage> through(List<Passage> passages) {
    List<Passage> near =
        passages.stream()
            .filter(each -> SamePoint.explains(each.error(), each.distance()))
            .sorted(Comparator.comparingDouble(Passage::distance))
            .toList();
    return near.stream()
        .filter(each -> each == near.getFirst() || near.getFirst().hasRival(each))
        .toList();
  }

  /** Returns the free parameter that changes most at a sample, for its range on the curve. */
  public static int fastest(List<double[]> samples, int index, IntStream free) {
    double[] before = samples.get(Math.max(0, index - 1));
    double[] after = samples.get(Math.min(samples.size() - 1, index + 1));
    ToDoubleFunction<Integer> speed =
        j -> {
          var range = samples.stream().mapToDouble(each -> each[j]).summaryStatistics();
          return Math.abs(after[j] - before[j])
              / (range.getMax() - range.getMin() + Double.MIN_NORMAL);
        };
    return free.boxed().max(Comparator.comparingDouble(speed)).orElseThrow();
  }

  /** Returns the scaled distance from the place; infinite if that has other fields. */
  public double distance() {
    return PlaceMetric.distance(foot, target);
  }

  /** Returns the index of the nearest sample. */
  public int sample() {
    return sample;
  }

  /** Tells whether that sample is the place itself, at the same resolution. */
  public boolean isExact() {
    return nodes() == sought.nodes()
        && SamePoint.explains(2 * Place.LOCATED, PlaceMetric.distance(points[sample], target));
  }

  /** Tells whether it takes the errors of two resolutions to explain the distance. */
  public boolean hasMoved() {
    return !SamePoint.explains(sought.precision() + precision(), distance());
  }

  /** Interpolates values that are given at the samples, from those at the nearest one's level. */
  public double[] interpolate(IntFunction<double[]> values) {
    int[] window = window(segment, j -> samples.get(j).nodes() == nodes());
    double[] own = values.apply(sample);
    double[] sum = own.clone();
    for (int j : arc == arcs[sample] ? new int[0] : window) {
      double weight = weight(window, j, arc);
      double[] other = values.apply(j);
      // Adding differences keeps what is constant along the curve exactly.
      Arrays.setAll(sum, k -> sum[k] + weight * (other[k] - own[k]));
    }
    return sum;
  }

  private int nearest(PlaceMetric metric) {
    RealVector own = metric.scaled(sought, sought.state());
    double[] distances =
        samples.stream()
            .mapToDouble(each -> PlaceMetric.distance(metric.scaled(each, sought.state()), own))
            .toArray();
    return new ArrayRealVector(distances, false).getMinIndex();
  }

  private void project(int i) {
    double length = arcs[i + 1] - arcs[i];
    if (length == 0) {
      return;
    }
    int[] window = window(i, j -> true);
    RealVector along = points[i + 1].subtract(points[i]).mapDivide(length);
    double at = arcs[i];
    for (int round = 0; round < Tolerances.PROJECTIONS; round++) {
      at =
          Math.clamp(
              at + along.dotProduct(target.subtract(point(window, at))), arcs[i], arcs[i + 1]);
    }
    RealVector nearest = point(window, at);
    if (nearest.getDistance(target) < foot.getDistance(target)) {
      foot = nearest;
      arc = at;
      segment = i;
      sample = at - arcs[i] < length / 2 ? i : i + 1;
      RealVector lower = point(Arrays.copyOf(window, Math.min(3, window.length - 1)), at);
      sag = Math.min(Tolerances.LARGEST_SAG, PlaceMetric.distance(nearest, lower));
    }
  }

  /** Returns up to five samples around the step after sample i, the nearest first. */
  private int[] window(int i, IntPredicate usable) {
    double gap = Tolerances.LEAST_SAMPLE_GAP * (arcs[Math.min(i + 1, arcs.length - 1)] - arcs[i]);
    List<Integer> chosen = new ArrayList<>();
    for (int j : new int[] {i, i + 1, i - 1, i + 2, i - 2, i + 3}) {
      if (j >= 0
          && j < arcs.length
          && usable.test(j)
          && chosen.stream().allMatch(k -> Math.abs(arcs[k] - arcs[j]) > gap)) {
        chosen.add(j);
      }
    }
    return chosen.stream().limit(5).mapToInt(j -> j).toArray();
  }

  private RealVector point(int[] window, double at) {
    return Arrays.stream(window)
        .mapToObj(j -> points[j].mapMultiply(weight(window, j, at)))
        .reduce(RealVector::add)
        .orElseThrow();
  }

  private double weight(int[] window, int j, double at) {
    return Arrays.stream(window)
        .filter(k -> k != j)
        .mapToDouble(k -> (at - arcs[k]) / (arcs[j] - arcs[k]))
        .reduce(1, (a, b) -> a * b);
  }

  private int nodes() {
    return samples.get(sample).nodes();
  }

  private double precision() {
    return samples.get(sample).precision() + sag;
  }

  private double error() {
    double own = samples.get(sample).error();
    // Part of a continuous problem's curve may have been followed at a lower level than it is given
    // on.
    boolean carried = samples.size() > 1 && own <= Tolerances.LARGEST_CORRECTION;
    double resolutions = nodes() != sought.nodes() ? sought.error() + own : carried ? own : 0;
    return sought.precision() + precision() + resolutions;
  }

  /**
   * The levels of a refinement are one point, so only another at the same resolution is a rival.
   */
  private boolean hasRival(Passage other) {
    return !isExact()
        && other.nodes() == nodes()
        && !SamePoint.explains(
            precision() + other.precision(), PlaceMetric.distance(foot, other.foot));
  }
}
