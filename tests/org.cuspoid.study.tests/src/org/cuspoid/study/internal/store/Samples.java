package org.cuspoid.study.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.PointResult.Trust;
import org.cuspoid.study.result.Provenance;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;
import org.cuspoid.study.result.StudyResult;

/** Made-up results with every feature of the format. Equal seeds give equal results. */
public final class Samples {
  static final List<String> PARAMETERS = List.of("l1", "λ2");

  private final Random random;

  public Samples(long seed) {
    random = new Random(seed);
  }

  static Geometry grid(double length, int nodes) {
    double[] x = IntStream.range(0, nodes).mapToDouble(i -> length * i / (nodes - 1)).toArray();
    return new Geometry.Tensor(new double[][] {x, {0, 0.5, 1}}, 1, 0);
  }

  static Geometry mesh() {
    double[][] nodes = {{0, 0}, {1, 0}, {0, 1}, {1, 1}};
    return new Geometry.Simplices(nodes, new int[][] {{0, 1, 2}, {1, 3, 2}}, 1);
  }

  static StudyResult study(StepResult... steps) {
    Provenance provenance =
        new Provenance("1.2.3", "<study/>\r\n", Optional.of("ab12"), List.of("x"));
    return new StudyResult("A \"study\"", "Δu + f = 0", PARAMETERS, provenance, List.of(steps));
  }

  static StepResult step(String id, List<PointResult> points, List<CurveResult> curves) {
    List<DiagnosticResult> diagnostics =
        List.of(
            new DiagnosticResult(
                WorkflowKind.PLACE_MOVED, "A warning.", Optional.of(new double[] {0.1, -2})),
            new DiagnosticResult(WorkflowKind.SWEEP_DONE, "A note.", Optional.empty()));
    return StepResult.of(id, "print", Status.DONE, points, curves, List.of(), diagnostics);
  }

  /** Returns every number and text in a result, so that results can be compared. */
  static String describe(Object value) {
    return switch (value) {
      case Record record ->
          describe(
              Stream.of(record.getClass().getRecordComponents())
                  .map(component -> read(component.getAccessor(), record))
                  .toList());
      case List<?> list -> list.stream().map(Samples::describe).toList().toString();
      case Optional<?> optional -> describe(optional.stream().toList());
      default -> Arrays.deepToString(new Object[] {value});
    };
  }

  private static Object read(java.lang.reflect.Method accessor, Record record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  public StudyResult whole(String stepId) {
    Geometry fixed = grid(1, 4);
    List<PointResult> points =
        List.of(
            point(stepId + "/p1", Singularity.cuspoid(3), fixed),
            point(stepId + "/p2", Singularity.D4_MINUS, mesh()),
            point(stepId + "/p3", Singularity.NOT_CRITICAL, new Geometry.Finite()));
    List<CurveResult> curves =
        List.of(
            curve(stepId + "/c1", fixed, fixed, fixed),
            curve(stepId + "/c2", grid(1, 4), grid(2, 4), null, grid(2, 7), grid(2, 9)),
            curve(stepId + "/c3", mesh(), mesh()));
    Convergence.Rung rung = new Convergence.Rung("2x1", 0.25, numbers(2));
    List<Convergence> ladders =
        List.of(
            new Convergence("x/p1", List.of(rung), OptionalDouble.of(2), Optional.of(numbers(2))),
            new Convergence("x/p2", List.of(), OptionalDouble.empty(), Optional.empty()));
    List<PointResult> last = List.of(point("x/p1", Singularity.REGULAR, fixed));
    return study(
        step(stepId, points, curves),
        new StepResult("x", "other", Status.CANCELLED, last, List.of(), ladders, List.of()));
  }

  PointResult point(String id, Singularity type, Geometry geometry) {
    return new PointResult(
        id,
        type,
        numbers(2),
        List.of("l1"),
        "2x1",
        measures(),
        type.family() == Singularity.Family.A ? 1 : 2,
        3,
        random.nextBoolean(),
        OptionalDouble.of(-2.5),
        1e-300,
        random.nextBoolean() ? Optional.of(numbers(2)) : Optional.empty(),
        Trust.values()[random.nextInt(Trust.values().length)],
        List.of(new TestValue(TestValue.Quantity.DERIVATIVE, 3, -0.0, 1e-13)),
        List.of("A remark."),
        state(geometry),
        List.of(state(geometry), state(geometry)));
  }

  /** Returns a curve with a sample on each geometry; null stands for one without a state. */
  CurveResult curve(String id, Geometry... geometries) {
    List<CurveSample> samples = new ArrayList<>();
    for (Geometry geometry : geometries) {
      samples.add(
          new CurveSample(
              numbers(2),
              measures(),
              samples.size(),
              samples.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(numbers(1)[0]),
              OptionalDouble.of(numbers(1)[0]),
              samples.size() == 1 ? Optional.of(id + "-point") : Optional.empty(),
              Optional.ofNullable(geometry).map(this::state)));
    }
    List<CurveEnd> ends =
        List.of(
            new CurveEnd(CurveEnd.Reason.MAX_U, "max |u| reached 3"),
            new CurveEnd(CurveEnd.Reason.RANGE, "l1 reached 0"));
    return new CurveResult(id, Singularity.cuspoid(2), false, PARAMETERS, "2x1", samples, ends);
  }

  private Snapshot state(Geometry geometry) {
    int nodes =
        switch (geometry) {
          case Geometry.Tensor grid -> grid.axes()[0].length * grid.axes()[1].length;
          case Geometry.Simplices mesh -> mesh.coordinates().length;
          default -> 1;
        };
    return new Snapshot(
        geometry, List.of("u", "w"), new double[][] {numbers(nodes), numbers(nodes)});
  }

  private Measures measures() {
    return new Measures(random.nextDouble(), random.nextDouble(), random.nextGaussian());
  }

  private double[] numbers(int count) {
    return random.doubles(count).map(x -> Math.scalb(x - 0.5, (int) (x * 1e6) % 90 - 45)).toArray();
  }
}
