package org.cuspoid.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.cli.internal.Syntax.Pair;
import org.cuspoid.model.FormulaNames;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.internal.Wording;
import org.cuspoid.model.study.Axis;
import org.cuspoid.model.study.Ball;
import org.cuspoid.model.study.Boundary;
import org.cuspoid.model.study.BoundaryKind;
import org.cuspoid.model.study.Box;
import org.cuspoid.model.study.Continuous;
import org.cuspoid.model.study.Definition;
import org.cuspoid.model.study.Domain;
import org.cuspoid.model.study.Equation;
import org.cuspoid.model.study.Grid;
import org.cuspoid.model.study.Guess;
import org.cuspoid.model.study.Lagrangian;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Potential;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.StudyFactory;

/** Builds the model of a problem from options. What the model's validation checks is left to it. */
final class ProblemOptions {
  private static final StudyFactory MODEL = StudyFactory.eINSTANCE;

  private final Arguments arguments;
  private final Problem problem = MODEL.createProblem();

  private ProblemOptions(Arguments arguments) {
    this.arguments = arguments;
  }

  static Problem read(Arguments arguments) {
    return new ProblemOptions(arguments).build();
  }

  /** Gives parameters that a problem has already the values of --param. */
  static void override(Problem problem, Arguments arguments) {
    for (String item : arguments.items(Option.PARAM)) {
      Pair pair = Syntax.assignment(Option.PARAM, item);
      find(problem, Option.PARAM, pair.left()).setValue(Syntax.number(Option.PARAM, pair.right()));
    }
  }

  private Problem build() {
    problem.setEquation(equation());
    if (arguments.has(Option.DOMAIN) || !arguments.has(Option.POTENTIAL)) {
      problem.setDomain(domain(arguments.required(Option.DOMAIN)));
    }
    arguments.onlyWith(Option.DEGREE, problem.getDomain() instanceof Mesh, "--domain mesh:FILE");
    resolution();
    arguments.items(Option.PARAM).forEach(this::parameter);
    arguments.items(Option.VARY).forEach(this::range);
    arguments.items(Option.DEFINE).forEach(this::definition);
    arguments.all(Option.BOUNDARY).forEach(this::boundary);
    arguments.all(Option.GUESS).forEach(this::guesses);
    return problem;
  }

  private Equation equation() {
    List<Option> given =
        Stream.of(Option.SOURCE, Option.LAGRANGIAN, Option.POTENTIAL)
            .filter(arguments::has)
            .toList();
    if (given.size() != 1) {
      throw new BadInput(
          "give exactly one of --source, --lagrangian and --potential, as in\n  "
              + arguments.command().example());
    }
    arguments.onlyWith(Option.FIELDS, arguments.has(Option.LAGRANGIAN), "--lagrangian");
    arguments.onlyWith(Option.UNKNOWNS, arguments.has(Option.POTENTIAL), "--potential");
    Equation equation = MODEL.createSource();
    if (given.getFirst() == Option.LAGRANGIAN) {
      Lagrangian lagrangian = MODEL.createLagrangian();
      lagrangian.getFields().addAll(arguments.items(Option.FIELDS));
      equation = lagrangian;
    } else if (given.getFirst() == Option.POTENTIAL) {
      Potential potential = MODEL.createPotential();
      potential.getUnknowns().addAll(Syntax.split(arguments.required(Option.UNKNOWNS)));
      equation = potential;
    }
    equation.setFormula(arguments.required(given.getFirst()));
    return equation;
  }

  private Domain domain(String text) {
    Pair kind = Syntax.cut(text, ":");
    switch (kind.right().isEmpty() ? "" : kind.left()) {
      case "box" -> {
        Box box = MODEL.createBox();
        for (String item : Syntax.split(kind.right())) {
          Pair ends = Syntax.range(Option.DOMAIN, item);
          Axis axis = MODEL.createAxis();
          axis.setFrom(ends.left());
          axis.setTo(ends.right());
          box.getAxes().add(axis);
        }
        return box;
      }
      case "ball" -> {
        Ball ball = MODEL.createBall();
        ball.setDimension(Syntax.whole(Option.DOMAIN, kind.right()));
        return ball;
      }
      case "mesh" -> {
        Mesh mesh = MODEL.createMesh();
        mesh.setFile(kind.right());
        arguments
            .value(Option.DEGREE)
            .ifPresent(d -> mesh.setDegree(Syntax.whole(Option.DEGREE, d)));
        return mesh;
      }
      default ->
          throw new BadInput(
              Option.DOMAIN,
              "cannot read " + Wording.quote(text) + "; write box:0..1,0..1, ball:3 or mesh:FILE");
    }
  }

  private void resolution() {
    if (arguments.has(Option.GRID)) {
      arguments.onlyWith(
          Option.TOLERANCE,
          StudyOptions.refinesToLimit(arguments),
          "no --grid, or with --refine continuous");
      Grid grid = MODEL.createGrid();
      grid.setNodes(arguments.required(Option.GRID));
      problem.setResolution(grid);
    } else if (arguments.has(Option.TOLERANCE)) {
      Continuous continuous = MODEL.createContinuous();
      continuous.setTolerance(
          Syntax.number(Option.TOLERANCE, arguments.required(Option.TOLERANCE)));
      problem.setResolution(continuous);
    }
  }

  private void parameter(String item) {
    Pair pair = Syntax.assignment(Option.PARAM, item);
    Parameter parameter = MODEL.createParameter();
    parameter.setName(pair.left());
    parameter.setValue(Syntax.number(Option.PARAM, pair.right()));
    problem.getParameters().add(parameter);
  }

  private void range(String item) {
    Pair pair = Syntax.cut(item, "=");
    if (pair.left().isEmpty() || Character.isDigit(item.charAt(0))) {
      throw Syntax.malformed(Option.VARY, item, Option.VARY.label());
    }
    Parameter parameter = find(problem, Option.VARY, pair.left());
    if (item.contains("=")) {
      Pair ends = Syntax.range(Option.VARY, pair.right());
      parameter.setMin(Syntax.number(Option.VARY, ends.left()));
      parameter.setMax(Syntax.number(Option.VARY, ends.right()));
    }
  }

  private static Parameter find(Problem problem, Option option, String typed) {
    List<String> names = Problems.parameterNames(problem);
    String name = Syntax.declared(typed, names);
    if (!names.contains(name)) {
      String mend =
          option == Option.VARY ? "\n  To declare it, add --param " + name + "=VALUE." : "";
      throw new BadInput(option, Wording.unknown("parameter", name, names) + mend);
    }
    return problem.getParameters().stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  private void definition(String item) {
    Pair pair = Syntax.assignment(Option.DEFINE, item);
    Definition definition = MODEL.createDefinition();
    definition.setName(pair.left());
    definition.setFormula(pair.right());
    problem.getDefinitions().add(definition);
  }

  /** A mesh's name may hold an equals sign, so the cut is before the first word that is a kind. */
  private static Pair placeAndCondition(String text) {
    for (int at = text.indexOf('=', 1); at > 0; at = text.indexOf('=', at + 1)) {
      String condition = Values.strip(text.substring(at + 1));
      if (kind(Syntax.cut(condition, ":").left()) != null) {
        return new Pair(Values.strip(text.substring(0, at)), condition);
      }
    }
    return Syntax.assignment(Option.BOUNDARY, text);
  }

  private static BoundaryKind kind(String word) {
    return BoundaryKind.getByName(word.toLowerCase(Locale.ROOT));
  }

  private void boundary(String text) {
    Pair side = placeAndCondition(text);
    Pair condition = Syntax.cut(side.right(), ":");
    BoundaryKind kind = kind(condition.left());
    if (kind == null) {
      List<String> kinds = BoundaryKind.VALUES.stream().map(BoundaryKind::getName).toList();
      throw new BadInput(Option.BOUNDARY, Wording.unknown("kind", condition.left(), kinds));
    }
    Boundary boundary = MODEL.createBoundary();
    boundary.setWhere(side.left());
    boundary.setKind(kind);
    List<String> formulas =
        condition.right().isEmpty() ? List.of() : Syntax.split(condition.right());
    if (kind == BoundaryKind.ROBIN && !formulas.isEmpty()) {
      boundary.setCoefficient(formulas.getFirst());
      formulas = formulas.subList(1, formulas.size());
    }
    if (!formulas.isEmpty()) {
      // Commas separate the values of several fields; any other is for the formula to refuse.
      boundary.setValue(String.join(formulas.getFirst().contains("=") ? "; " : ",", formulas));
    }
    problem.getBoundaries().add(boundary);
  }

  private void guesses(String text) {
    List<String> fields = FormulaNames.fields(problem);
    if (!text.contains("=")) {
      List<String> items = Syntax.split(text);
      if (items.size() > 1 && fields.size() > 1) {
        String named =
            IntStream.range(0, Math.min(items.size(), fields.size()))
                .mapToObj(i -> fields.get(i) + "=" + items.get(i))
                .collect(Collectors.joining(","));
        throw new BadInput(
            Option.GUESS, "name each value, as in " + named + "; decimals take a point");
      }
      guess(Optional.empty(), text);
      return;
    }
    for (String item : Syntax.split(text)) {
      Pair pair = Syntax.assignment(Option.GUESS, item);
      guess(Optional.of(Syntax.declared(pair.left(), fields)), pair.right());
    }
  }

  private void guess(Optional<String> field, String formula) {
    Guess guess = MODEL.createGuess();
    field.ifPresent(guess::setField);
    guess.setFormula(formula);
    problem.getGuesses().add(guess);
  }
}
