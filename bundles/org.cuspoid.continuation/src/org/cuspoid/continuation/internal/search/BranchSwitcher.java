package org.cuspoid.continuation.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Seed;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;

/**
 * Finds the branches of solutions that leave a branch point. It steps a little way off the known
 * branch, in many directions of the kernel, and lets Newton's method find a branch from there.
 */
public final class BranchSwitcher {
  private static final double RADIUS = 1e-2;
  private static final double LEAST_RADIUS = 1e-6;
  private static final double GENTLE = 0.1;
  private static final int SHRINKS = 4;
  private static final int ANGLES = 24;

  private final Newton newton;
  private final SpecialPoint point;
  private final Target target;
  private final Scales scales;
  private final Frame frame;
  private final Map<Seed, double[]> profiles = new IdentityHashMap<>();

  /** Prepares to switch among the solutions in one parameter. */
  public BranchSwitcher(Newton newton, SpecialPoint point, int parameter) {
    this.newton = newton;
    this.point = point;
    target = new Target(DefiningSystem.SOLUTION, new int[] {parameter});
    scales = newton.scales().at(point.position());
    frame = Frame.of(point.verdict().kernel());
  }

  /** Returns a seed on each half branch other than the one with the given direction. */
  public List<Seed> seeds(Position known) {
    List<Position> across = across(known);
    double usual = firstRadius();
    double first = gentle(usual, across);
    double ahead = first < usual ? first : RADIUS;
    double radius = first;
    List<Seed> seeds = new ArrayList<>();
    for (int shrink = 0; shrink < SHRINKS && seeds.isEmpty(); shrink++, radius /= 8) {
      // Where an eigenvalue crosses with zero slope, Newton's method needs a start ahead or behind.
      Position lean =
          known.times(shrink % 2 * (shrink - 2) * ahead / scales.norm(known, point.position()));
      for (double[] weights : directions(across.size())) {
        Position direction = across.getFirst().times(0);
        for (int i = 0; i < weights.length; i++) {
          direction = direction.plus(weights[i], across.get(i));
        }
        seedToward(direction, radius, lean)
            .filter(seed -> isNew(seed, seeds))
            .ifPresent(seeds::add);
      }
    }
    return seeds;
  }

  /** Returns the direction of the branch through the point on which the kernel stays at rest. */
  public Position drift() {
    return newton.linearise(target, point.position(), frame).directions().getLast();
  }

  /** An orthonormal basis of the possible tangents that are orthogonal to the known one. */
  private List<Position> across(Position known) {
    List<Position> basis =
        completed(known, newton.linearise(target, point.position(), frame).directions());
    return basis.subList(1, basis.size());
  }

  /** An orthonormal basis of a span that begins with a given direction of it. */
  private List<Position> completed(Position first, List<Position> span) {
    Position here = point.position();
    List<Position> possible = new ArrayList<>(span);
    List<Position> basis = new ArrayList<>(List.of(first.times(1 / scales.norm(first, here))));
    while (basis.size() < span.size()) {
      Position last = basis.getLast();
      possible.replaceAll(each -> each.plus(-scales.dot(each, last, here), last));
      Position longest =
          Collections.max(possible, Comparator.comparingDouble(each -> scales.norm(each, here)));
      basis.add(longest.times(1 / scales.norm(longest, here)));
    }
    return basis;
  }

  /** A nearly symmetric crossing has a fold close by, which the first step must not pass. */
  private double firstRadius() {
    if (!point.verdict().type().equals(Singularity.cuspoid(2))) {
      return RADIUS;
    }
    Energy energy = scales.energy();
    Position here = point.position();
    Hessian hessian = energy.hessian(here.state(), here.parameters());
    Jets jets = new Reduction(energy, here, hessian, frame.active()).jets();
    double toFold =
        Math.abs(jets.coefficient(2) / jets.coefficient(3)) / 2 / scales.stride(jets.jet(1));
    return Math.clamp(toFold / 4, LEAST_RADIUS, RADIUS);
  }

  /**
   * Shortens a radius until the modes outside the kernel hardly notice it. Where two eigenvalues
   * nearly coincide, the next branch point lies just beside this one.
   */
  private double gentle(double longest, List<Position> directions) {
    Spectrum spectrum = spectrum(point.position());
    int[] others =
        Arrays.stream(Evidence.byDistanceFromZero(spectrum)).skip(frame.active().length).toArray();
    double[][] atRest = new double[spectrum.values().length][];
    for (int i : others) {
      atRest[i] = stiffness(point.position(), spectrum.vectors()[i]);
    }
    double radius = longest;
    for (Position direction : directions) {
      while (radius > LEAST_RADIUS
          && (disturbs(direction.times(radius), spectrum, others, atRest)
              || disturbs(direction.times(-radius), spectrum, others, atRest))) {
        radius /= 2;
      }
    }
    return radius;
  }

  private double[] stiffness(Position position, double[] mode) {
    return scales.energy().gradientSeries(position.along(mode), 1)[1];
  }

  private boolean disturbs(Position move, Spectrum spectrum, int[] others, double[][] atRest) {
    Position there = point.position().plus(1, move);
    for (int i : others) {
      double[] mode = spectrum.vectors()[i];
      double[] change = Vectors.plus(stiffness(there, mode), -1, atRest[i]);
      double size = Math.abs(Vectors.dot(mode, change));
      for (double[] kernel : frame.active()) {
        size += Math.abs(Vectors.dot(kernel, change));
      }
      if (!(size <= GENTLE * Math.abs(spectrum.values()[i]))) {
        return true;
      }
    }
    return false;
  }

  /** Evenly spread on a circle; in more dimensions, towards the neighbours in a cubic lattice. */
  private static List<double[]> directions(int dimension) {
    if (dimension == 2) {
      return IntStream.range(0, ANGLES)
          .mapToDouble(i -> 2 * Math.PI * i / ANGLES)
          .mapToObj(angle -> new double[] {Math.cos(angle), Math.sin(angle)})
          .toList();
    }
    int used = Math.min(dimension, 4);
    List<double[]> directions = new ArrayList<>();
    for (int code = 1; code < Math.pow(3, used); code++) {
      double[] weights = new double[dimension];
      for (int i = 0, rest = code; i < used; i++, rest /= 3) {
        weights[i] = rest % 3 == 2 ? -1 : rest % 3;
      }
      directions.add(Vectors.times(1 / Vectors.norm(weights), weights));
    }
    return directions;
  }

  private Optional<Seed> seedToward(Position direction, double radius, Position lean) {
    Position here = point.position();
    Plane plane = new Plane(here.plus(radius, direction).plus(1, lean), direction);
    try {
      Limits limits = Limits.damped(Math.max(4 * radius, RADIUS / 2), 30);
      if (frame.active().length > 1) {
        // Until the parameter has its value, Newton's method misjudges how the direction must turn.
        Root radial = newton.solve(target, plane, heldAlong(direction), limits);
        plane = new Plane(radial.position(), direction);
      }
      Root root = newton.solve(target, plane, frame, limits);
      Position offset = root.position().minus(here);
      double distance = scales.norm(offset, here);
      if (distance > 6 * RADIUS || !keepsOtherModes(root)) {
        return Optional.empty();
      }
      return Optional.of(
          new Seed(
              target,
              root.position(),
              root.frame(),
              offset.times(1 / distance),
              false,
              Optional.of(point)));
    } catch (NoConvergence noBranch) {
      return Optional.empty();
    }
  }

  /** The frame in which only the kernel mode along a direction may move. */
  private Frame heldAlong(Position direction) {
    Position here = point.position();
    List<Position> modes = Arrays.stream(frame.active()).map(scales::alongMode).toList();
    Position along = direction.times(0);
    for (Position mode : modes) {
      along = along.plus(scales.dot(mode, direction, here), mode);
    }
    if (scales.norm(along, here) < 0.1) {
      return frame;
    }
    double[][] basis =
        completed(along, modes).stream()
            .map(each -> Vectors.times(1 / scales.amplitude(), each.state()))
            .toArray(double[][]::new);
    return new Frame(new double[][] {basis[0]}, Arrays.copyOfRange(basis, 1, basis.length));
  }

  /** Tells whether no eigenvalue outside the kernel has crossed zero on the way to a root. */
  private boolean keepsOtherModes(Root root) {
    Spectrum spectrum = spectrum(root.position());
    long negative =
        Arrays.stream(Evidence.byDistanceFromZero(spectrum))
            .skip(frame.active().length)
            .filter(i -> spectrum.values()[i] < 0)
            .count();
    return spectrum.offset() + negative == point.verdict().unstableModes();
  }

  private boolean isNew(Seed seed, List<Seed> seeds) {
    Position here = point.position();
    if (seeds.stream()
        .anyMatch(other -> scales.dot(other.heading(), seed.heading(), here) > 0.9995)) {
      return false;
    }
    // A continuous symmetry gives a whole family of like branches, and one stands for all.
    double[] profile = profile(seed);
    boolean inFamily = Arrays.stream(profile).anyMatch(value -> Math.abs(value) < 1e-4);
    return !inFamily
        || profile.length == 1
        || seeds.stream()
            .noneMatch(other -> Vectors.norm(Vectors.plus(profile, -1, profile(other))) < 0.02);
  }

  /** The eigenvalues that the kernel splits into along a branch, scaled to length one. */
  private double[] profile(Seed seed) {
    return profiles.computeIfAbsent(
        seed,
        each -> {
          Spectrum spectrum = spectrum(each.position());
          double[] values =
              Arrays.stream(Evidence.byDistanceFromZero(spectrum))
                  .limit(frame.active().length)
                  .mapToDouble(i -> spectrum.values()[i])
                  .sorted()
                  .toArray();
          return Vectors.times(1 / Vectors.norm(values), values);
        });
  }

  private Spectrum spectrum(Position position) {
    return scales
        .energy()
        .hessian(position.state(), position.parameters())
        .spectrum(frame.active().length + 2, frame.active(), 1e-6);
  }
}
