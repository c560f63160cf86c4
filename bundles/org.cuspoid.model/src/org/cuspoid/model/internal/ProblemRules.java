package org.cuspoid.model.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuspoid.formula.Scope;
import org.cuspoid.model.FormulaNames;
import org.cuspoid.model.Issue;
import org.cuspoid.model.Limits;
import org.cuspoid.model.study.Ball;
import org.cuspoid.model.study.Boundary;
import org.cuspoid.model.study.BoundaryKind;
import org.cuspoid.model.study.Box;
import org.cuspoid.model.study.Continuous;
import org.cuspoid.model.study.Definition;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Grid;
import org.cuspoid.model.study.Guess;
import org.cuspoid.model.study.Lagrangian;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Potential;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;

/** The rules on a problem: its names, domain, boundary conditions and resolution. */
public final class ProblemRules {
  private static final int MAX_AXES = 3;

  private final Problem problem;
  private final Findings findings;

  /** Prepares to check a problem. */
  public ProblemRules(Problem problem, Findings findings) {
    this.problem = problem;
    this.findings = findings;
  }

  /** Checks every part. */
  public void check() {
    if (isPastLimit(problem.getParameters(), "parameters; write the fixed ones as numbers")
        || isPastLimit(problem.getDefinitions(), "definitions; write the short ones out")) {
      return;
    }
    if (FormulaNames.fields(problem).size() > Limits.UNKNOWNS) {
      findings.add(
          Issue.of(problem.getEquation(), "the limit is " + Limits.UNKNOWNS + " unknowns"));
      return;
    }
    checkNames();
    if (problem.getEquation() instanceof Potential) {
      checkPotential();
    } else {
      checkDomain();
      checkResolution();
      problem.getBoundaries().forEach(this::checkBoundary);
    }
    List<String> fields = FormulaNames.fields(problem);
    Set<String> guessed = new HashSet<>();
    for (Guess guess : problem.getGuesses()) {
      if (guess.getField() != null && !fields.contains(guess.getField())) {
        findings.add(
            guess, Literals.GUESS__FIELD, Wording.unknown("field", guess.getField(), fields));
      }
      if (!guessed.add(guess.getField())) {
        findings.add(guess, Literals.GUESS__FIELD, "this field has a guess already; remove one");
      }
    }
    if (problem.getEquation() != null) {
      new FormulaRules(problem, findings).check(problem);
    }
  }

  private boolean isPastLimit(List<? extends Element> declared, String nounAndMend) {
    boolean past = declared.size() > Limits.PARAMETERS;
    if (past) {
      String message = "the limit is " + Limits.PARAMETERS + " " + nounAndMend;
      findings.add(Issue.of(declared.get(Limits.PARAMETERS), message));
    }
    return past;
  }

  private void checkNames() {
    // A mesh may have two coordinates or three, and on a ball r is only another name for x.
    List<String> coordinates =
        FormulaNames.coordinates(problem).stream()
            .limit(
                problem.getDomain() instanceof Box
                    ? MAX_AXES
                    : problem.getDomain() instanceof Ball ? 1 : 2)
            .toList();
    Set<String> taken = new HashSet<>(coordinates);
    switch (problem.getEquation()) {
      case Potential potential ->
          potential
              .getUnknowns()
              .forEach(n -> declare(potential, Literals.POTENTIAL__UNKNOWNS, n, taken));
      case Lagrangian system -> {
        for (String field : FormulaNames.fields(problem)) {
          declare(system, Literals.LAGRANGIAN__FIELDS, field, taken);
          coordinates.forEach(axis -> taken.add(field + "_" + axis));
        }
      }
      case null, default -> taken.add("u");
    }
    for (Parameter parameter : problem.getParameters()) {
      declare(parameter, Literals.PARAMETER__NAME, parameter.getName(), taken);
      if (parameter.isSetMin()
          && parameter.isSetMax()
          && parameter.getMin() >= parameter.getMax()) {
        findings.add(
            parameter,
            Literals.PARAMETER__MAX,
            "the range of " + parameter.getName() + " is empty; put its lower end first");
      }
    }
    for (Definition definition : problem.getDefinitions()) {
      declare(definition, Literals.DEFINITION__NAME, definition.getName(), taken);
    }
  }

  private void declare(Element element, EAttribute attribute, String name, Set<String> taken) {
    if (name == null || name.isBlank()) {
      return;
    }
    Scope.nameFault(name).ifPresent(fault -> findings.add(element, attribute, fault));
    if (!taken.add(name)) {
      findings.add(
          element,
          attribute,
          Wording.quote(name)
              + " already names a coordinate, field, parameter or definition; choose another name");
    }
  }

  private void checkPotential() {
    List<Element> spatial = new ArrayList<>(problem.getBoundaries());
    spatial.add(problem.getDomain());
    spatial.add(problem.getResolution());
    for (Element element : spatial) {
      if (element != null) {
        findings.add(Issue.of(element, "a potential has no domain, boundary or grid; remove this"));
      }
    }
  }

  private void checkDomain() {
    switch (problem.getDomain()) {
      case Box box when box.getAxes().size() > MAX_AXES ->
          findings.add(box, Literals.BOX__AXES, "the limit is three axes; remove the rest");
      case Ball ball -> findings.within(ball, Literals.BALL__DIMENSION, 1, Integer.MAX_VALUE);
      case Mesh mesh -> findings.within(mesh, Literals.MESH__DEGREE, 1, 2);
      case null ->
          findings.add(
              problem, Literals.PROBLEM__DOMAIN, Wording.missing(Literals.PROBLEM__DOMAIN));
      default -> {}
    }
  }

  private void checkResolution() {
    if (problem.getDomain() instanceof Mesh && problem.getResolution() != null) {
      findings.add(
          Issue.of(
              problem.getResolution(),
              "a mesh sets its own resolution; remove this, and refine to subdivide the mesh"));
    } else if (problem.getResolution() instanceof Continuous continuous) {
      findings.tolerance(continuous, Literals.CONTINUOUS__TOLERANCE);
    } else if (problem.getResolution() instanceof Grid grid && grid.getNodes() != null) {
      checkGrid(problem, grid, Literals.GRID__NODES, grid.getNodes(), findings);
    }
  }

  static void checkGrid(
      Problem problem, Element element, EAttribute attribute, String nodes, Findings findings) {
    int axes = Problems.axes(problem);
    try {
      Values.gridNodes(nodes, Math.max(axes, 1));
    } catch (IllegalArgumentException e) {
      findings.add(element, attribute, e.getMessage());
    }
  }

  private void checkBoundary(Boundary boundary) {

    boolean robin = boundary.getKind() == BoundaryKind.ROBIN;
    if (robin != (boundary.getCoefficient() != null)) {
      findings.add(
          boundary,
          Literals.BOUNDARY__COEFFICIENT,
          robin
              ? "a Robin condition ∂u/∂n + A u = G needs its coefficient A"
              : "only a Robin condition has a coefficient; remove it");
    }
    if (boundary.getKind() == BoundaryKind.PERIODIC && boundary.getValue() != null) {
      findings.add(boundary, Literals.BOUNDARY__VALUE, "a periodic side has no value; remove it");
    }
    if (problem.getDomain() instanceof Box && boundary.getWhere() != null) {
      List<String> sides = new ArrayList<>(List.of("all"));
      FormulaNames.coordinates(problem).forEach(x -> sides.addAll(List.of(x + "min", x + "max")));
      if (!sides.contains(boundary.getWhere())) {
        findings.add(
            boundary,
            Literals.BOUNDARY__WHERE,
            "this box has no side "
                + Wording.quote(boundary.getWhere())
                + "; write "
                + Wording.either(sides));
      }
    }
  }
}
