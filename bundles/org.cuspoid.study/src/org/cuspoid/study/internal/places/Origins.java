package org.cuspoid.study.internal.places;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.Diagnostic.Severity;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.model.FormulaNames;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.internal.Problems;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.SavedPlace;
import org.cuspoid.model.study.Step;
import org.cuspoid.multilevel.provisional.place.Passage;
import org.cuspoid.multilevel.provisional.place.Place;
import org.cuspoid.multilevel.provisional.place.PlaceMetric;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;

/** Finds where a step starts: by its saved place if it has one, and otherwise by its reference. */
public final class Origins {
  private final Step step;
  private final StepResult source;
  private final SavedPlace saved;
  private final List<String> names;
  private final Place sought;
  private final PlaceMetric metric;

  /** The points and curves that were compared with the place, in their order. */
  private final Map<Passage, Candidate> candidates = new LinkedHashMap<>();

  /**
   * Where a step starts.
   *
   * @param note says so if that is not what the number names now, or not at its old resolution
   */
  public record Found(Origin origin, Optional<Diagnostic> note) {}

  /**
   * The solution of a point or curve that is nearest to the place.
   *
   * @param fits whether it is of the kind that was saved
   */
  private record Candidate(
      String reference,
      Singularity type,
      boolean fits,
      double[] parameters,
      Supplier<Origin> origin) {}

  /** Parts of the sentences about a place that is not found. */
  private enum Phrase implements Diagnostic.Kind {
    NEAREST(
        "The nearest is {0}, the {1} at {place}, whose parameters or state differ by {2:2} of their size."),
    NOTHING("{0} has nothing of that kind in the same parameters and fields."),
    MEND(
        "Undo the edit that moved it, or give the step another start. To take {0} as it is numbered now, remove the step's <place>; if the study lacks it, do so in the copy that run --save writes.");

    private final String pattern;

    Phrase(String pattern) {
      this.pattern = pattern;
    }

    @Override
    public Severity severity() {
      return Severity.NOTE;
    }

    @Override
    public String pattern() {
      return pattern;
    }
  }

  private Origins(Step step, StepResult source, Problem problem) {
    this.step = step;
    this.source = source;
    saved = step.getPlace();
    names = Problems.parameterNames(problem);
    sought = Places.of(saved, problem.getParameters(), FormulaNames.fields(problem));
    metric = ResultMetric.of(List.of(source), names.size());
  }

  /** Looks among the results of the step that a step starts from. */
  public static Found find(Step step, StepResult source, Problem problem) throws NoOrigin {
    if (References.place(step).isPresent()) {
      return new Origins(step, source, problem).search();
    }
    StepReference from = References.from(step).orElseThrow();
    return new Found(
        Selectors.resolve(from, source, Problems.parameterNames(problem)), Optional.empty());
  }

  private Found search() throws NoOrigin {
    if (saved.getHeld() == null) {
      source.points().forEach(this::compare);
    } else {
      source.curves().stream().filter(this::fits).filter(Origins::hasStates).forEach(this::compare);
    }
    List<Passage> through =
        Passage.through(
            candidates.keySet().stream().filter(each -> candidates.get(each).fits()).toList());
    if (through.size() != 1) {
      throw new NoOrigin(explain(through));
    }
    Passage passage = through.getFirst();
    Candidate found = candidates.get(passage);
    Origin origin = found.origin().get();
    if (passage.isExact() && found.reference().equals(step.getFrom())) {
      return new Found(origin, Optional.empty());
    }
    String now =
        (passage.isExact() || saved.getHeld() == null ? "" : "a point beside ") + found.reference();
    double[] where = origin instanceof Origin.OnCurve on ? on.parameters() : found.parameters();
    WorkflowKind kind = passage.hasMoved() ? WorkflowKind.PLACE_MOVED : WorkflowKind.PLACE_FOUND;
    return new Found(origin, Optional.of(kind.at(where, step.getFrom(), now, passage.distance())));
  }

  private void compare(PointResult point) {
    candidates.put(
        new Passage(sought, List.of(Places.of(point)), metric),
        new Candidate(
            point.id(),
            point.type(),
            isSaved(point.type()),
            point.parameters(),
            () -> new Origin.AtPoint(point)));
  }

  private void compare(CurveResult curve) {
    List<Place> samples =
        curve.samples().stream()
            .map(sample -> Place.of(sample.parameters(), sample.state().orElseThrow()))
            .toList();
    Passage passage = new Passage(sought, samples, metric);
    candidates.put(
        passage,
        new Candidate(
            curve.id() + "@" + passage.sample(),
            curve.type(),
            true,
            samples.get(passage.sample()).parameters(),
            () -> between(curve, passage)));
  }

  /** Gives the held parameter its saved value, which the step's first solve then keeps. */
  private Origin between(CurveResult curve, Passage passage) {
    IntFunction<Snapshot> states = index -> curve.samples().get(index).state().orElseThrow();
    Snapshot nearest = states.apply(passage.sample());
    double[][] values = new double[nearest.values().length][];
    Arrays.setAll(
        values, field -> passage.interpolate(index -> states.apply(index).values()[field]));
    double[] parameters = passage.interpolate(index -> curve.samples().get(index).parameters());
    int held = names.indexOf(saved.getHeld());
    parameters[held] = sought.parameters()[held];
    return new Origin.OnCurve(
        curve, parameters, new Snapshot(nearest.geometry(), nearest.fields(), values), held);
  }

  private boolean fits(CurveResult curve) {
    return isSaved(curve.type())
        && curve.vary().contains(saved.getHeld())
        && !curve.samples().isEmpty();
  }

  private boolean isSaved(Singularity type) {
    return type.label().equals(saved.getType());
  }

  private static boolean hasStates(CurveResult curve) {
    return curve.samples().stream().allMatch(sample -> sample.state().isPresent());
  }

  private Diagnostic explain(List<Passage> through) {
    Singularity type = Singularity.parse(saved.getType()).orElseThrow();
    Diagnostic mend = Phrase.MEND.with(step.getFrom());
    if (!through.isEmpty()) {
      List<String> rivals = through.stream().map(each -> candidates.get(each).reference()).toList();
      return WorkflowKind.PLACE_AMBIGUOUS.at(
          sought.parameters(), step.getFrom(), type, rivals, mend);
    }
    for (CurveResult curve : source.curves()) {
      if (fits(curve) && !hasStates(curve)) {
        return WorkflowKind.STATES_NOT_KEPT.with(curve.id());
      }
    }
    Diagnostic nearest =
        candidates.keySet().stream()
            .filter(each -> Double.isFinite(each.distance()))
            .min(Comparator.comparingDouble(Passage::distance))
            .map(this::describe)
            .orElse(Phrase.NOTHING.with(source.id()));
    return WorkflowKind.PLACE_LOST.at(sought.parameters(), step.getFrom(), type, nearest, mend);
  }

  private Diagnostic describe(Passage passage) {
    Candidate candidate = candidates.get(passage);
    return Phrase.NEAREST.at(
        candidate.parameters(), candidate.reference(), candidate.type(), passage.distance());
  }
}
