package org.cuspoid.continuation.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.PointClassifier;
import org.cuspoid.continuation.internal.trace.TestFunction.Course;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SamePoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Path;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Catalogue;
import org.cuspoid.singularity.provisional.Catalogue.Symptom;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * Accounts for what happens within one step. Every eigenvalue or test that reaches zero must be
 * explained by a point located inside the step; otherwise the step may have jumped to another
 * curve, or hide two points, and has to be shortened.
 */
record Detector(ExtendedSystem extended, Newton newton) {

  /** A mode's eigenvalue over one step. */
  private record Track(Mode from, Mode to, Course course) {}

  /** Returns the special point in a step, if there is one; throws if that cannot be told. */
  Optional<Root> inspect(CurvePoint a, CurvePoint b) throws NoConvergence {
    Chord chord = new Chord(a.position(), b.position(), a.metric());
    double length = chord.length();
    List<Track> tracks = tracks(a, b, length);
    Course test =
        a.test()
            .flatMap(from -> b.test().map(to -> from.courseTo(to, length)))
            .orElse(Course.CLEAR);
    boolean turns = turns(a, b);
    if (tracks.isEmpty() && test == Course.CLEAR && !turns && watchedAllCrossings(a, b)) {
      return Optional.empty();
    }
    if (length >= Tolerances.FINEST_STEP && !isReadable(a, b, tracks, test, length)) {
      throw new NoConvergence(Cause.FAST_TESTS);
    }
    List<Track> suspects = tracks.isEmpty() && turns ? softest(a) : tracks;
    Optional<Root> root =
        suspects.isEmpty() ? testRoot(a, b, test, chord) : modeRoot(a, suspects, turns, chord);
    if (root.isPresent() && length >= Tolerances.FINEST_STEP && tracks.size() <= 1) {
      requireAlone(root.get(), suspects.isEmpty() ? test : suspects.getFirst().course(), turns);
    }
    boolean drifts = turns && tracks.isEmpty() && a.modes().stream().anyMatch(Mode::neutral);
    if (root.isEmpty() && !drifts) {
      throw new NoConvergence(Cause.UNEXPLAINED_ZERO, obstacle(a));
    }
    return root;
  }

  private Diagnostic obstacle(CurvePoint near) {
    try {
      Path along = near.position().along(near.bordering().vectors()[0]);
      near.metric().energy().gradientSeries(along, extended.order() + 2);
      return Cause.NOT_LOCATED.with();
    } catch (NotSmoothException atKink) {
      return new NoConvergence(atKink).reason();
    }
  }

  /** Locates the special point at a curve's start or end, where no change of sign can show it. */
  Optional<Root> inspect(CurvePoint end) {
    return locateAt(
        end,
        mode -> !mode.neutral() && isAtZero(mode.eigenvalue()),
        end.test().filter(Detector::isAtZero).isPresent());
  }

  /** Locates a point so degenerate that only the next one shows that it is special. */
  Optional<Root> inspectFlat(CurvePoint start, CurvePoint next) {
    return locateAt(
        start,
        mode ->
            mode.neutral() && next.mode(mode.index()).filter(later -> !later.neutral()).isPresent(),
        start.test().isEmpty() && next.test().isPresent());
  }

  private Optional<Root> locateAt(CurvePoint end, Predicate<Mode> vanishes, boolean testVanishes) {
    List<double[]> vanishing = end.modes().stream().filter(vanishes).map(Mode::vector).toList();
    if (vanishing.isEmpty() && !testVanishes) {
      return Optional.empty();
    }
    Symptom symptom = vanishing.isEmpty() ? Symptom.TEST_CROSSING : Symptom.WIDENING;
    Predicate<Position> here =
        other ->
            SamePoint.explains(
                Tolerances.CURVE_ERROR, end.metric().distance(end.position(), other));
    return first(symptom, vanishing, end, end.position(), Tolerances.STAGNATION, here);
  }

  /**
   * A simple zero accounts for a clean crossing only. Where the course is any other, the root must
   * be a multiple one, or else it has neighbours in the step.
   */
  private void requireAlone(Root root, Course course, boolean turns) throws NoConvergence {
    if (course == Course.CROSSES || root.convergedSlowly()) {
      return;
    }
    Verdict verdict = new PointClassifier(newton).examine(root).verdict();
    int simplest = extended.order() + 1;
    boolean higher =
        verdict.type().family() != Singularity.Family.A || verdict.type().order() > simplest;
    // A pitchfork is a simple zero on its main branch, and a double one where the curve turns.
    boolean onMainBranch = extended.kernel() == 0 && root.extended().system().branches() && !turns;
    if (!higher || onMainBranch && verdict.kernelDimension() == 1) {
      throw new NoConvergence(Cause.CROWDED_POINTS);
    }
  }

  private static boolean isAtZero(TestFunction function) {
    return function.value() == 0 || Math.abs(function.reach()) < Tolerances.CURVE_ERROR;
  }

  private boolean isReadable(
      CurvePoint a, CurvePoint b, List<Track> tracks, Course test, double length) {
    if (!watchedAllCrossings(a, b)) {
      return false;
    }
    if (tracks.isEmpty()) {
      return test != Course.UNRESOLVED || length < Tolerances.STEP_OVER_TOUCH;
    }
    boolean resolved = tracks.stream().noneMatch(track -> track.course() == Course.UNRESOLVED);
    return (resolved || length < Tolerances.STEP_OVER_TOUCH)
        && (test == Course.CLEAR || length < Tolerances.STEP_OVER_POLE);
  }

  private static boolean watchedAllCrossings(CurvePoint a, CurvePoint b) {
    return IntStream.range(
            Math.min(a.negative(), b.negative()), Math.max(a.negative(), b.negative()))
        .allMatch(index -> a.mode(index).isPresent() && b.mode(index).isPresent());
  }

  private static List<Track> tracks(CurvePoint a, CurvePoint b, double length) {
    List<Track> tracks = new ArrayList<>();
    for (Mode from : a.modes()) {
      b.successor(from, a)
          .filter(to -> !from.neutral() && !to.neutral())
          .map(to -> new Track(from, to, from.eigenvalue().courseTo(to.eigenvalue(), length)))
          .filter(track -> track.course() != Course.CLEAR)
          .ifPresent(tracks::add);
    }
    return tracks;
  }

  private static List<Track> softest(CurvePoint a) {
    return a.softest().map(mode -> new Track(mode, mode, Course.DIPS)).stream().toList();
  }

  /** Tells whether a curve of solutions turns back in its parameter. */
  private boolean turns(CurvePoint a, CurvePoint b) {
    int parameter = extended.free()[0];
    // Right on a fold, rounding gives the rate and the eigenvalue signs that need not agree.
    boolean onFold =
        Math.abs(a.rate(parameter)) < Tolerances.ROUNDED_RATE
            && a.softest().filter(mode -> isAtZero(mode.eigenvalue())).isPresent();
    return extended.kernel() == 0
        && (onFold ? a.negative() != b.negative() : a.rate(parameter) < 0 != b.rate(parameter) < 0)
        && Math.max(Math.abs(a.rate(parameter)), Math.abs(b.rate(parameter)))
            > Tolerances.ROUNDED_RATE;
  }

  private Optional<Root> modeRoot(CurvePoint a, List<Track> tracks, boolean turns, Chord chord) {
    Track track = tracks.getFirst();
    TestFunction from = track.from().eigenvalue();
    TestFunction to = track.to().eigenvalue();
    boolean crosses = from.isNegative() != to.isNegative();
    Symptom symptom;
    if (extended.kernel() == 0 && tracks.size() == 1 && turns && crosses) {
      symptom = Symptom.FOLDING;
    } else if (extended.kernel() > 0
        || tracks.size() > 1
        || Math.abs(a.rate(extended.free()[0])) < Tolerances.UPRIGHT_RATE) {
      symptom = Symptom.WIDENING;
    } else {
      symptom = turns || crosses ? Symptom.CROSSING : Symptom.TOUCHING;
    }
    List<double[]> modes = tracks.stream().map(each -> each.from().vector()).toList();
    return within(symptom, modes, a, chord, from.nearestZero(to, chord.length()));
  }

  private Optional<Root> testRoot(CurvePoint a, CurvePoint b, Course course, Chord chord) {
    if (course == Course.CLEAR) {
      return Optional.empty();
    }
    TestFunction from = a.test().orElseThrow();
    TestFunction to = b.test().orElseThrow();
    Symptom symptom =
        from.isNegative() != to.isNegative() ? Symptom.TEST_CROSSING : Symptom.TEST_TOUCHING;
    return within(symptom, List.of(), a, chord, from.nearestZero(to, chord.length()));
  }

  private Bordering widen(CurvePoint at, List<double[]> modes) {
    Stream<double[]> kernel = Arrays.stream(at.bordering().vectors()).limit(extended.kernel());
    double[][] held =
        Arrays.stream(at.bordering().phaseConditions())
            .filter(v -> !modes.contains(v))
            .toArray(double[][]::new);
    return new Bordering(Stream.concat(kernel, modes.stream()).toArray(double[][]::new), held);
  }

  private Optional<Root> within(
      Symptom symptom, List<double[]> modes, CurvePoint from, Chord chord, double fraction) {
    double radius = chord.length() + chord.error();
    return first(symptom, modes, from, chord.at(fraction), radius, chord::passesNear);
  }

  /** Returns the first acceptable root among the systems that the catalogue has for a symptom. */
  private Optional<Root> first(
      Symptom symptom,
      List<double[]> modes,
      CurvePoint near,
      Position guess,
      double radius,
      Predicate<Position> acceptable) {
    Bordering bordering = widen(near, modes);
    for (DefiningSystem system :
        Catalogue.bordering(extended.system(), symptom, modes.size(), extended.free()[0])) {
      try {
        Root root = newton.solve(extended.with(system), guess, bordering, Limits.near(radius));
        if (acceptable.test(root.position())) {
          return Optional.of(root);
        }
      } catch (NoConvergence notThisKind) {
        continue;
      }
    }
    return Optional.empty();
  }
}
