package org.cuspoid.study.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.study.Classify;
import org.cuspoid.model.study.Continue;
import org.cuspoid.model.study.Explore;
import org.cuspoid.model.study.Locate;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Slice;
import org.cuspoid.model.study.Solutions;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Switch;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.study.internal.places.Origin;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;

/** Runs one numerical step of a workflow. */
public final class Steps {
  private Steps() {}

  /**
   * Runs a step of a valid study. A computation that fails or is cancelled returns what it found,
   * with that status; the last note of a failure says why.
   *
   * @param origin what it starts from, unless that is the guess
   * @param earlier the results of the steps before it
   * @param messages makes the sentences of its diagnostics
   * @throws ProblemException for bad input that shows only now, such as a grid past the limit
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
    List<String> names = Problems.parameterNames(model);
    double[] defaults = model.getParameters().stream().mapToDouble(Parameter::getValue).toArray();
    Recorder recorder = new Recorder(step.getId(), fingerprint, names);
    try {
      Starts starts = new Starts(names, earlier);
      Resolutions resolutions = new Resolutions(model, problem);
      Start start = starts.of(step, origin, defaults);
      dispatch(new Context(model, names, resolutions, start, recorder, observer), step, starts);
      return recorder.result(Status.DONE);
    } catch (CancellationException stopped) {
      return recorder.result(Status.CANCELLED);
    } catch (StepFailure failure) {
      recorder.note(failure.getMessage());
    } catch (SolverException | NotSmoothException failure) {
      recorder.note(
          "The computation did not converge: "
              + failure.getMessage()
              + ". Try another start or narrower ranges.");
    }
    return recorder.result(Status.FAILED);
  }

  private static void dispatch(Context context, Step step, Starts starts) throws StepFailure {
    switch (step) {
      case Explore explore -> new ExploreStep(context, explore).run();
      case Continue curve -> new ContinueStep(context, curve).run();
      case Switch branches -> new SwitchStep(context, branches, starts).run();
      case Locate locate -> new LocateStep(context, locate).run();
      case Refine refine -> new RefineStep(context, refine).run();
      case Classify classify -> new ClassifyStep(context, classify).run();
      case Solutions solutions -> new SolutionsStep(context, solutions).run();
      case Slice slice -> new SliceStep(context, slice).run();
      default ->
          throw new IllegalArgumentException(step.eClass().getName() + " is no numerical step");
    }
  }
}
