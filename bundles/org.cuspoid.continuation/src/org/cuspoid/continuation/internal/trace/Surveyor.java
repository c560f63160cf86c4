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
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.Shiftable;
import org.cuspoid.singularity.provisional.Shifts;

/** Takes the readings at a point of a curve: tangent, eigenvalues near zero and the next test. */
final class Surveyor {
  private static final int WINDOW = 4;
  private static final int WIDEST_WINDOW = 32;
  private static final double VECTOR_TOLERANCE = 1e-3;

  /** A quantity is taken to be zero when it is this small against the terms that make it. */
  private static final double LOST = 1e-10;

  /** A periodic pattern below this share of the amplitude is noise. */
  private static final double FAINT = 1e-8;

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
      Spectrum whole =
          spectrum(hessian, kernel, previous.map(Waypoint::eigenvectors).orElse(frame.all()));
      Shifts shifts = Shifts.split(whole, energy, position, FAINT * scales.amplitude());
      Spectrum spectrum = shifts.rest();
      int[] others = outsideKernel(spectrum, Arrays.copyOf(frame.active(), kernel), position);
      var neutrality = new Neutrality(position, scales, target.free(), slack, spectrum, previous);
      Frame next =
          reframe(
              frame,
              shifts,
              others,
              i -> neutrality.pins(spectrum.values()[i], spectrum.vectors()[i], heading));
      Reduction reduction = new Reduction(energy, position, hessian, next.all());
      Position tangent =
          new Linearisation(target, reduction, next.active().length, scales)
              .tangent(heading)
              .orElseThrow(() -> new NoConvergence("no curve of such points passes through here"));
      List<Mode> modes = new ArrayList<>();
      for (int i : others) {
        int index = spectrum.offset() + modes.size();
        double[] vector = spectrum.vectors()[i];
        try {
          Signal eigenvalue = eigenvalue(spectrum, i, position, tangent);
          boolean neutral = neutrality.holds(eigenvalue, vector, tangent);
          // An eigenvalue that fades away, as that of a front far from the walls, keeps its last
          // sign.
          boolean unstable =
              neutral
                  ? neutrality.earlier(vector).filter(Mode::unstable).isPresent()
                  : eigenvalue.isNegative();
          modes.add(new Mode(index, vector, eigenvalue, neutral, unstable));
        } catch (NotSmoothException atKink) {
          // The eigenvalue still exists; without its slope, step control is merely more cautious.
          Signal eigenvalue = new Signal(spectrum.values()[i], 0);
          modes.add(new Mode(index, vector, eigenvalue, false, eigenvalue.isNegative()));
        }
      }
      int negative =
          spectrum.offset() + (int) modes.stream().filter(m -> m.eigenvalue().isNegative()).count();
      Optional<Signal> test = kernel == 1 ? test(reduction, tangent) : Optional.empty();
      return new Waypoint(position, tangent, next, scales, whole.vectors(), modes, negative, test);
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause.getMessage());
    }
  }

  /** The window grows until it reaches past the cluster of eigenvalues that is nearest zero. */
  private Spectrum spectrum(Hessian hessian, int kernel, double[][] start) {
    int count = Math.max(WINDOW, kernel + 3) + (energy instanceof Shiftable ? 2 : 0);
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

  private Frame reframe(Frame frame, Shifts shifts, int[] others, IntPredicate isPinned) {
    Spectrum spectrum = shifts.rest();
    List<double[]> pinned = new ArrayList<>(List.of(shifts.modes()));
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
    return jets.noise(
        order, base.at(position).uncertainty(LOST, target.free(), position, jets.jet(1)));
  }
}
