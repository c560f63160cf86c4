package org.cuspoid.model.internal;

import static org.cuspoid.model.study.StudyPackage.Literals.ASSIGNMENT__PARAMETER;
import static org.cuspoid.model.study.StudyPackage.Literals.OVER__COUNT;
import static org.cuspoid.model.study.StudyPackage.Literals.OVER__PARAMETER;
import static org.cuspoid.model.study.StudyPackage.Literals.OVER__VALUES;
import static org.cuspoid.model.study.StudyPackage.Literals.STEP__FROM;
import static org.cuspoid.model.study.StudyPackage.Literals.STEP__ID;
import static org.cuspoid.model.study.StudyPackage.Literals.SWEEP__RANGES;
import static org.cuspoid.model.study.StudyPackage.Literals.WORKFLOW__STEPS;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cuspoid.model.Issue;
import org.cuspoid.model.Limits;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.study.Assignment;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Over;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Slice;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.model.study.Switch;
import org.cuspoid.model.study.Workflow;

/** The rules on how steps fit together: ids, references and sweeps. */
public final class WorkflowRules {
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,59}");

  private final Findings findings;
  private final StepRules stepRules;
  private final Set<String> takenIds = new HashSet<>();

  /** Prepares to check the workflow of a problem. */
  public WorkflowRules(Problem problem, Findings findings) {
    this.findings = findings;
    stepRules = new StepRules(problem, findings);
  }

  /** Checks every step. */
  public void check(Workflow workflow) {
    if (workflow.getSteps().isEmpty()) {
      findings.add(workflow, WORKFLOW__STEPS, "there is nothing to do; add a step, as <explore>");
    }
    checkSteps(workflow.getSteps(), new LinkedHashMap<>());
  }

  private void checkSteps(List<Step> steps, Map<String, Step> earlier) {
    if (steps.size() > Limits.STEPS) {
      String message = "the limit is " + Limits.STEPS + " steps; use a <sweep> to repeat work";
      findings.add(Issue.of(steps.get(Limits.STEPS), message));
      return;
    }
    for (Step step : steps) {
      checkId(step);
      checkFrom(step, earlier);
      new PlaceRules(findings).check(step);
      Set<String> assigned = new HashSet<>();
      for (Assignment set : step.getAssignments()) {
        stepRules.distinctParameter(set, ASSIGNMENT__PARAMETER, set.getParameter(), assigned);
      }
      if (step instanceof Sweep sweep) {
        checkSweep(sweep, earlier, assigned);
      } else {
        stepRules.check(step);
      }
      if (step.getId() != null) {
        earlier.put(step.getId(), step);
      }
    }
  }

  private void checkId(Step step) {
    String id = step.getId();
    if (id == null || id.isBlank()) {
      return;
    }
    if (!ID.matcher(id).matches()) {
      findings.add(
          step,
          STEP__ID,
          Wording.quote(id)
              + " cannot name a step; use up to 60 letters, digits and . _ -, a letter first");
    } else if (!takenIds.add(id.toLowerCase(Locale.ROOT))) {
      // Results are stored by id, and some file systems do not tell the cases apart.
      findings.add(step, STEP__ID, "another step is named " + Wording.quote(id) + "; rename one");
    }
  }

  private void checkFrom(Step step, Map<String, Step> earlier) {
    String from = step.getFrom();
    if (from == null || from.isEmpty()) {
      boolean needed =
          step instanceof Refine
              || step instanceof Slice
              || step instanceof Switch
              || step instanceof Expect;
      if (needed) {
        findings.add(step, STEP__FROM, "name the earlier step to start from, as in from=\"STEP\"");
      }
      return;
    }
    Optional<StepReference> reference = StepReference.parse(from);
    if (step instanceof Sweep) {
      findings.add(step, STEP__FROM, "move from to the steps inside the sweep");
    } else if (reference.isEmpty()) {
      findings.add(
          step,
          STEP__FROM,
          Wording.quote(from) + " is no reference; write STEP, STEP/A3, STEP/p3 or STEP/c2@17");
    } else {
      checkSource(step, reference.get(), earlier);
    }
  }

  private void checkSource(Step step, StepReference reference, Map<String, Step> earlier) {
    Step source = earlier.get(reference.step());
    if (source == null) {
      findings.add(
          step, STEP__FROM, Wording.unknown("earlier step", reference.step(), earlier.keySet()));
    } else if (source instanceof Expect || source instanceof Sweep) {
      findings.add(
          step,
          STEP__FROM,
          source instanceof Sweep
              ? "a sweep has points for each case; move this step inside it"
              : "an expectation finds no points; name the step that it checks");
    } else if (step instanceof Expect && reference.selector().orElse("").startsWith("c")) {
      findings.add(step, STEP__FROM, "only located points are checked; name a step or a point");
    }
  }

  private void checkSweep(Sweep sweep, Map<String, Step> earlier, Set<String> assigned) {
    if (sweep.eContainer() instanceof Sweep) {
      findings.add(Issue.of(sweep, "sweeps do not nest; add another <over> to the outer one"));
      return;
    }
    double cases = 1;
    for (Over over : sweep.getRanges()) {
      stepRules.distinctParameter(over, OVER__PARAMETER, over.getParameter(), assigned);
      boolean listed = !over.getValues().isEmpty();
      boolean anyEnd = over.isSetFrom() || over.isSetTo() || over.isSetCount();
      boolean allEnds = over.isSetFrom() && over.isSetTo() && over.isSetCount();
      if (listed ? anyEnd : !allEnds) {
        findings.add(over, OVER__VALUES, "give either values, or all of from, to and count");
      }
      findings.within(over, OVER__COUNT, 2, Limits.CASES);
      cases *= listed ? over.getValues().size() : over.getCount();
    }
    if (cases > Limits.CASES) {
      String count = Values.format(cases);
      findings.add(
          sweep,
          SWEEP__RANGES,
          count + " cases are past the limit of " + Limits.CASES + "; use fewer");
    }
    checkSweptStayFree(sweep);
    checkSteps(sweep.getSteps(), new LinkedHashMap<>(earlier));
  }

  /** A step that set a swept parameter would give rows whose label is not their value. */
  private void checkSweptStayFree(Sweep sweep) {
    List<String> swept = sweep.getRanges().stream().map(Over::getParameter).toList();
    for (Step step : sweep.getSteps()) {
      for (Assignment set : step.getAssignments()) {
        if (set.getParameter() != null && swept.contains(set.getParameter())) {
          findings.add(
              set,
              ASSIGNMENT__PARAMETER,
              set.getParameter()
                  + " gets its values from the sweep; remove this <set>, or the sweep's <over>");
        }
      }
    }
  }
}
