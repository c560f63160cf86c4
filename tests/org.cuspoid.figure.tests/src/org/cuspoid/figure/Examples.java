package org.cuspoid.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.Provenance;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;

/** Results written down from closed forms. */
public final class Examples {
  /** The parameters of the normal forms. */
  public static final List<String> PARAMETERS = List.of("a", "b", "c");

  private Examples() {}

  /** Returns a function of up to three coordinates on an even grid of the unit box. */
  public static Snapshot onGrid(
      int dimension, int nodes, int degree, ToDoubleFunction<double[]> f) {
    double[] axis = IntStream.range(0, nodes).mapToDouble(i -> i / (nodes - 1.0)).toArray();
    double[][] axes = Collections.nCopies(dimension, axis).toArray(new double[0][]);
    double[] values = new double[(int) Math.pow(nodes, dimension)];
    Arrays.setAll(
        values,
        i ->
            f.applyAsDouble(
                new double[] {axis[i % nodes], axis[i / nodes % nodes], axis[i / nodes / nodes]}));
    return new Snapshot(
        new Geometry.Tensor(axes, degree, 0), List.of("u"), new double[][] {values});
  }

  /** Returns a sound point of type A_order with sines for its state and jets. */
  public static PointResult point(String id, int order, double size, double... parameters) {
    return new PointResult(
        id,
        Singularity.cuspoid(order),
        parameters,
        PARAMETERS.subList(0, order - 1),
        "15x15",
        new Measures(size, size, size),
        1,
        0,
        false,
        OptionalDouble.of(1),
        1e-15,
        Optional.empty(),
        PointResult.Trust.SOUND,
        List.of(new TestValue(TestValue.Quantity.DERIVATIVE, 3, 1, 1e-9)),
        List.of(),
        sine(size, 1),
        List.of(sine(2, 1), sine(1, 3)));
  }

  /** Returns a sample of a curve, with no state. */
  public static CurveSample sample(
      double size, int unstable, double test, String point, double... parameters) {
    return new CurveSample(
        parameters,
        new Measures(size, size, size),
        unstable,
        Double.isNaN(test) ? OptionalDouble.empty() : OptionalDouble.of(test),
        OptionalDouble.empty(),
        Optional.ofNullable(point),
        Optional.empty());
  }

  /** Returns a finished curve of A_order points that varies the first parameters. */
  public static CurveResult curve(String id, int order, List<CurveSample> samples) {
    CurveEnd end = new CurveEnd(CurveEnd.Reason.RANGE, "a reached its bound");
    return new CurveResult(
        id,
        Singularity.cuspoid(order),
        false,
        PARAMETERS.subList(0, order),
        "15x15",
        samples,
        List.of(end, end));
  }

  /** Returns a finished step. */
  public static StepResult step(String id, List<PointResult> points, List<CurveResult> curves) {
    return new StepResult(id, "", StepResult.Status.DONE, points, curves, List.of(), List.of());
  }

  /** Returns a study with this name. */
  public static StudyResult study(String name, StepResult... steps) {
    return new StudyResult(
        name, name, PARAMETERS, new Provenance("1", name, Optional.empty()), List.of(steps));
  }

  /** Returns the branch a = 1 − (u − 1)², stable below its fold at sample 10. */
  public static StepResult fold(String id) {
    List<CurveSample> samples = new ArrayList<>();
    for (int i = 0; i <= 20; i++) {
      double u = i / 10.0;
      samples.add(
          sample(u, i > 10 ? 1 : 0, Double.NaN, i == 10 ? id + "/p1" : null, u * (2 - u), 0, 0.7));
    }
    return step(
        id, List.of(point(id + "/p1", 2, 1, 1, 0, 0.7)), List.of(curve(id + "/c1", 1, samples)));
  }

  /**
   * Returns the folds (t³ − 3t, t⁴ − 2t²) of the swallowtail's normal form, with cusps at t = ±1
   * and the crossing at t² = 3, squeezed into a tilted sliver.
   */
  public static StepResult slice() {
    List<CurveSample> samples = new ArrayList<>();
    List<PointResult> cusps = new ArrayList<>();
    for (int i = -110; i <= 110; i++) {
      double t = i / 50.0;
      double wide = 1e-4 * (t * t * t - 3 * t);
      double thin = 1e-9 * (t * t * t * t - 2 * t * t);
      double[] place = {7.9 + 3 * wide + thin, 0.12 + wide - 2 * thin, 0.7};
      String id = Math.abs(i) == 50 ? "slice/p" + (cusps.size() + 1) : null;
      samples.add(sample(3 + t, 0, t * t - 1, id, place));
      if (id != null) {
        cusps.add(point(id, 3, 3 + t, place));
      }
    }
    return step("slice", cusps, List.of(curve("slice/c1", 2, samples)));
  }

  /** Returns a step whose parameters have the errors h² and 0.01 h², or none. */
  public static StepResult refinement() {
    List<Convergence.Rung> rungs = new ArrayList<>();
    List<PointResult> points = new ArrayList<>();
    for (int n = 20; n <= 80; n += 10) {
      double h = 1.0 / n;
      double[] place = {1 + h * h, 2 - 0.01 * h * h, 3};
      rungs.add(new Convergence.Rung("15x15", h, place));
      points.add(point("refine/p" + n, 4, 1, place));
    }
    Convergence ladder =
        new Convergence(
            "refine/p80", rungs, OptionalDouble.of(2), Optional.of(new double[] {1, 2, 3}));
    return new StepResult(
        "refine", "", StepResult.Status.DONE, points, List.of(), List.of(ladder), List.of());
  }

  private static Snapshot sine(double size, int waves) {
    return onGrid(
        2, 17, 1, p -> size * Math.sin(waves * Math.PI * p[0]) * Math.sin(Math.PI * p[1]));
  }
}
