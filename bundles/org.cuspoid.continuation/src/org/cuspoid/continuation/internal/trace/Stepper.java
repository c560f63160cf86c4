package org.cuspoid.continuation.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Region;
import org.cuspoid.continuation.provisional.Region.Stop;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.singularity.provisional.Position;

/** Makes one pseudo-arclength step, cut short where it meets the edge of the region. */
final class Stepper {

  private final ExtendedSystem extended;
  private final Region region;
  private final Newton newton;
  private final TestFunctionEvaluator evaluator;

  /**
   * A step that was made.
   *
   * @param growth the factor by which the next one may be longer
   * @param bound the bound of a parameter that it ends on
   */
  record Step(CurvePoint end, double growth, Optional<Stop> bound, boolean atMaxNorm) {}

  Stepper(ExtendedSystem extended, Region region, Newton newton) {
    this.extended = extended;
    this.region = region;
    this.newton = newton;
    evaluator = new TestFunctionEvaluator(extended, newton.metric());
  }

  CurvePoint start(Root root, Position heading) throws NoConvergence {
    return evaluator.evaluate(root.position(), root.bordering(), heading, Optional.empty());
  }

  /** Corrects the end of a step that was made at another resolution, as if it were a predictor. */
  Optional<CurvePoint> enter(Chord step, Bordering bordering) {
    Position heading = step.end().minus(step.start());
    Plane plane = new Plane(step.end(), heading);
    try {
      Root root = newton.solve(extended, plane, bordering, Limits.corrector(step.length()));
      CurvePoint there = start(root, heading.times(1 / step.length()));
      return Optional.of(there).filter(any -> region.contains(there.position(), there.metric()));
    } catch (NoConvergence tooFar) {
      return Optional.empty();
    }
  }

  /** Takes a known point of the curve as the end of a step, so that α keeps its direction. */
  CurvePoint arrive(CurvePoint from, Position position) throws NoConvergence {
    Plane plane = new Plane(position, from.tangent());
    Limits limits = Limits.near(Tolerances.NEIGHBOURHOOD);
    Bordering bordering = newton.solve(extended, plane, from.bordering(), limits).bordering();
    return evaluator.evaluate(position, bordering, from.tangent(), Optional.of(from));
  }

  /**
   * Throws unless one curve leaves a point. Symmetry can make the roots of a system isolated, or a
   * surface, whatever the count of equations says.
   */
  void requireCurve(CurvePoint point) throws NoConvergence {
    Position position = point.position();
    Bordering bordering = point.bordering();
    if (!extended.definesCurve()) {
      Plane plane =
          new Plane(position.plus(Tolerances.CURVE_PROBE, point.tangent()), point.tangent());
      Root probe = newton.solve(extended, plane, bordering, Limits.near(Tolerances.CURVE_PROBE));
      position = probe.position();
      bordering = probe.bordering();
    }
    if (extended.kernel() > 0 && newton.linearise(extended, position, bordering).nullity() > 1) {
      throw new NoConvergence(Cause.NO_SINGLE_CURVE);
    }
  }

  Step step(CurvePoint from, double length) throws NoConvergence {
    Optional<Stop> bound = firstBound(from, from.position().plus(length, from.tangent()));
    Root root;
    // Aiming at the bound spares a corrector beyond it, where the formula may not exist.
    if (bound.isPresent() && Math.abs(from.rate(bound.get().parameter())) > Tolerances.STEEP_RATE) {
      Position beyond = from.position().plus(length, from.tangent());
      root = land(new Chord(from.position(), beyond, from.metric()), bound.get(), from.bordering());
    } else {
      root = correct(from, length);
      bound = Optional.empty();
    }
    for (Optional<Stop> passed = firstBound(from, root.position());
        passed.isPresent();
        passed = firstBound(from, root.position())) {
      bound = passed;
      Chord chord = new Chord(from.position(), root.position(), from.metric());
      root = land(chord, passed.get(), root.bordering());
    }
    boolean atMaxNorm = excess(root.position()) > 0;
    if (atMaxNorm) {
      bound = Optional.empty();
      root = landOnMaxNorm(from, root.position());
    }
    CurvePoint end =
        evaluator.evaluate(root.position(), root.bordering(), from.tangent(), Optional.of(from));
    double turn = turn(from, end);
    if (turn > 2 * Tolerances.AIMED_TURN) {
      throw new NoConvergence(Cause.SHARP_TURN);
    }
    double most = 2 * root.iterations() > Tolerances.CORRECTOR_ITERATIONS ? 1 : 2;
    return new Step(end, Math.min(most, Tolerances.AIMED_TURN / turn), bound, atMaxNorm);
  }

  /**
   * Returns the bound that a point is on to within rounding, if its curve leads out there or only
   * tends to it.
   */
  Optional<Stop> leavingAt(CurvePoint point, double length) {
    Position ahead = point.position().plus(length, point.tangent());
    return boundsAt(point)
        .filter(
            bound -> {
              int j = bound.parameter();
              double gap = bound.value() - point.position().parameters()[j];
              return region.passed(ahead, j, point.metric()).equals(Optional.of(bound))
                  || gap * point.rate(j) > 0
                      && Math.abs(gap) > Tolerances.ROUNDED_ZERO * point.metric().widths()[j];
            })
        .findFirst();
  }

  /**
   * Returns the point of the curve on a bound beside a point, unless it only tends to the bound.
   */
  Optional<Root> exactlyOn(Stop bound, Root point) {
    Position on = point.position().withParameter(bound.parameter(), bound.value());
    if (Arrays.equals(on.parameters(), point.position().parameters())) {
      return Optional.of(point);
    }
    try {
      ExtendedSystem held = extended.holding(bound.parameter());
      return Optional.of(
          newton.solve(held, on, point.bordering(), Limits.near(Tolerances.STAGNATION)));
    } catch (NoConvergence asymptote) {
      return Optional.empty();
    }
  }

  /** Returns the bound that a point is on, if there is one. */
  Optional<Stop> boundAt(CurvePoint point) {
    return boundsAt(point)
        .min(Comparator.comparingDouble(bound -> Math.abs(point.rate(bound.parameter()))));
  }

  private Stream<Stop> boundsAt(CurvePoint point) {
    return Arrays.stream(extended.free())
        .boxed()
        .flatMap(j -> Stream.of(new Stop(j, region.lower()[j]), new Stop(j, region.upper()[j])))
        .filter(bound -> isOn(point, bound));
  }

  /** Returns the solutions that the region asks for along a chord, in order. */
  List<Root> stopsOn(Chord chord, Bordering bordering) throws NoConvergence {
    List<Root> roots = new ArrayList<>();
    for (Stop stop : region.stops()) {
      double before = chord.start().parameters()[stop.parameter()] - stop.value();
      double after = chord.end().parameters()[stop.parameter()] - stop.value();
      if (before != 0 && Math.signum(before) != Math.signum(after)) {
        roots.add(land(chord, stop, bordering));
      }
    }
    roots.sort(Comparator.comparingDouble(root -> chord.fractionOf(root.position())));
    return roots;
  }

  /** Solves for the point of the curve along a chord at which a parameter has a value. */
  private Root land(Chord chord, Stop stop, Bordering bordering) throws NoConvergence {
    Position guess =
        chord
            .at(fraction(chord.start(), chord.end(), stop))
            .withParameter(stop.parameter(), stop.value());
    Root root =
        newton.solve(
            extended.holding(stop.parameter()), guess, bordering, Limits.near(chord.length()));
    double fraction = chord.fractionOf(root.position());
    if (fraction <= 0
        || chord.metric().distance(guess, root.position())
            > 2 * Tolerances.CORRECTOR_RADIUS * chord.length()) {
      throw new NoConvergence(Cause.ALONG_BOUND);
    }
    return root;
  }

  private static boolean isOn(CurvePoint point, Stop bound) {
    double gap = point.position().parameters()[bound.parameter()] - bound.value();
    return Math.abs(gap) <= Tolerances.ON_BOUND * point.metric().widths()[bound.parameter()];
  }

  private Root correct(CurvePoint from, double length) throws NoConvergence {
    Plane plane = new Plane(from.position().plus(length, from.tangent()), from.tangent());
    return newton.solve(extended, plane, from.bordering(), Limits.corrector(length));
  }

  private Optional<Stop> firstBound(CurvePoint from, Position to) {
    return Arrays.stream(extended.free())
        .mapToObj(j -> region.passed(to, j, from.metric()))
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
    return newton.metric().energy().maxNorm(position.state(), position.parameters())
            / region.maxNorm()
        - 1;
  }

  private Root landOnMaxNorm(CurvePoint from, Position beyond) throws NoConvergence {
    double length =
        from.metric().dot(beyond.minus(from.position()), from.tangent(), from.position());
    try {
      double reached =
          new PegasusSolver(
                  Tolerances.ROUNDED_ZERO, Tolerances.ROUNDED_ZERO, Tolerances.MAX_U_ACCURACY)
              .solve(Tolerances.MOST_ITERATIONS, each -> excessAfter(from, each), 0, length);
      return correct(from, reached);
    } catch (MathIllegalStateException | MathIllegalArgumentException failure) {
      throw new NoConvergence(Cause.MAX_U_NOT_FOUND);
    }
  }

  private double excessAfter(CurvePoint from, double length) {
    try {
      return excess(length == 0 ? from.position() : correct(from, length).position());
    } catch (NoConvergence failure) {
      throw new MathIllegalStateException();
    }
  }

  /** The largest of the angles between the tangents, the chord and the kernel vectors. */
  private double turn(CurvePoint from, CurvePoint to) {
    Position here = from.position();
    Position chord = to.position().minus(here);
    double turn = angle(from, from.tangent(), to.tangent());
    if (from.metric().norm(chord, here) > Tolerances.SHORTEST_STEP) {
      turn = Math.max(turn, angle(from, chord, to.tangent()));
    }
    if (extended.kernel() == 1) {
      Position before = from.metric().alongMode(from.bordering().vectors()[0]);
      Position after = from.metric().alongMode(to.bordering().vectors()[0]);
      turn = Math.max(turn, angle(from, before, after) / 2);
    }
    return turn;
  }

  static double angle(CurvePoint at, Position a, Position b) {
    Metric metric = at.metric();
    Position here = at.position();
    double cosine = metric.dot(a, b, here) / (metric.norm(a, here) * metric.norm(b, here));
    return Math.acos(Math.clamp(cosine, -1, 1));
  }
}
