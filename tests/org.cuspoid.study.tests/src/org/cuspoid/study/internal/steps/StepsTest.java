package org.cuspoid.study.internal.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.continuation.CurveEnd.Reason;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Sample;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.multilevel.provisional.Analysis;
import org.cuspoid.multilevel.provisional.Analysis.Direction;
import org.cuspoid.multilevel.provisional.Outcome;
import org.cuspoid.multilevel.provisional.Point;
import org.cuspoid.multilevel.provisional.Start;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A step gives, to the last digit, what the same call of an {@link Analysis} gives. */
class StepsTest {
  private static final List<String> ONE = List.of("l1");
  private static final List<String> TWO = List.of("l1", "l2");
  private static final List<String> THREE = List.of("l1", "l2", "l3");
  private static final String GRID = "<grid nodes='7'/>";
  private static final String SWALLOWTAIL = "<locate id='a' type='A4' vary='l1 l2 l3'/>";

  private static StudyResult run(String equation, String steps, RunListener listener)
      throws IOException, InvalidStudyException {
    String text =
        "<study version='1'><problem>%s</problem><workflow>%s</workflow></study>"
            .formatted(equation, steps);
    return ContinuationService.create()
        .run(
            new StudyJob(StudyDocument.read(text), Path.of("."), Optional.empty(), "test"),
            listener);
  }

  private static StepResult last(String equation, String steps)
      throws IOException, InvalidStudyException {
    return run(equation, steps, new RunListener() {}).steps().getLast();
  }

  private static String study(String source, String guess, double l1, double max) {
    return """
        <parameter name='l1' value='%s' min='0' max='%s'/><parameter name='l2' value='0.1' min='0' max='0.3'/>
        <source formula='%s'/><guess formula='%s'/><box><axis from='0' to='1'/></box>
        """
        .formatted(l1, max, source, guess);
  }

  private static Analysis analysis(String source, String guess, double l1, double max) {
    Problem problem = Problem.builder().parameters(TWO).source(source).axis("0", "1").build();
    return new Analysis(problem)
        .parameter("l1", l1, 0, max)
        .parameter("l2", 0.1, 0, 0.3)
        .guess("u", guess);
  }

  private static Outcome fold(Analysis analysis) {
    return analysis.locate(List.of(Singularity.cuspoid(2)), ONE);
  }

  private static Analysis from(Analysis analysis, Outcome earlier) {
    return analysis.from(earlier.points().getFirst().asStart());
  }

  private static Arguments step(String text, Function<Analysis, Outcome> call) {
    return Arguments.of(text, call);
  }

  static Stream<Arguments> stepsOfGelfand() {
    String fold = "<locate id='a' type='A2' vary='l1'/>";
    return Stream.of(
        step("<explore id='b' vary='l1 l2' maxU='6'/>", a -> a.maxNorm(6).explore("l1", "l2")),
        step(
            "<explore id='b' vary='l1 l2' maxU='6' upTo='A2' maxCurves='2'/>",
            a -> a.maxNorm(6).explore(TWO, 2, 2, false)),
        step(
            "<explore id='b' vary='l1' maxU='3' disconnected='true'/>",
            a -> a.maxNorm(3).explore(ONE, 2, 400, true)),
        step(
            "<continue id='b' vary='l1' maxU='3'><at parameter='l1' values='2 3'/></continue>",
            a -> a.maxNorm(3).stopAt("l1", 2).stopAt("l1", 3).trace(ONE, Direction.BOTH)),
        step(
            "<continue id='b' vary='l1' direction='increasing' maxSteps='4'/>",
            a -> a.maxSteps(4).trace(ONE, Direction.INCREASING)),
        step(
            fold + "<continue id='b' from='a' vary='l1 l2' direction='decreasing'/>",
            a -> from(a, fold(a)).trace(TWO, Direction.DECREASING)),
        step(fold, StepsTest::fold),
        step(
            "<locate id='b' type='A2' vary='l1'><set parameter='l2' value='0.05'/></locate>",
            a -> fold(a.from(Start.guess(new double[] {3.5, 0.05})))),
        step(
            fold + "<refine id='b' from='a/A2' tolerance='1e-3'/>",
            a -> from(a, fold(a)).tolerance(1e-3).refine()),
        step(
            fold + "<refine id='b' from='a/p1' grids='15 31 63'/>",
            a -> from(a, fold(a)).refine(List.of(new int[] {15}, new int[] {31}, new int[] {63}))),
        step(fold + "<classify id='b' from='a'/>", a -> from(a, fold(a)).classify(12)),
        step("<solutions id='b' maxU='1.5'/>", a -> a.maxNorm(1.5).solutions(50)),
        step("<solutions id='b' maxCount='1'/>", a -> a.solutions(1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("stepsOfGelfand")
  void translatesStepsOnAGridAndForTheContinuousProblem(
      String steps, Function<Analysis, Outcome> call) throws Exception {
    String source = "l1*exp(u/(1+l2*u))";
    String study = study(source, "sin(pi*x)", 3.5, 6);
    assertSameNumbers(
        call.apply(analysis(source, "sin(pi*x)", 3.5, 6).grid(7)), last(study + GRID, steps));
    assertSameNumbers(
        call.apply(analysis(source, "sin(pi*x)", 3.5, 6).tolerance(1e-11)),
        last(study + "<continuous tolerance='1e-11'/>", steps));
  }

  @Test
  void switchesAwayFromTheCurveThatFoundThePoint() throws Exception {
    Analysis analysis = analysis("l1*u-u^3", "0", 1, 12).grid(7);
    Outcome curve = analysis.trace(ONE, Direction.BOTH);
    List<Sample> samples = curve.branches().getFirst().samples();
    int at =
        IntStream.range(0, samples.size())
            .filter(i -> samples.get(i).point().isPresent())
            .findFirst()
            .orElseThrow();
    Start start =
        curve.points().getFirst().asStart().between(sample(curve, at - 1), sample(curve, at + 1));
    assertSameNumbers(
        analysis.from(start).switchBranches("l1"),
        last(
            study("l1*u-u^3", "0", 1, 12) + GRID,
            "<continue id='a' vary='l1'/><switch id='b' from='a' vary='l1'/>"));
  }

  @Test
  void startsFromASampleOfAnEarlierCurve() throws Exception {
    Analysis analysis = analysis("l1*exp(u)+l2", "0", 0, 4).grid(7).maxNorm(3);
    Outcome curve = analysis.trace(ONE, Direction.BOTH);
    assertSameNumbers(
        analysis
            .from(sample(curve, 5).solving(Singularity.REGULAR, 0, false))
            .trace(List.of("l2"), Direction.BOTH),
        last(
            study("l1*exp(u)+l2", "0", 0, 4) + GRID,
            "<continue id='a' vary='l1' maxU='3'/><continue id='b' from='a/c1@5' vary='l2' maxU='3'/>"));
  }

  private static Analysis unfolding(String potential) {
    Analysis analysis =
        new Analysis(
            Problem.builder().parameters(THREE).potential(potential, List.of("a", "b")).build());
    THREE.forEach(name -> analysis.parameter(name, 0.1));
    return analysis.guess("a", "0.01");
  }

  private static String unfoldingStudy(String potential) {
    return THREE.stream()
            .map("<parameter name='%s' value='0.1'/>"::formatted)
            .collect(Collectors.joining())
        + "<potential formula='%s' unknowns='a b'/><guess field='a' formula='0.01'/>"
            .formatted(potential);
  }

  @Test
  void translatesASliceAndTheHighestOrder() throws Exception {
    String potential = "a^5+l3*a^3+l2*a^2+l1*a+b^2";
    Analysis analysis = unfolding(potential);
    from(analysis, analysis.locate(List.of(Singularity.cuspoid(4)), THREE));
    String study = unfoldingStudy(potential);
    assertSameNumbers(
        analysis.slice(Optional.empty(), OptionalDouble.empty()),
        last(study, SWALLOWTAIL + "<slice id='b' from='a'/>"));
    assertSameNumbers(
        analysis.slice(Optional.of("l1"), OptionalDouble.of(0.001)),
        last(study, SWALLOWTAIL + "<slice id='b' from='a' parameter='l1' offset='0.001'/>"));
    assertSameNumbers(
        analysis.classify(3),
        last(study, SWALLOWTAIL + "<classify id='b' from='a' maxOrder='3'/>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a^3+b^3+l3*a*b+l1*a+l2*b", "a^3-3*a*b^2+l3*(a^2+b^2)+l1*a+l2*b"})
  void takesEitherUmbilicForD4(String potential) throws Exception {
    assertSameNumbers(
        unfolding(potential).locate(List.of(Singularity.D4_PLUS, Singularity.D4_MINUS), THREE),
        last(unfoldingStudy(potential), "<locate id='a' type='D4' vary='l1 l2 l3'/>"));
  }

  /** The first event of a search is its first point. */
  @Test
  void keepsWhatWasFoundWhenCancelled() throws Exception {
    AtomicBoolean found = new AtomicBoolean();
    RunListener listener =
        new RunListener() {
          @Override
          public void progress(String step, String message) {
            found.set(true);
          }

          @Override
          public boolean isCancelled() {
            return found.get();
          }
        };
    StepResult result =
        run(
                study("l1*exp(u/(1+l2*u))", "0", 0, 6) + GRID,
                "<explore id='a' vary='l1 l2'/>",
                listener)
            .steps()
            .getFirst();
    assertEquals(StepResult.Status.CANCELLED, result.status());
    assertEquals(
        List.of(Singularity.cuspoid(2)), result.points().stream().map(PointResult::type).toList());
    assertEquals(
        List.of(Reason.CANCELLED),
        result.curves().stream().map(curve -> curve.ends().getLast().reason()).toList());
  }

  private static Start sample(Outcome outcome, int index) {
    Discretisation level = outcome.curves().orElseThrow().discretisation();
    Position at = outcome.branches().getFirst().samples().get(index).position();
    return Start.at(at.parameters(), level.snapshot(at.state(), at.parameters()), level.label());
  }

  private static void assertSameNumbers(Outcome expected, StepResult actual) {
    assertEquals(StepResult.Status.DONE, actual.status(), actual.notes()::toString);
    assertFalse(actual.points().isEmpty() && actual.curves().isEmpty());
    assertEquals(
        expected.diagnostics().stream().map(Diagnostic::kind).toList(),
        actual.diagnostics().stream().map(DiagnosticResult::kind).toList());
    assertEquals(expected.points().size(), actual.points().size());
    for (int i = 0; i < actual.points().size(); i++) {
      assertSameNumbers(expected.points().get(i), actual.points().get(i));
    }
    assertArrayEquals(
        expected.branches().stream()
            .map(
                curve ->
                    curve.samples().stream()
                        .map(sample -> sample.position().parameters())
                        .toArray())
            .toArray(),
        actual.curves().stream()
            .map(curve -> curve.samples().stream().map(CurveSample::parameters).toArray())
            .toArray());
  }

  private static void assertSameNumbers(Point expected, PointResult actual) {
    Verdict verdict = expected.special().verdict();
    assertEquals(verdict.type(), actual.type());
    assertEquals(verdict.tests(), actual.tests());
    assertEquals(verdict.leadingDerivative(), actual.leadingDerivative());
    assertEquals(verdict.unstableModes(), actual.unstableModes());
    assertEquals(verdict.kernelDimension(), actual.kernelDimension());
    assertEquals(expected.special().branchPoint(), actual.branchPoint());
    assertEquals(expected.discretisation().label(), actual.grid());
    assertEquals(expected.accuracy().trust().name(), actual.trust().name());
    assertArrayEquals(expected.parameters(), actual.parameters());
    assertArrayEquals(expected.state().values(), actual.state().values());
    assertArrayEquals(
        expected.accuracy().error().orElse(null), actual.errorEstimate().orElse(null));
  }
}
