package org.cuspoid.continuation.internal.trace;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;

/**
 * Tells which modes at a point of a curve cost no energy for a reason that lasts, such as a
 * symmetry. A small eigenvalue is not enough: a nearly insulated body has one all along its curve,
 * and folds where that crosses zero.
 */
final class Neutrality {

  /** A slope is only as good as the eigenvector, so it is held to a looser bound than the value. */
  private static final double SLOPE_ERROR = 1e-3;

  /** No eigenvalue is neutral above this share of the widest one at hand. */
  private static final double LARGEST_SHARE = 1e-3;

  private final Position position;
  private final Scales scales;
  private final Energy energy;
  private final int[] free;
  private final double slack;
  private final Optional<Waypoint> previous;
  private final double widest;

  Neutrality(
      Position position,
      Scales scales,
      int[] free,
      double slack,
      Spectrum spectrum,
      Optional<Waypoint> previous) {
    this.position = position;
    this.scales = scales;
    this.free = free;
    this.slack = slack;
    this.previous = previous;
    energy = scales.energy();
    double[] values = spectrum.values();
    widest =
        values.length == 1 ? Double.MAX_VALUE : Math.max(-values[0], values[values.length - 1]);
  }

  /** Tells whether the state is to be held still along a mode, as the curve goes on. */
  boolean pins(double value, double[] vector, Position heading) {
    return isSmall(value)
        && isIdle(vector, heading)
        && (isWithinSlack(value, vector) || Math.abs(value) <= noise(vector));
  }

  /** Tells whether a mode is neutral along the curve with this tangent. */
  boolean holds(Signal eigenvalue, double[] vector, Position tangent) {
    double value = eigenvalue.value();
    if (!isSmall(value)) {
      return false;
    }
    double noise = noise(vector);
    double flat = SLOPE_ERROR * slopeTerms(vector, tangent) + noise / SLOPE_ERROR;
    if (Math.abs(value) <= noise && Math.abs(eigenvalue.slope()) <= flat) {
      return true;
    }
    return isWithinSlack(value, vector)
        && isIdle(vector, tangent)
        && Math.abs(eigenvalue.slope()) <= 10 * flat
        && bend(eigenvalue, vector) <= 100 * flat;
  }

  /** Returns the same mode at the point before. */
  Optional<Mode> earlier(double[] vector) {
    double[] weighted = energy.mass(vector, position.parameters());
    return previous.stream()
        .flatMap(point -> point.modes().stream())
        .filter(mode -> Math.abs(Vectors.dot(mode.vector(), weighted)) > 0.7)
        .findFirst();
  }

  private boolean isSmall(double value) {
    return Math.abs(value) <= LARGEST_SHARE * widest;
  }

  /** A discretisation breaks a continuous symmetry a little, and more as the solution sharpens. */
  private boolean isWithinSlack(double value, double[] vector) {
    if (widest == Double.MAX_VALUE) {
      return false;
    }
    if (earlier(vector).filter(Mode::neutral).isEmpty()) {
      return Math.abs(value) < slack * widest;
    }
    return slack > 0
        || previous.orElseThrow().frame().pinned().length > 0 && Math.abs(value) < 1e-5 * widest;
  }

  /** The rate at which the slope changes, which gives away an eigenvalue that only dips to zero. */
  private double bend(Signal eigenvalue, double[] vector) {
    return earlier(vector)
        .filter(mode -> !mode.neutral())
        .map(
            mode ->
                Math.abs(eigenvalue.slope() - mode.eigenvalue().slope())
                    / scales.distance(previous.orElseThrow().position(), position))
        .orElse(0.0);
  }

  /** Tells whether a mode is driven by nothing, and is not where the curve goes. */
  private boolean isIdle(double[] vector, Position heading) {
    if (Math.abs(scales.dot(scales.alongMode(vector), heading, position)) > 0.1) {
      return false;
    }
    return Arrays.stream(energy.parameterSeries(position.atRest(), 0, free))
        .allMatch(
            force ->
                Math.abs(Vectors.dot(vector, force[0]))
                    <= 1e-3 * Vectors.absoluteDot(vector, force[0]));
  }

  /** What rounding makes of an eigenvalue, and the residual of that of a symmetry. */
  private double noise(double[] vector) {
    double summed =
        Vectors.absoluteDot(vector, energy.magnitudeSeries(position.along(vector), 1)[1]);
    double residual =
        Vectors.norm(vector) * Vectors.norm(energy.gradientSeries(position.atRest(), 0)[0]);
    double size = Math.max(scales.stateNorm(position.state(), position), 1e-3 * scales.amplitude());
    return 10 * (Uncertainty.ROUNDING * summed + residual / size);
  }

  /** The size of the terms that make an eigenvalue's slope in a direction. */
  private double slopeTerms(double[] vector, Position direction) {
    Linearised quotient = Linearised.rayleighQuotient(energy, position, vector, free);
    double terms = Vectors.absoluteDot(quotient.byState(), direction.state());
    for (int j = 0; j < free.length; j++) {
      terms += Math.abs(quotient.byParameter()[j] * direction.parameters()[free[j]]);
    }
    return terms;
  }
}
