package org.cuspoid.continuation.internal.trace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Region.Stop;
import org.cuspoid.singularity.provisional.Position;

/** Makes one pseudo-arclength step, cut short where it meets the edge of the region. */
final class Stepper {
  /** In radians: the turn of the tangent, or of the kernel, that a step aims for. */
  private static final double AIMED_TURN = 0.12;

  private static final double PROBE = 3e-3;

  private final Target target;
  private final Region region;
  private final Newton newton;
  private final Surveyor surveyor;

  /**
   * A step that was made.
   *
   * @param growth the factor by which the next one may be longer
   * @param bound the bound of a parameter that it ends on
   */
  record Step(Waypoint end, double growth, Optional<Stop> bound, boolean atMaxNorm) {}

  Stepper(Target target, Region region, Newton newton) {
    this.target = target;
    this.region = region;
    this.newton = newton;
    surveyor = new Surveyor(target, newton.scales(), newton.slack());
  }

  Waypoint start(Position position, Frame frame, Position heading) throws NoConvergence {
    return surveyor.survey(position, frame, heading, Optional.empty());
  }

  /** Surveys a known point of the curve as the end of a step, so that α keeps its direction. */
  Waypoint arrive(Waypoint from, Position position) throws NoConvergence {
    Plane plane = new Plane(position, from.tangent());
    Frame frame = newton.solve(target, plane, from.frame(), Limits.near(1e-3)).frame();
    return surveyor.survey(position, frame, from.tangent(), Optional.of(from));
  }

  /**
   * Throws unless one curve leaves a point. Symmetry can make the roots of a system isolated, or a
   * surface, whatever the count of equations says.
   */
  void requireCurve(Waypoint point) throws NoConvergence {
    Position position = point.position();
    Frame frame = point.frame();
    if (!target.definesCurve()) {
      Plane plane = new Plane(position.plus(PROBE, point.tangent()), point.tangent());
      Root probe = newton.solve(target, plane, frame, Limits.near(PROBE));
      position = probe.position();
      frame = probe.frame();
    }
    if (target.system().kernel() > 0 && newton.linearise(target, position, frame).nullity() > 1) {
      throw new NoConvergence("such points do not form a single curve here");
    }
  }

  Step step(Waypoint from, double length) throws NoConvergence {
    Optional<Stop> bound = firstBound(from, from.position().plus(length, from.tangent()));
    Root root;
    // Aiming at the bound spares a corrector beyond it, where the formula may not exist.
    if (bound.isPresent() && Math.abs(from.rate(bound.get().parameter())) > 0.3) {
      Position beyond = from.position().plus(length, from.tangent());
      root = land(new Chord(from.position(), beyond, from.scales()), bound.get(), from.frame());
    } else {
      root = correct(from, length);
      bound = Optional.empty();
    }
    for (Optional<Stop> passed = firstBound(from, root.position());
        passed.isPresent();
        passed = firstBound(from, root.position())) {
      bound = passed;
      root =
          land(
              new Chord(from.position(), root.position(), from.scales()),
              passed.get(),
              root.frame());
    }
    boolean atMaxNorm = excess(root.position()) > 0;
    if (atMaxNorm) {
      bound = Optional.empty();
      root = landOnMaxNorm(from, root.position());
    }
    Waypoint end =
        surveyor.survey(root.position(), root.frame(), from.tangent(), Optional.of(from));
    double turn = turn(from, end);
    if (turn > 2 * AIMED_TURN) {
      throw new NoConvergence("the curve turns too sharply");
    }
    double most = root.iterations() > 4 ? 1 : 2;
    return new Step(end, Math.min(most, AIMED_TURN / turn), bound, atMaxNorm);
  }

  /**
   * Returns the bound that a point is on to within rounding, if its curve leads out there or only
   * tends to it.
   */
  Optional<Stop> leavingAt(Waypoint point, double length) {
    Position ahead = point.position().plus(length, point.tangent());
    return boundsAt(point)
        .filter(
            bound -> {
              int j = bound.parameter();
              double gap = bound.value() - point.position().parameters()[j];
              return region.passed(ahead, j, point.scales()).equals(Optional.of(bound))
                  || gap * point.rate(j) > 0
                      && Math.abs(gap) > 1e-3 * Region.ON_BOUND * point.scales().widths()[j];
            })
        .findFirst();
  }

  /**
   * Returns the point of the curve on a bound beside a point, unless it only tends to the bound.
   */
  Optional<Position> exactlyOn(Stop bound, Waypoint point) {
    Position on = point.position().withParameter(bound.parameter(), bound.value());
    if (Arrays.equals(on.parameters(), point.position().parameters())) {
      return Optional.of(on);
    }
    try {
      Target held = target.holding(bound.parameter());
      return Optional.of(newton.solve(held, on, point.frame(), Limits.near(1e-6)).position());
    } catch (NoConvergence asymptote) {
      return Optional.empty();
    }
  }

  /** Returns the bound that a point is on, if there is one. */
  Optional<Stop> boundAt(Waypoint point) {
    return boundsAt(point)
        .min(Comparator.comparingDouble(bound -> Math.abs(point.rate(bound.parameter()))));
  }

  private Stream<Stop> boundsAt(Waypoint point) {
    return Arrays.stream(target.free())
        .boxed()
        .flatMap(j -> Stream.of(new Stop(j, region.lower()[j]), new Stop(j, region.upper()[j])))
        .filter(bound -> isOn(point, bound));
  }

  /** Solves for the point of the curve along a chord at which a parameter has a value. */
  Root land(Chord chord, Stop stop, Frame frame) throws NoConvergence {
    Position guess =
        chord
            .at(fraction(chord.start(), chord.end(), stop))
            .withParameter(stop.parameter(), stop.value());
    Root root =
        newton.solve(target.holding(stop.parameter()), guess, frame, Limits.near(chord.length()));
    double fraction = chord.fractionOf(root.position());
    if (fraction <= 0 || chord.scales().distance(guess, root.position()) > 0.6 * chord.length()) {
      throw new NoConvergence("the curve runs along a bound");
    }
    return root;
  }

  private static boolean isOn(Waypoint point, Stop bound) {
    double gap = point.position().parameters()[bound.parameter()] - bound.value();
    return Math.abs(gap) <= Region.ON_BOUND * point.scales().widths()[bound.parameter()];
  }

  private Root correct(Waypoint from, double length) throws NoConvergence {
    Plane plane = new Plane(from.position().plus(length, from.tangent()), from.tangent());
    return newton.solve(target, plane, from.frame(), Limits.corrector(length));
  }

  private Optional<Stop> firstBound(Waypoint from, Position to) {
    return Arrays.stream(target.free())
        .mapToObj(j -> region.passed(to, j, from.scales()))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(bound -> fraction(from.position(), to, bound)));
  }

  private static double fraction(Position from, Position to, Stop stop) {
    double start = from.parameters()[stop.parameter()];
    return (stop.value() - start) / (to.parameters()[stop.parameter()] - start);
  }

  /** Returns by how much max |u| is past its limit, relative to that. */
  double excess(Position position) {
    if (Double.isInfinite(region.maxNorm())) {
      return -1;
    }
    return newton.scales().energy().maxNorm(position.state(), position.parameters())
            / region.maxNorm()
        - 1;
  }

  private Root landOnMaxNorm(Waypoint from, Position beyond) throws NoConvergence {
    double length =
        from.scales().dot(beyond.minus(from.position()), from.tangent(), from.position());
    try {
      double reached =
          new PegasusSolver(1e-14, 1e-13, 1e-12)
              .solve(40, each -> excessAfter(from, each), 0, length);
      return correct(from, reached);
    } catch (MathIllegalStateException | MathIllegalArgumentException failure) {
      throw new NoConvergence("the point at the largest max |u| was not found");
    }
  }

  private double excessAfter(Waypoint from, double length) {
    try {
      return excess(length == 0 ? from.position() : correct(from, length).position());
    } catch (NoConvergence failure) {
      throw new MathIllegalStateException();
    }
  }

  /** The largest of the angles between the tangents, the chord and the kernel vectors. */
  private double turn(Waypoint from, Waypoint to) {
    Position here = from.position();
    Position chord = to.position().minus(here);
    double turn = angle(from, from.tangent(), to.tangent());
    if (from.scales().norm(chord, here) > 1e-11) {
      turn = Math.max(turn, angle(from, chord, to.tangent()));
    }
    if (target.system().kernel() == 1) {
      Position before = from.scales().alongMode(from.frame().active()[0]);
      Position after = from.scales().alongMode(to.frame().active()[0]);
      turn = Math.max(turn, angle(from, before, after) / 2);
    }
    return turn;
  }

  private static double angle(Waypoint at, Position a, Position b) {
    Scales scales = at.scales();
    Position here = at.position();
    double cosine = scales.dot(a, b, here) / (scales.norm(a, here) * scales.norm(b, here));
    return Math.acos(Math.clamp(cosine, -1, 1));
  }
}
