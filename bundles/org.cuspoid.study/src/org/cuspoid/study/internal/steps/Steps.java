package org.cuspoid.study.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.study.Classify;
import org.cuspoid.model.study.Continue;
import org.cuspoid.model.study.Continuous;
import org.cuspoid.model.study.CurveStep;
import org.cuspoid.model.study.Explore;
import org.cuspoid.model.study.Grid;
import org.cuspoid.model.study.Guess;
import org.cuspoid.model.study.Locate;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Slice;
import org.cuspoid.model.study.Solutions;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Switch;
import org.cuspoid.multilevel.provisional.Analysis;
import org.cuspoid.multilevel.provisional.Analysis.Direction;
import org.cuspoid.multilevel.provisional.Outcome;
import org.cuspoid.multilevel.provisional.Start;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.internal.places.Origin;
import org.cuspoid.study.result.StepResult;

/** Translates one numerical step of a workflow into a call of an {@link Analysis}. */
public final class Steps {
  private Steps() {}

  /**
   * Runs a step of a valid study. A computation that fails or is cancelled returns what it found,
   * with that status; the last diagnostic of a failure says why.
   *
   * @param origin what it starts from, unless that is the guess
   * @param earlier the results of the steps before it
   */
  public static StepResult run(
      org.cuspoid.model.study.Problem model,
      Problem problem,
      Step step,
      String fingerprint,
      Optional<Origin> origin,
      List<StepResult> earlier,
      Messages messages,
      StepObserver observer) {
    double[] defaults = model.getParameters().stream().mapToDouble(Parameter::getValue).toArray();
    Start start = new Starts(problem.parameters(), earlier).of(step, origin, defaults);
    Recorder recorder = new Recorder(step.getId(), fingerprint, messages, observer);
    Analysis analysis = analysis(model, problem).from(start).listener(recorder);
    if (step instanceof CurveStep curves) {
      analysis
          .maxSteps(curves.getMaxSteps())
          .maxNorm(curves.isSetMaxU() ? curves.getMaxU() : Double.POSITIVE_INFINITY);
      curves
          .getStops()
          .forEach(
              at -> at.getValues().forEach(value -> analysis.stopAt(at.getParameter(), value)));
    }
    return recorder.result(dispatch(analysis, step, problem));
  }

  private static Analysis analysis(org.cuspoid.model.study.Problem model, Problem problem) {
    Analysis analysis = new Analysis(problem);
    for (Parameter each : model.getParameters()) {
      analysis.parameter(
          each.getName(),
          each.getValue(),
          each.isSetMin() ? each.getMin() : Double.NEGATIVE_INFINITY,
          each.isSetMax() ? each.getMax() : Double.POSITIVE_INFINITY);
    }
    for (Guess guess : model.getGuesses()) {
      (guess.getField() == null ? problem.fields() : List.of(guess.getField()))
          .forEach(field -> analysis.guess(field, guess.getFormula()));
    }
    return switch (model.getResolution()) {
      case Grid grid -> analysis.grid(Values.gridNodes(grid.getNodes(), problem.dimension()));
      case Continuous continuous -> analysis.tolerance(continuous.getTolerance());
      case null, default -> analysis;
    };
  }

  private static Outcome dispatch(Analysis analysis, Step step, Problem problem) {
    return switch (step) {
      case Explore explore ->
          analysis.explore(
              explore.getVary(),
              explore.getUpTo() == null
                  ? explore.getVary().size() + 1
                  : types(explore.getUpTo()).getFirst().order(),
              explore.getMaxCurves(),
              explore.isDisconnected());
      case Continue curve ->
          analysis.trace(curve.getVary(), Direction.valueOf(curve.getDirection().name()));
      case Switch branches -> analysis.switchBranches(branches.getVary().getFirst());
      case Locate locate -> analysis.locate(types(locate.getType()), locate.getVary());
      case Refine refine when refine.getGrids().isEmpty() ->
          (refine.isSetTolerance() ? analysis.tolerance(refine.getTolerance()) : analysis).refine();
      case Refine refine ->
          analysis.refine(
              refine.getGrids().stream()
                  .map(
                      grid ->
                          problem.offersGrids()
                              ? Values.gridNodes(grid, problem.dimension())
                              : new int[] {Integer.parseInt(grid)})
                  .toList());
      case Classify classify -> analysis.classify(classify.getMaxOrder());
      case Solutions solutions ->
          (solutions.isSetMaxU() ? analysis.maxNorm(solutions.getMaxU()) : analysis)
              .solutions(solutions.getMaxCount());
      case Slice slice ->
          analysis.slice(
              Optional.ofNullable(slice.getParameter()),
              slice.isSetOffset() ? OptionalDouble.of(slice.getOffset()) : OptionalDouble.empty());
      default ->
          throw new IllegalArgumentException(step.eClass().getName() + " is no numerical step");
    };
  }

  /** The only label that is no single type is D4. */
  private static List<Singularity> types(String label) {
    return Singularity.parse(label)
        .map(List::of)
        .orElse(List.of(Singularity.D4_PLUS, Singularity.D4_MINUS));
  }
}
