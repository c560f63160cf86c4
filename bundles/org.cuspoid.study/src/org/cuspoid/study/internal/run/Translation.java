package org.cuspoid.study.internal.run;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Problem;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.model.Issue;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.study.Ball;
import org.cuspoid.model.study.Box;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Grid;
import org.cuspoid.model.study.Lagrangian;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Potential;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.StudyPackage.Literals;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.StudyJob;

/** Turns the model of a problem into the numerical one, and its faults back into issues. */
final class Translation {
  private final StudyJob job;
  private final org.cuspoid.model.study.Problem model;
  private final Problem problem;

  private Translation(StudyJob job) throws InvalidStudyException {
    this.job = job;
    model = job.document().study().getProblem();
    try {
      problem = build();
    } catch (ProblemException e) {
      throw invalid(e, model);
    } catch (InvalidPathException e) {
      throw invalid(Issue.of(model.getDomain(), Literals.MESH__FILE, "no path: " + e.getReason()));
    }
  }

  /** Translates a valid model, and checks the size of every grid before any step has run. */
  static Translation checked(StudyJob job) throws InvalidStudyException {
    Translation translation = new Translation(job);
    if (translation.model.getResolution() instanceof Grid grid) {
      translation.checkGrid(grid, grid.getNodes());
    }
    translation.checkGrids(job.document().study().getWorkflow().getSteps());
    return translation;
  }

  /** Reads backslashes as separators, so that a study written on Windows runs anywhere. */
  static Path meshFile(Path base, Mesh mesh) {
    return base.resolve(mesh.getFile().replace('\\', '/'));
  }

  Problem problem() {
    return problem;
  }

  /** Returns the problem in one line. */
  String describe() {
    String formula = model.getEquation().getFormula();
    List<String> parts = new ArrayList<>();
    String domain =
        switch (model.getDomain()) {
          case Box box ->
              " on "
                  + String.join(
                      " × ",
                      box.getAxes().stream()
                          .map(a -> "(" + a.getFrom() + ", " + a.getTo() + ")")
                          .toList());
          case Ball ball -> " in the unit ball of dimension " + ball.getDimension();
          case Mesh mesh -> " on " + mesh.getFile();
          case null, default -> "";
        };
    parts.add(
        switch (model.getEquation()) {
          case Potential potential -> "E = " + formula;
          case Lagrangian lagrangian -> "E = ∫ " + formula + domain;
          default -> "Δu " + (formula.startsWith("-") ? "" : "+ ") + formula + " = 0" + domain;
        });
    model.getDefinitions().forEach(each -> parts.add(each.getName() + " = " + each.getFormula()));
    return String.join(", ", parts);
  }

  private Problem build() {
    Problem.Builder builder = Problem.builder();
    builder.parameters(Problems.parameterNames(model));
    model.getDefinitions().forEach(each -> builder.define(each.getName(), each.getFormula()));
    String formula = model.getEquation().getFormula();
    switch (model.getEquation()) {
      case Potential potential -> builder.potential(formula, potential.getUnknowns());
      case Lagrangian lagrangian -> builder.lagrangian(formula, lagrangian.getFields());
      default -> builder.source(formula);
    }
    switch (model.getDomain()) {
      case Box box -> box.getAxes().forEach(axis -> builder.axis(axis.getFrom(), axis.getTo()));
      case Ball ball -> builder.ball(ball.getDimension());
      case Mesh mesh -> builder.mesh(meshFile(job.base(), mesh), mesh.getDegree());
      case null, default -> {}
    }
    for (org.cuspoid.model.study.Boundary side : model.getBoundaries()) {
      Boundary.Kind kind = Boundary.Kind.valueOf(side.getKind().name());
      builder.boundary(new Boundary(side.getWhere(), kind, side.getCoefficient(), side.getValue()));
    }
    Problem built = builder.build();
    Map<String, String> guess = new HashMap<>();
    model
        .getGuesses()
        .forEach(g -> guess.put(Objects.requireNonNullElse(g.getField(), ""), g.getFormula()));
    built.checkGuess(guess);
    return built;
  }

  private void checkGrids(List<Step> steps) throws InvalidStudyException {
    for (Step step : steps) {
      if (step instanceof Sweep sweep) {
        checkGrids(sweep.getSteps());
      } else if (step instanceof Refine refine) {
        for (String grid : refine.getGrids()) {
          checkGrid(refine, grid);
        }
      }
    }
  }

  private void checkGrid(Element holder, String grid) throws InvalidStudyException {
    try {
      if (problem.offersGrids()) {
        problem.unknownsOnGrid(Values.gridNodes(grid, problem.dimension()));
      } else if (Integer.parseInt(grid) >= problem.levels()) {
        String most = "the limit for this mesh is " + (problem.levels() - 1) + " subdivisions";
        throw new ProblemException(most + "; ask for fewer");
      }
    } catch (ProblemException e) {
      var feature = holder instanceof Grid ? Literals.GRID__NODES : Literals.REFINE__GRIDS;
      throw invalid(Issue.of(holder, feature, e.getMessage()));
    }
  }

  /** Reports a fault that showed in a step, at the study's own element and not at a plan's copy. */
  InvalidStudyException invalid(ProblemException fault, String step) {
    return invalid(fault, References.step(job.document().study(), step).orElseThrow());
  }

  /** Puts the issue at the part that a fault names, or else at the given element. */
  private InvalidStudyException invalid(ProblemException fault, Element fallback) {
    Element part =
        switch (fault.part()) {
          case PARAMETER -> item(model.getParameters(), fault.index());
          case DEFINITION -> item(model.getDefinitions(), fault.index());
          case BOUNDARY -> item(model.getBoundaries(), fault.index());
          case GUESS -> item(model.getGuesses(), 0);
          case EQUATION, FIELDS -> model.getEquation();
          case DOMAIN -> model.getDomain();
          case RESOLUTION -> fallback instanceof Refine ? fallback : model.getResolution();
          case OTHER -> fallback;
        };
    return invalid(Issue.of(part == null ? fallback : part, fault.getMessage()));
  }

  private InvalidStudyException invalid(Issue issue) {
    return new InvalidStudyException(List.of(job.document().locate(issue)));
  }

  private static Element item(List<? extends Element> items, int index) {
    return items.isEmpty() ? null : items.get(Math.clamp(index, 0, items.size() - 1));
  }
}
