package org.cuspoid.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.cuspoid.cli.internal.Syntax.Pair;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.study.At;
import org.cuspoid.model.study.Classify;
import org.cuspoid.model.study.Explore;
import org.cuspoid.model.study.Locate;
import org.cuspoid.model.study.Over;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Solutions;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyFactory;
import org.cuspoid.model.study.Sweep;

/** Builds the study that a command with a problem stands for. */
final class StudyOptions {
  private static final StudyFactory MODEL = StudyFactory.eINSTANCE;

  private final Arguments arguments;
  private final List<String> parameters;

  private StudyOptions(Arguments arguments, List<String> parameters) {
    this.arguments = arguments;
    this.parameters = parameters;
  }

  static Study read(Arguments arguments) {
    List<String> operands = arguments.operands();
    Study study = MODEL.createStudy();
    study.setProblem(ProblemOptions.read(arguments));
    study.setWorkflow(MODEL.createWorkflow());
    List<String> parameters = Problems.parameterNames(study.getProblem());
    study.getWorkflow().getSteps().addAll(new StudyOptions(arguments, parameters).steps(operands));
    return study;
  }

  static boolean refinesToLimit(Arguments arguments) {
    return arguments.all(Option.REFINE).contains("continuous");
  }

  private List<Step> steps(List<String> operands) {
    Step first =
        switch (arguments.command()) {
          case EXPLORE -> explore();
          case LOCATE -> locate(operands.getFirst());
          case CLASSIFY -> classify();
          case SOLUTIONS -> solutions();
          default -> throw new IllegalStateException(arguments.command() + " takes no problem");
        };
    first.setId(arguments.command().word());
    List<Step> steps =
        arguments.has(Option.REFINE) ? List.of(first, refine(first)) : List.of(first);
    return arguments.has(Option.SWEEP) ? List.of(sweep(steps)) : steps;
  }

  private Explore explore() {
    Explore explore = MODEL.createExplore();
    explore.getVary().addAll(varied());
    number(Option.MAX_U, explore::setMaxU);
    whole(Option.MAX_STEPS, explore::setMaxSteps);
    whole(Option.MAX_CURVES, explore::setMaxCurves);
    arguments.value(Option.UP_TO).map(Syntax::type).ifPresent(explore::setUpTo);
    explore.setDisconnected(arguments.has(Option.DISCONNECTED));
    for (String item : arguments.items(Option.AT)) {
      if (item.contains("=") || explore.getStops().isEmpty()) {
        At at = MODEL.createAt();
        at.setParameter(Syntax.declared(Syntax.assignment(Option.AT, item).left(), parameters));
        explore.getStops().add(at);
      }
      String value = item.substring(item.indexOf('=') + 1);
      explore.getStops().getLast().getValues().add(Syntax.number(Option.AT, value));
    }
    return explore;
  }

  private Locate locate(String type) {
    Locate locate = MODEL.createLocate();
    locate.setType(Syntax.type(type));
    locate.getVary().addAll(varied());
    return locate;
  }

  private Refine refine(Step source) {
    Refine refine = MODEL.createRefine();
    refine.setId("refine");
    refine.setFrom(source.getId());
    if (refinesToLimit(arguments)) {
      number(Option.TOLERANCE, refine::setTolerance);
    } else {
      refine.getGrids().addAll(arguments.items(Option.REFINE));
    }
    return refine;
  }

  private Classify classify() {
    Classify classify = MODEL.createClassify();
    whole(Option.MAX_ORDER, classify::setMaxOrder);
    return classify;
  }

  private Solutions solutions() {
    Solutions solutions = MODEL.createSolutions();
    number(Option.MAX_U, solutions::setMaxU);
    whole(Option.MAX_COUNT, solutions::setMaxCount);
    return solutions;
  }

  private Sweep sweep(List<Step> steps) {
    Sweep sweep = MODEL.createSweep();
    sweep.setId("sweep");
    sweep.getSteps().addAll(steps);
    for (String text : arguments.all(Option.SWEEP)) {
      Pair pair = Syntax.assignment(Option.SWEEP, text);
      Over over = MODEL.createOver();
      over.setParameter(Syntax.declared(pair.left(), parameters));
      if (pair.right().contains("..")) {
        Pair spaced = Syntax.cut(pair.right(), ":");
        if (spaced.right().isEmpty()) {
          throw new BadInput(Option.SWEEP, "add the number of values, as in " + text + ":11");
        }
        Pair ends = Syntax.range(Option.SWEEP, spaced.left());
        over.setFrom(Syntax.number(Option.SWEEP, ends.left()));
        over.setTo(Syntax.number(Option.SWEEP, ends.right()));
        over.setCount(Syntax.whole(Option.SWEEP, spaced.right()));
      } else {
        Syntax.split(pair.right())
            .forEach(v -> over.getValues().add(Syntax.number(Option.SWEEP, v)));
      }
      sweep.getRanges().add(over);
    }
    return sweep;
  }

  private List<String> varied() {
    arguments.required(Option.VARY);
    List<String> names = new ArrayList<>();
    arguments
        .items(Option.VARY)
        .forEach(item -> names.add(Syntax.declared(Syntax.cut(item, "=").left(), parameters)));
    return names;
  }

  private void number(Option option, DoubleConsumer target) {
    arguments.value(option).ifPresent(text -> target.accept(Syntax.number(option, text)));
  }

  private void whole(Option option, IntConsumer target) {
    arguments.value(option).ifPresent(text -> target.accept(Syntax.whole(option, text)));
  }
}
