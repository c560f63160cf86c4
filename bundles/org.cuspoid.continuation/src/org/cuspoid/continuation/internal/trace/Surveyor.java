package org.cuspoid.continuation.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Linearisation;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.internal.Jets;
import org.cuspoid.singularity.internal.Linearised;
import org.cuspoid.singularity.internal.Position;
import org.cuspoid.singularity.internal.Reduction;
import org.cuspoid.singularity.internal.Vectors;

/** Takes the readings at a point of a curve: tangent, eigenvalues near zero and the next test. */
final class Surveyor {
  private static final int WINDOW = 4;
  private static final int WIDEST_WINDOW = 32;
  private static final double VECTOR_TOLERANCE = 1e-3;

  /** A quantity is taken to be zero when it is this small against the terms that make it. */
  private static final double LOST = 1e-10;

  private final Target target;
  private final Scales base;
  private final Energy energy;
  private final double slack;

  Surveyor(Target target, Scales base, double slack) {
    this.slack = slack;
    this.target = target;
    this.base = base;
    energy = base.energy();
  }

  /**
   * Surveys a root.
   *
   * @param heading the tangent is turned to point along this
   * @param previous the point before, if there is one
   */
  Waypoint survey(Position position, Frame frame, Position heading, Optional<Waypoint> previous)
      throws NoConvergence {
    try {
      Scales scales = base.at(position);
      Hessian hessian = energy.hessian(position.state(), position.parameters());
      int kernel = target.system().kernel();
      Spectrum spectrum =
          spectrum(hessian, kernel, previous.map(Waypoint::eigenvectors).orElse(frame.all()));
      int[] others = outsideKernel(spectrum, Arrays.copyOf(frame.active(), kernel), position);
      IntPredicate stillNeutral =
          i -> previous.isPresent() && staysNeutral(previous.get(), spectrum, i, position);
      Frame next =
          reframe(
              frame,
              spectrum,
              others,
              i ->
                  (stillNeutral.test(i) || isLost(spectrum.values()[i], spectrum, i, position))
                      && isIdle(spectrum.vectors()[i], position, heading));
      Reduction reduction = new Reduction(energy, position, hessian, next.all());
      Position tangent =
          new Linearisation(target, reduction, next.active().length, scales)
              .tangent(heading)
              .orElseThrow(() -> new NoConvergence("no curve of such points passes through here"));
      List<Mode> modes = new ArrayList<>();
      for (int i : others) {
        int index = spectrum.offset() + modes.size();
        try {
          Signal eigenvalue = eigenvalue(spectrum, i, position, tangent);
          boolean neutral = stillNeutral.test(i) || isNeutral(eigenvalue, spectrum, i, position);
          modes.add(new Mode(index, spectrum.vectors()[i], eigenvalue, neutral));
        } catch (NotSmoothException atKink) {
          // The eigenvalue still exists; without its slope, step control is merely more cautious.
          modes.add(
              new Mode(index, spectrum.vectors()[i], new Signal(spectrum.values()[i], 0), false));
        }
      }
      int negative =
          spectrum.offset() + (int) modes.stream().filter(m -> m.eigenvalue().isNegative()).count();
      Optional<Signal> test = kernel == 1 ? test(reduction, tangent) : Optional.empty();
      return new Waypoint(
          position, tangent, next, scales, spectrum.vectors(), modes, negative, test);
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause.getMessage());
    }
  }

  /** The window grows until it reaches past the cluster of eigenvalues that is nearest zero. */
  private Spectrum spectrum(Hessian hessian, int kernel, double[][] start) {
    int count = Math.max(WINDOW, kernel + 3);
    Spectrum spectrum = hessian.spectrum(count, start, VECTOR_TOLERANCE);
    while (count < Math.min(energy.size(), WIDEST_WINDOW) && isOneCluster(spectrum, kernel)) {
      count *= 2;
      spectrum = hessian.spectrum(count, spectrum.vectors(), VECTOR_TOLERANCE);
    }
    return spectrum;
  }

  private static boolean isOneCluster(Spectrum spectrum, int kernel) {
    double[] sizes = Arrays.stream(spectrum.values()).map(Math::abs).sorted().toArray();
    return sizes[sizes.length - 1] <= 1.01 * sizes[kernel];
  }

  private int[] outsideKernel(Spectrum spectrum, double[][] kernel, Position position) {
    double[] overlap = new double[spectrum.values().length];
    for (double[] mode : kernel) {
      double[] weighted = energy.mass(mode, position.parameters());
      for (int i = 0; i < overlap.length; i++) {
        overlap[i] += Math.pow(Vectors.dot(weighted, spectrum.vectors()[i]), 2);
      }
    }
    return IntStream.range(0, overlap.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -overlap[i]))
        .skip(kernel.length)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  private Frame reframe(Frame frame, Spectrum spectrum, int[] others, IntPredicate isPinned) {
    List<double[]> pinned = new ArrayList<>();
    double[][] softest = new double[0][];
    double least = Double.POSITIVE_INFINITY;
    for (int i : others) {
      double[] vector = spectrum.vectors()[i];
      if (isPinned.test(i)) {
        pinned.add(vector);
      } else if (Math.abs(spectrum.values()[i]) < least) {
        least = Math.abs(spectrum.values()[i]);
        softest = new double[][] {vector};
      }
    }
    double[][] active = target.system().kernel() == 0 ? softest : frame.active();
    return new Frame(active, pinned.toArray(double[][]::new));
  }

  /** A discretisation breaks a continuous symmetry a little, and more as the solution sharpens. */
  private boolean staysNeutral(Waypoint previous, Spectrum spectrum, int i, Position position) {
    return (slack > 0 || previous.frame().pinned().length > 0)
        && Math.abs(spectrum.values()[i]) < (slack > 0 ? 1e-3 : 1e-5) * widest(spectrum)
        && previous.modes().stream()
            .filter(Mode::neutral)
            .anyMatch(
                mode ->
                    Math.abs(
                            Vectors.dot(
                                mode.vector(),
                                energy.mass(spectrum.vectors()[i], position.parameters())))
                        > 0.7);
  }

  private static double widest(Spectrum spectrum) {
    return Math.max(-spectrum.values()[0], spectrum.values()[spectrum.values().length - 1]);
  }

  /** Tells whether a mode is driven by nothing, and is not where the curve goes. */
  private boolean isIdle(double[] vector, Position position, Position heading) {
    Scales scales = base.at(position);
    if (Math.abs(scales.dot(scales.alongMode(vector), heading, position)) > 0.1) {
      return false;
    }
    return Arrays.stream(energy.parameterSeries(position.atRest(), 0, target.free()))
        .allMatch(
            force ->
                Math.abs(Vectors.dot(vector, force[0]))
                    <= 1e-3 * Vectors.absoluteDot(vector, force[0]));
  }

  /** A slope is only as good as the eigenvector, so it is held to a looser bound than the value. */
  private boolean isNeutral(Signal eigenvalue, Spectrum spectrum, int i, Position position) {
    double value = Math.abs(eigenvalue.value());
    double slope = Math.abs(eigenvalue.slope());
    return value + 0.1 * slope < slack * widest(spectrum)
        || isLost(value + 1e-3 * slope, spectrum, i, position);
  }

  private boolean isLost(double size, Spectrum spectrum, int i, Position position) {
    if (spectrum.values().length > 1 && Math.abs(size) > 1e-5 * widest(spectrum)) {
      return false;
    }
    double[] vector = spectrum.vectors()[i];
    double terms =
        Vectors.absoluteDot(vector, energy.magnitudeSeries(position.along(vector), 1)[1]);
    return Math.abs(size) <= 10 * LOST * terms;
  }

  private Signal eigenvalue(Spectrum spectrum, int i, Position position, Position tangent) {
    double[] vector = spectrum.vectors()[i];
    double value = spectrum.values()[i];
    double slope =
        Linearised.rayleighQuotient(energy, position, vector, target.free())
            .slope(tangent, target.free());
    if (!Double.isFinite(slope)) {
      throw new SolverException("a derivative of the formula is not finite");
    }
    return new Signal(value, slope);
  }

  private Optional<Signal> test(Reduction reduction, Position tangent) {
    int order = target.system().order();
    Jets jets = reduction.jets();
    Linearised test = jets.linearised(order, target.free()).getLast();
    Signal signal = new Signal(test.value(), test.slope(tangent, target.free()));
    double size = Math.abs(signal.value()) + Math.abs(signal.slope());
    if (!Double.isFinite(size)) {
      throw new SolverException("a derivative of the formula is not finite");
    }
    // Only symmetry or a flat energy keeps a test at zero, and both make the system redundant.
    if (size == 0 || !target.definesCurve() && size <= noise(reduction, jets, order)) {
      return Optional.empty();
    }
    return Optional.of(signal);
  }

  private double noise(Reduction reduction, Jets jets, int order) {
    Position position = reduction.position();
    return jets.noise(order, base.at(position).uncertainty(LOST, target.free(), position));
  }
}
