package org.cuspoid.study.internal.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.internal.Values;
import org.cuspoid.model.study.Assignment;
import org.cuspoid.model.study.Expect;
import org.cuspoid.model.study.Over;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyFactory;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.store.FileNames;
import org.cuspoid.study.internal.store.ResultsException;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;
import org.cuspoid.study.result.SweepResult;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The cases of a sweep, numbered from 1. Each is a study of its own in a results folder of its own,
 * named by its values, so that machines need not share a lock and a longer list keeps old cases.
 */
final class Cases {
  private final Plan outer;
  private final Sweep sweep;
  private final List<String> swept = new ArrayList<>();
  private final List<double[]> axes = new ArrayList<>();

  Cases(Plan outer, Sweep sweep) {
    this.outer = outer;
    this.sweep = sweep;
    for (Over over : sweep.getRanges()) {
      swept.add(over.getParameter());
      // Adding zero makes the two zeros one.
      axes.add(values(over).map(value -> value + 0.0).distinct().toArray());
    }
  }

  /** Spaces a range in decimal arithmetic, so that 0..1 holds 0.3 and not a neighbour of it. */
  private static DoubleStream values(Over over) {
    if (!over.getValues().isEmpty()) {
      return over.getValues().stream().mapToDouble(Double::doubleValue);
    }
    BigDecimal from = BigDecimal.valueOf(over.getFrom());
    BigDecimal length = BigDecimal.valueOf(over.getTo()).subtract(from);
    BigDecimal gaps = BigDecimal.valueOf(over.getCount() - 1L);
    return IntStream.range(0, over.getCount())
        .mapToObj(i -> length.multiply(BigDecimal.valueOf(i)).divide(gaps, MathContext.DECIMAL128))
        .mapToDouble(offset -> from.add(offset).doubleValue());
  }

  String id() {
    return sweep.getId();
  }

  StudyJob job() {
    return outer.job();
  }

  int count() {
    return axes.stream().mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact);
  }

  double[] values(int number) {
    double[] values = new double[axes.size()];
    for (int axis = axes.size() - 1, rest = number - 1; axis >= 0; axis--) {
      values[axis] = axes.get(axis)[rest % axes.get(axis).length];
      rest /= axes.get(axis).length;
    }
    return values;
  }

  /** Returns the values as in l1=0.5,l2=3. */
  String label(int number) {
    double[] values = values(number);
    List<String> pairs = new ArrayList<>();
    for (int axis = 0; axis < values.length; axis++) {
      pairs.add(swept.get(axis) + "=" + Values.format(values[axis]));
    }
    return String.join(",", pairs);
  }

  /** Returns the starting values of all parameters in a case. */
  double[] parameters(int number) {
    return plan(number).problem().getParameters().stream()
        .mapToDouble(Parameter::getValue)
        .toArray();
  }

  /** Copies the model under a lock, because even reading EMF objects is not safe across threads. */
  synchronized Plan plan(int number) {
    Map<String, Double> settings = new LinkedHashMap<>();
    sweep.getAssignments().forEach(set -> settings.put(set.getParameter(), set.getValue()));
    double[] values = values(number);
    for (int axis = 0; axis < values.length; axis++) {
      settings.put(swept.get(axis), values[axis]);
    }
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setVersion(job().document().study().getVersion());
    study.setProblem(EcoreUtil.copy(outer.problem()));
    study.setWorkflow(StudyFactory.eINSTANCE.createWorkflow());
    study.getWorkflow().getSteps().addAll(EcoreUtil.copyAll(sweep.getSteps()));
    for (Parameter parameter : study.getProblem().getParameters()) {
      parameter.setValue(settings.getOrDefault(parameter.getName(), parameter.getValue()));
    }
    for (Step step : study.getWorkflow().getSteps()) {
      if (!(step instanceof Expect) && startsOutside(step)) {
        settings.forEach((name, value) -> assignIfAbsent(step, name, value));
      }
    }
    String name = id() + " " + label(number);
    return outer.nested(new StudyJob(StudyDocument.of(study), job().base(), folder(number), name));
  }

  private Optional<Path> folder(int number) {
    String cases = FileNames.distinct(id()) + ".cases";
    return job()
        .results()
        .map(results -> results.resolve(cases).resolve(FileNames.distinct(label(number))));
  }

  private boolean startsOutside(Step step) {
    return References.from(step).isPresent() && !References.startsInside(sweep, step);
  }

  private static void assignIfAbsent(Step step, String name, double value) {
    if (step.getAssignments().stream().noneMatch(set -> set.getParameter().equals(name))) {
      Assignment set = StudyFactory.eINSTANCE.createAssignment();
      set.setParameter(name);
      set.setValue(value);
      step.getAssignments().add(set);
    }
  }

  /** Returns the stored cases that ran to their end, well or not, by number. */
  SortedMap<Integer, SweepResult.Case> finished() throws IOException {
    SortedMap<Integer, SweepResult.Case> finished = new TreeMap<>();
    for (int number = 1, count = count(); number <= count; number++) {
      if (folder(number).filter(Files::isDirectory).isPresent()) {
        Plan plan = plan(number);
        try {
          List<StepResult> steps = plan.storedAndCurrent();
          if (steps.size() == plan.steps().size()) {
            summarise(number, steps).ifPresent(done -> finished.put(done.number(), done));
          }
        } catch (ResultsException e) {
          finished.put(number, failed(number, e.getMessage()));
        }
      }
    }
    return finished;
  }

  /** Returns what the steps of a case found, unless one was cut short. */
  Optional<SweepResult.Case> summarise(int number, List<StepResult> steps) {
    List<PointResult> points = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (StepResult step : steps) {
      if (step.status() == Status.FAILED) {
        failures.add(step.id() + ": " + step.notes().getLast());
      } else if (step.status() != Status.DONE) {
        return Optional.empty();
      }
      points.addAll(step.points());
    }
    return Optional.of(
        new SweepResult.Case(number, values(number), List.copyOf(points), List.copyOf(failures)));
  }

  SweepResult.Case failed(int number, String reason) {
    return new SweepResult.Case(number, values(number), List.of(), List.of(reason));
  }

  SweepResult result(Collection<SweepResult.Case> cases) {
    return new SweepResult(id(), List.copyOf(swept), List.copyOf(cases));
  }
}
