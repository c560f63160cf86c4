package org.cuspoid.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cuspoid.model.study.Axis;
import org.cuspoid.model.study.Ball;
import org.cuspoid.model.study.Boundary;
import org.cuspoid.model.study.BoundaryKind;
import org.cuspoid.model.study.Box;
import org.cuspoid.model.study.Definition;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Equation;
import org.cuspoid.model.study.Lagrangian;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Potential;
import org.cuspoid.model.study.Problem;

/** The names that the formulas of a problem may use, for checking and for completion. */
public final class FormulaNames {
  private static final List<String> CARTESIAN = List.of("x", "y", "z");

  private FormulaNames() {}

  /** Returns the names of the fields, or of the unknowns of a potential. */
  public static List<String> fields(Problem problem) {
    return switch (problem.getEquation()) {
      case Potential potential -> List.copyOf(potential.getUnknowns());
      case Lagrangian system when !system.getFields().isEmpty() -> List.copyOf(system.getFields());
      case null, default -> List.of("u");
    };
  }

  /** Returns the coordinates; all three for a mesh, whose dimension only its file tells. */
  public static List<String> coordinates(Problem problem) {
    if (problem.getEquation() instanceof Potential) {
      return List.of();
    }
    return switch (problem.getDomain()) {
      case Box box -> CARTESIAN.subList(0, Math.min(box.getAxes().size(), CARTESIAN.size()));
      case Ball ball -> List.of("x", "r");
      case null, default -> CARTESIAN;
    };
  }

  /** Returns the variables that the formulas of one element may depend on. */
  public static List<String> variables(Problem problem, Element holder) {
    List<String> names = new ArrayList<>();
    if (holder instanceof Equation || holder instanceof Definition) {
      names.addAll(fields(problem));
      if (problem.getEquation() instanceof Lagrangian) {
        for (String field : fields(problem)) {
          coordinates(problem).forEach(axis -> names.add(field + "_" + axis));
        }
      }
    }
    if (holder instanceof Boundary side && isFlux(side) && fields(problem).size() == 1) {
      names.addAll(fields(problem));
    }
    if (!(holder instanceof Axis)) {
      names.addAll(coordinates(problem));
    }
    problem.getParameters().stream()
        .map(Parameter::getName)
        .filter(Objects::nonNull)
        .forEach(names::add);
    List<String> defined = problem.getDefinitions().stream().map(Definition::getName).toList();
    return names.stream().distinct().filter(name -> !defined.contains(name)).toList();
  }

  private static boolean isFlux(Boundary side) {
    return side.getKind() == BoundaryKind.NEUMANN || side.getKind() == BoundaryKind.ROBIN;
  }

  /** Returns the variables and the definitions that the formulas of one element may name. */
  public static List<String> all(Problem problem, Element holder) {
    List<String> names = new ArrayList<>(variables(problem, holder));
    for (Definition definition : problem.getDefinitions()) {
      if (definition != holder && definition.getName() != null) {
        names.add(definition.getName());
      }
    }
    return names;
  }
}
