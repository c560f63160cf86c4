package org.cuspoid.model.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.cuspoid.model.Issue;
import org.cuspoid.model.Limits;
import org.cuspoid.model.study.Assignment;
import org.cuspoid.model.study.At;
import org.cuspoid.model.study.Classify;
import org.cuspoid.model.study.Continue;
import org.cuspoid.model.study.CurveStep;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Explore;
import org.cuspoid.model.study.Locate;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Near;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Potential;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Slice;
import org.cuspoid.model.study.Solutions;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.StudyPackage.Literals;
import org.cuspoid.model.study.Sweep;
import org.eclipse.emf.ecore.EAttribute;

/** The rules on the settings of a single step. */
final class StepRules {
  private static final int MAX_COUNT = 10_000_000;
  private static final int UMBILIC_PARAMETERS = 3;

  private final Problem problem;
  private final Findings findings;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();

  StepRules(Problem problem, Findings findings) {
    this.problem = problem;
    this.findings = findings;
    for (Parameter parameter : problem.getParameters()) {
      if (parameter.getName() != null) {
        parameters.put(parameter.getName(), parameter);
      }
    }
  }

  void check(Step step) {
    switch (step) {
      case CurveStep curves -> checkCurves(curves);
      case Locate locate -> checkLocate(locate);
      case Refine refine -> checkRefine(refine);
      case Expect expect -> checkExpect(expect);
      case Classify classify ->
          findings.within(classify, Literals.CLASSIFY__MAX_ORDER, 2, Limits.ORDER);
      case Solutions solutions -> {
        findings.positive(solutions, Literals.SOLUTIONS__MAX_U);
        findings.within(solutions, Literals.SOLUTIONS__MAX_COUNT, 1, MAX_COUNT);
      }
      case Slice slice -> {
        distinctParameter(slice, Literals.SLICE__PARAMETER, slice.getParameter(), new HashSet<>());
        if (slice.isSetOffset() && slice.getOffset() == 0) {
          findings.add(slice, Literals.SLICE__OFFSET, "0 cuts through the point; leave it out");
        }
      }
      default -> throw new IllegalArgumentException("no rules for " + step.eClass().getName());
    }
  }

  /** Checks that a name, if there is one, is a parameter that was not named before. */
  void distinctParameter(Element element, EAttribute attribute, String name, Set<String> named) {
    if (name == null || name.isEmpty()) {
      return;
    }
    if (!parameters.containsKey(name)) {
      String message = Wording.unknown("parameter", name, parameters.keySet());
      findings.add(element, attribute, message + (parameters.isEmpty() ? ": declare it" : ""));
    } else if (!named.add(name)) {
      findings.add(element, attribute, name + " is named twice; remove one");
    }
  }

  private void checkVary(Step step, EAttribute attribute, List<String> vary) {
    Set<String> named = new HashSet<>();
    vary.forEach(name -> distinctParameter(step, attribute, name, named));
  }

  private void checkCurves(CurveStep step) {
    checkVary(step, Literals.CURVE_STEP__VARY, step.getVary());
    findings.positive(step, Literals.CURVE_STEP__MAX_U);
    findings.within(step, Literals.CURVE_STEP__MAX_STEPS, 1, MAX_COUNT);
    for (String name : step.getVary()) {
      if (parameters.containsKey(name)) {
        checkRange(step, parameters.get(name));
      }
    }
    for (At at : step.getStops()) {
      if (at.getParameter() != null && !step.getVary().contains(at.getParameter())) {
        String message = Wording.unknown("varied parameter", at.getParameter(), step.getVary());
        findings.add(at, Literals.AT__PARAMETER, message);
      }
    }
    if (step instanceof Explore explore) {
      findings.within(explore, Literals.EXPLORE__MAX_CURVES, 1, MAX_COUNT);
      order(explore, Literals.EXPLORE__UP_TO, 1, "");
    } else if (step instanceof Continue curve) {
      order(curve, Literals.CONTINUE__TYPE, 1, "")
          .ifPresent(
              n -> needs(curve, Literals.CURVE_STEP__VARY, "a curve of A" + n + " points", n));
    }
  }

  private void checkRange(CurveStep step, Parameter parameter) {
    String name = parameter.getName();
    if (step instanceof Explore && !(parameter.isSetMin() && parameter.isSetMax())) {
      findings.add(
          step,
          Literals.CURVE_STEP__VARY,
          name + " has no range to search in; give it both ends, a min and a max");
    }
    for (Assignment set : step.getAssignments()) {
      if (name.equals(set.getParameter())) {
        checkStart(set, Literals.ASSIGNMENT__VALUE, parameter);
        return;
      }
    }
    if (step.getFrom() == null && !(step.eContainer() instanceof Sweep)) {
      checkStart(parameter, Literals.PARAMETER__VALUE, parameter);
    }
  }

  private void checkStart(Element holder, EAttribute attribute, Parameter parameter) {
    double value = (Double) holder.eGet(attribute);
    double min = parameter.isSetMin() ? parameter.getMin() : Double.NEGATIVE_INFINITY;
    double max = parameter.isSetMax() ? parameter.getMax() : Double.POSITIVE_INFINITY;
    if (min < max && (value < min || value > max)) {
      findings.add(
          holder,
          attribute,
          "%s starts at %s, outside its range %s..%s; start inside the range, or widen it"
              .formatted(
                  parameter.getName(),
                  Values.format(value),
                  Values.format(min),
                  Values.format(max)));
    }
  }

  private void checkLocate(Locate step) {
    checkVary(step, Literals.LOCATE__VARY, step.getVary());
    if ("D4".equals(step.getType())) {
      needs(step, Literals.LOCATE__VARY, "a D4 point", UMBILIC_PARAMETERS);
    } else {
      order(step, Literals.LOCATE__TYPE, 2, ", or D4, whose sign is found")
          .ifPresent(n -> needs(step, Literals.LOCATE__VARY, "an A" + n + " point", n - 1));
    }
  }

  private void needs(Step step, EAttribute vary, String subject, int count) {
    int given = ((List<?>) step.eGet(vary)).size();
    if (given != count && given > 0) {
      findings.add(
          step,
          vary,
          "%s needs %s varied parameter%s, but %s named; name exactly %2$s"
              .formatted(
                  subject, count, count == 1 ? "" : "s", given + (given == 1 ? " is" : " are")));
    }
  }

  /** Returns the n of a type A_n, if the attribute is set and holds one. */
  private OptionalInt order(Step step, EAttribute attribute, int least, String otherTypes) {
    String type = (String) step.eGet(attribute);
    if (type == null || type.isEmpty()) {
      return OptionalInt.empty();
    }
    int order = type.matches("A[1-9]\\d{0,8}") ? Integer.parseInt(type.substring(1)) : 0;
    if (order >= least && order <= Limits.ORDER) {
      return OptionalInt.of(order);
    }
    findings.add(
        step,
        attribute,
        "%s is no type here; write A%s, A%s, … up to the limit A%s%s"
            .formatted(Wording.quote(type), least, least + 1, Limits.ORDER, otherTypes));
    return OptionalInt.empty();
  }

  private void checkRefine(Refine step) {
    findings.tolerance(step, Literals.REFINE__TOLERANCE);
    if (problem.getEquation() instanceof Potential) {
      findings.add(Issue.of(step, "a potential has no grid to refine; leave this out"));
    } else if (step.isSetTolerance() && !step.getGrids().isEmpty()) {
      findings.add(step, Literals.REFINE__TOLERANCE, "give grids or a tolerance, not both");
    } else if (problem.getDomain() instanceof Mesh) {
      if (step.getGrids().isEmpty()
          || !step.getGrids().stream().allMatch(grid -> grid.matches("\\d{1,2}"))) {
        findings.add(
            step,
            Literals.REFINE__GRIDS,
            "on a mesh, list numbers of subdivisions, such as 1 and 2");
      }
    } else {
      for (String grid : step.getGrids()) {
        ProblemRules.checkGrid(problem, step, Literals.REFINE__GRIDS, grid, findings);
      }
    }
  }

  private void checkExpect(Expect step) {
    findings.tolerance(step, Literals.EXPECT__TOLERANCE);
    findings.within(step, Literals.EXPECT__COUNT, 0, MAX_COUNT);
    if (step.getType() != null && !step.getType().matches("D4[+-]?|degenerate")) {
      order(step, Literals.EXPECT__TYPE, 1, ", or D4, D4+, D4- or degenerate");
    }
    Set<String> named = new HashSet<>();
    for (Near near : step.getValues()) {
      distinctParameter(near, Literals.NEAR__PARAMETER, near.getParameter(), named);
    }
    for (Assignment set : step.getAssignments()) {
      findings.add(Issue.of(set, "an expectation computes nothing; state values with <near>"));
    }
  }
}
