package org.cuspoid.multilevel.provisional;

import static org.cuspoid.multilevel.provisional.Trial.complete;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.Analysis.Direction;
import org.cuspoid.singularity.Singularity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input is an exception; a computation that fails or is in doubt says so in its outcome. */
class AnalysisTest {
  private static final List<Singularity> FOLD = List.of(Singularity.cuspoid(2));

  private static Analysis bratu() {
    return Trial.source("l1*exp(u)+l2")
        .unitBox(2)
        .parameter("l1", 0, 0, 8)
        .parameter("l2", 0)
        .analysis();
  }

  private static Arguments call(String name, Consumer<Analysis> call) {
    return Arguments.of(name, call);
  }

  static Stream<Arguments> badCalls() {
    return Stream.of(
        call("unknown parameter", a -> a.parameter("l3", 0)),
        call("value that is no number", a -> a.parameter("l1", Double.NaN)),
        call("reversed range", a -> a.parameter("l1", 0, 1, -1)),
        call("bound that is no number", a -> a.parameter("l1", 0, Double.NaN, 1)),
        call("unknown field", a -> a.guess("v", "0")),
        call("unreadable guess", a -> a.guess("u", "sin(").classify(4)),
        call("start of another problem", a -> a.from(Start.guess(new double[1]))),
        call("grid of no axes", a -> a.grid()),
        call("grid of too many axes", a -> a.grid(5, 5, 5)),
        call("grid of no nodes", a -> a.grid(0)),
        call("zero tolerance", a -> a.tolerance(0)),
        call("tolerance that is no number", a -> a.tolerance(Double.NaN)),
        call("negative limit", a -> a.maxNorm(-1)),
        call("negative number of steps", a -> a.maxSteps(-1)),
        call("stop in an unknown parameter", a -> a.stopAt("l3", 1)),
        call("stop that is no number", a -> a.stopAt("l1", Double.NaN)),
        call("search in no parameter", a -> a.explore()),
        call("search without a range", a -> a.explore("l2")),
        call("search in one parameter twice", a -> a.explore("l1", "l1")),
        call("search of no curves", a -> a.explore(List.of("l1"), 2, 0, false)),
        call("curve in no parameter", a -> a.trace(List.of(), Direction.BOTH)),
        call("switch in an unknown parameter", a -> a.switchBranches("l3")),
        call(
            "slice in an unknown parameter",
            a -> a.slice(Optional.of("l3"), OptionalDouble.empty())),
        call("fold in two parameters", a -> a.locate(FOLD, List.of("l1", "l2"))),
        call("point of no type", a -> a.locate(List.of(), List.of("l1"))),
        call("negative order", a -> a.classify(-1)),
        call("negative number of solutions", a -> a.solutions(-1)),
        call("refinement on no grid", a -> a.refine(List.of())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("badCalls")
  void refusesBadInput(String name, Consumer<Analysis> call) {
    RuntimeException fault = assertThrows(RuntimeException.class, () -> call.accept(bratu()), name);
    assertTrue(
        fault instanceof IllegalArgumentException || fault instanceof ProblemException,
        name + ": " + fault);
  }

  @Test
  void aPotentialHasNoGridAndNoContinuousProblem() {
    Analysis analysis = Trial.potential("a^2", "a").analysis();
    assertThrows(ProblemException.class, () -> analysis.grid(5));
    assertThrows(IllegalArgumentException.class, analysis::refine);
  }

  private static Diagnostic failure(Outcome outcome) {
    assertEquals(Outcome.Status.FAILED, outcome.status());
    assertEquals(Diagnostic.Severity.ERROR, outcome.diagnostics().getLast().kind().severity());
    return outcome.diagnostics().getLast();
  }

  @Test
  void saysWhatDidNotConvergeAndWhere() {
    Trial pastTheFold = Trial.source("l1*exp(u)").unitBox(1).grid(15).parameter("l1", 20, 19, 21);
    Diagnostic why = failure(pastTheFold.analysis().explore("l1"));
    assertEquals(AnalysisKind.NO_SOLUTION, why.kind());
    assertArrayEquals(new double[] {20}, why.place().orElseThrow());
  }

  @Test
  void saysWhenTheStartDoesNotSuit() {
    assertEquals(
        AnalysisKind.START_OUTSIDE,
        failure(bratu().grid(5).parameter("l1", 1, 2, 3).explore("l1")).kind());
    assertEquals(AnalysisKind.START_NOT_LOCATED, failure(bratu().refine()).kind());
    assertEquals(
        AnalysisKind.START_NOT_SWALLOWTAIL,
        failure(bratu().slice(Optional.empty(), OptionalDouble.empty())).kind());
  }

  /** The only critical point of (a − 1)⁴ is no regular one. */
  @Test
  void lowersItsTrustInACloseVerdict() {
    Analysis analysis = Trial.potential("(a-1)^4+b^2", "a b").analysis().guess("a", "1.000000001");
    Accuracy accuracy = complete(analysis.classify(4)).points().getFirst().accuracy();
    assertEquals(Trust.CLOSE_VERDICT, accuracy.trust());
    assertEquals(AnalysisKind.CLOSE_TEST, accuracy.remarks().getFirst().kind());
  }
}
