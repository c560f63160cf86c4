package org.cuspoid.continuation.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Signal.Course;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * Accounts for what happens within one step. Every eigenvalue or test that reaches zero must be
 * explained by a point located inside the step; otherwise the step may have jumped to another
 * curve, or hide two points, and has to be shortened.
 */
final class Detector {
  /** Below this length, what still cannot be resolved is taken as it is. */
  static final double FINEST_STEP = 1e-9;

  /** The next test has a pole where the kernel grows; only so short a step may ignore it. */
  private static final double STEP_OVER_POLE = 2e-3;

  private static final double STEP_OVER_TOUCH = 1e-3;

  /** At a fold of high order the parameter moves too little for its turn to be seen. */
  private static final double UPRIGHT = 1e-7;

  private static final double AT_ZERO = 1e-8;

  private final Target target;
  private final Newton newton;

  /** A mode's eigenvalue over one step. */
  private record Track(Mode from, Mode to, Course course) {}

  Detector(Target target, Newton newton) {
    this.target = target;
    this.newton = newton;
  }

  /** Returns the special point in a step, if there is one; throws if that cannot be told. */
  Optional<Root> inspect(Waypoint a, Waypoint b) throws NoConvergence {
    Chord chord = new Chord(a.position(), b.position(), a.scales());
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
    if (length >= FINEST_STEP && !isReadable(a, b, tracks, test, length)) {
      throw new NoConvergence("its tests change too fast to follow");
    }
    List<Track> suspects = tracks.isEmpty() && turns ? softest(a) : tracks;
    Optional<Root> root =
        suspects.isEmpty() ? testRoot(a, b, test, chord) : modeRoot(a, suspects, turns, chord);
    if (root.isPresent() && length >= FINEST_STEP && tracks.size() <= 1) {
      requireAlone(root.get(), suspects.isEmpty() ? test : suspects.getFirst().course(), turns);
    }
    boolean drifts = turns && tracks.isEmpty() && a.modes().stream().anyMatch(Mode::neutral);
    if (root.isEmpty() && !drifts) {
      throw new NoConvergence("a test or an eigenvalue reaches zero, but " + obstacle(a));
    }
    return root;
  }

  private String obstacle(Waypoint near) {
    try {
      near.scales()
          .energy()
          .gradientSeries(
              near.position().along(near.frame().active()[0]), target.system().order() + 2);
      return "no point could be located";
    } catch (NotSmoothException atKink) {
      return atKink.getMessage();
    }
  }

  /** Locates the special point at a curve's start or end, where no change of sign can show it. */
  Optional<Root> inspect(Waypoint end) {
    return locateAt(
        end,
        mode -> !mode.neutral() && isAtZero(mode.eigenvalue()),
        end.test().filter(Detector::isAtZero).isPresent());
  }

  /** Locates a point so degenerate that only the next one shows that it is special. */
  Optional<Root> inspectFlat(Waypoint start, Waypoint next) {
    return locateAt(
        start,
        mode ->
            mode.neutral() && next.mode(mode.index()).filter(later -> !later.neutral()).isPresent(),
        start.test().isEmpty() && next.test().isPresent());
  }

  private Optional<Root> locateAt(Waypoint end, Predicate<Mode> vanishes, boolean testVanishes) {
    List<double[]> vanishing = end.modes().stream().filter(vanishes).map(Mode::vector).toList();
    Predicate<Position> here = other -> end.scales().distance(end.position(), other) < 10 * AT_ZERO;
    if (!vanishing.isEmpty()) {
      DefiningSystem wider = target.system().widened(vanishing.size());
      return first(
          List.of(branching(wider), wider), end.position(), widen(end, vanishing), 1e-6, here);
    }
    if (testVanishes) {
      return first(nextOrders(), end.position(), end.frame(), 1e-6, here);
    }
    return Optional.empty();
  }

  /**
   * A simple zero accounts for a clean crossing only. Where the course is any other, the root must
   * be a multiple one, or else it has neighbours in the step.
   */
  private void requireAlone(Root root, Course course, boolean turns) throws NoConvergence {
    if (course == Course.CROSSES || root.convergedSlowly()) {
      return;
    }
    Verdict verdict = new Examiner(newton).examine(root).verdict();
    int simplest = target.system().order() + 1;
    boolean higher =
        verdict.type().family() != Singularity.Family.A || verdict.type().order() > simplest;
    // A pitchfork is a simple zero on its main branch, and a double one where the curve turns.
    boolean onMainBranch =
        target.system().kernel() == 0 && root.target().system().branches() && !turns;
    if (!higher || onMainBranch && verdict.kernelDimension() == 1) {
      throw new NoConvergence("several points lie too close together to be told apart");
    }
  }

  private static boolean isAtZero(Signal signal) {
    return signal.value() == 0 || Math.abs(signal.reach()) < AT_ZERO;
  }

  private boolean isReadable(
      Waypoint a, Waypoint b, List<Track> tracks, Course test, double length) {
    if (!watchedAllCrossings(a, b)) {
      return false;
    }
    if (tracks.isEmpty()) {
      return test != Course.UNRESOLVED || length < STEP_OVER_TOUCH;
    }
    boolean resolved = tracks.stream().noneMatch(track -> track.course() == Course.UNRESOLVED);
    return (resolved || length < STEP_OVER_TOUCH)
        && (test == Course.CLEAR || length < STEP_OVER_POLE);
  }

  private static boolean watchedAllCrossings(Waypoint a, Waypoint b) {
    return IntStream.range(
            Math.min(a.negative(), b.negative()), Math.max(a.negative(), b.negative()))
        .allMatch(index -> a.mode(index).isPresent() && b.mode(index).isPresent());
  }

  private static List<Track> tracks(Waypoint a, Waypoint b, double length) {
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

  private static List<Track> softest(Waypoint a) {
    return a.softest().map(mode -> new Track(mode, mode, Course.DIPS)).stream().toList();
  }

  /** Tells whether a curve of solutions turns back in its parameter. */
  private boolean turns(Waypoint a, Waypoint b) {
    int parameter = target.free()[0];
    return target.system().kernel() == 0
        && a.rate(parameter) < 0 != b.rate(parameter) < 0
        && Math.max(Math.abs(a.rate(parameter)), Math.abs(b.rate(parameter))) > 1e-9;
  }

  private Optional<Root> modeRoot(Waypoint a, List<Track> tracks, boolean turns, Chord chord) {
    Track track = tracks.getFirst();
    Signal from = track.from().eigenvalue();
    Signal to = track.to().eigenvalue();
    boolean crosses = from.isNegative() != to.isNegative();
    DefiningSystem wider = target.system().widened(tracks.size());
    List<DefiningSystem> systems;
    if (target.system().kernel() > 0) {
      systems = List.of(branching(wider), wider);
    } else if (tracks.size() == 1 && turns && crosses) {
      systems = List.of(wider, branching(wider));
    } else if (tracks.size() > 1 || Math.abs(a.rate(target.free()[0])) < UPRIGHT) {
      systems = List.of(branching(wider), wider);
    } else if (!turns && !crosses) {
      systems = List.of(branching(wider), wider.atOrder(3));
    } else {
      systems = List.of(branching(wider));
    }
    Frame frame = widen(a, tracks.stream().map(each -> each.from().vector()).toList());
    return within(systems, frame, chord, from.nearestZero(to, chord.length()));
  }

  private Optional<Root> testRoot(Waypoint a, Waypoint b, Course course, Chord chord) {
    if (course == Course.CLEAR) {
      return Optional.empty();
    }
    Signal from = a.test().orElseThrow();
    Signal to = b.test().orElseThrow();
    DefiningSystem own = target.system();
    List<DefiningSystem> systems =
        from.isNegative() != to.isNegative()
            ? nextOrders()
            : List.of(own.atOrder(own.order() + 2), branching(own.atOrder(own.order() + 2)));
    return within(systems, a.frame(), chord, from.nearestZero(to, chord.length()));
  }

  /** Under a mirror symmetry every other order is skipped, and the point is a branch point. */
  private List<DefiningSystem> nextOrders() {
    DefiningSystem own = target.system();
    DefiningSystem next = own.atOrder(own.order() + 1);
    return List.of(next, branching(next), branching(own.atOrder(own.order() + 3)));
  }

  private DefiningSystem branching(DefiningSystem system) {
    return system.branches() ? system : system.branching(target.free()[0]);
  }

  private Frame widen(Waypoint at, List<double[]> modes) {
    Stream<double[]> kernel = Arrays.stream(at.frame().active()).limit(target.system().kernel());
    double[][] pinned =
        Arrays.stream(at.frame().pinned()).filter(v -> !modes.contains(v)).toArray(double[][]::new);
    return new Frame(Stream.concat(kernel, modes.stream()).toArray(double[][]::new), pinned);
  }

  private Optional<Root> within(
      List<DefiningSystem> systems, Frame frame, Chord chord, double fraction) {
    return first(systems, chord.at(fraction), frame, chord.length() + 1e-8, chord::passesNear);
  }

  private Optional<Root> first(
      List<DefiningSystem> systems,
      Position guess,
      Frame frame,
      double radius,
      Predicate<Position> acceptable) {
    for (DefiningSystem system : new LinkedHashSet<>(systems)) {
      try {
        Root root = newton.solve(target.with(system), guess, frame, Limits.near(radius));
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
