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
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.Plane;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Cause;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.Seed;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.continuation.provisional.Tolerances;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.symmetry.HiddenSymmetry;

/**
 * Finds the branches of solutions that leave a branch point. It steps a little way off the known
 * branch, in many directions of the kernel, and lets Newton's method find a branch from there.
 */
public final class BranchSwitcher {

  private final Newton newton;
  private final SpecialPoint point;
  private final ExtendedSystem extended;
  private final Metric metric;
  private final Bordering bordering;
  private final Map<Seed, double[]> splittings = new IdentityHashMap<>();

  /** Prepares to switch among the solutions in one parameter. */
  public BranchSwitcher(Newton newton, SpecialPoint point, int parameter) {
    this.newton = newton;
    this.point = point;
    extended = new ExtendedSystem(DefiningSystem.SOLUTION, parameter);
    metric = newton.metric().at(point.position());
    bordering = Bordering.of(point.verdict().kernel());
  }

  /**
   * Returns a seed on each half branch other than the known one. If its direction is not given,
   * that is the branch on which the kernel stays at rest.
   *
   * @param followed the headings of half branches that are not to be returned, nor their families
   */
  public List<Seed> seeds(Optional<Position> known, List<Position> followed) throws NoConvergence {
    try {
      List<Position> tangents =
          newton.linearise(extended, point.position(), bordering).directions();
      return seeds(known.orElse(tangents.getLast()), tangents, followed);
    } catch (SolverException | NotSmoothException cause) {
      throw new NoConvergence(cause);
    }
  }

  private List<Seed> seeds(Position known, List<Position> tangents, List<Position> followed)
      throws NoConvergence {
    List<Position> across = completed(known, tangents).subList(1, tangents.size());
    double usual = firstRadius();
    double first = undisturbed(usual, across);
    double ahead = first < usual ? first : Tolerances.SWITCH_RADIUS;
    double radius = first;
    List<Seed> seeds = new ArrayList<>();
    for (Position heading : followed) {
      seedToward(heading.times(1 / metric.norm(heading, point.position())), first, known.times(0))
          .ifPresent(seeds::add);
    }
    int old = seeds.size();
    for (int shrink = 0;
        shrink < Tolerances.SWITCH_ATTEMPTS && (shrink == 0 || seeds.isEmpty());
        shrink++, radius /= 8) {
      // Where an eigenvalue crosses with zero slope, Newton's method needs a start ahead or behind.
      Position lean =
          known.times(shrink % 2 * (shrink - 2) * ahead / metric.norm(known, point.position()));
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
    if (seeds.isEmpty()) {
      throw new NoConvergence(Cause.NO_OTHER_BRANCH);
    }
    return seeds.subList(old, seeds.size());
  }

  /** An orthonormal basis of a span that begins with a given direction of it. */
  private List<Position> completed(Position first, List<Position> span) {
    Position here = point.position();
    List<Position> possible = new ArrayList<>(span);
    List<Position> basis = new ArrayList<>(List.of(first.times(1 / metric.norm(first, here))));
    while (basis.size() < span.size()) {
      Position last = basis.getLast();
      possible.replaceAll(each -> each.plus(-metric.dot(each, last, here), last));
      Position longest =
          Collections.max(possible, Comparator.comparingDouble(each -> metric.norm(each, here)));
      basis.add(longest.times(1 / metric.norm(longest, here)));
    }
    return basis;
  }

  /** A nearly symmetric crossing has a fold close by, which the first step must not pass. */
  private double firstRadius() {
    if (!point.verdict().type().equals(Singularity.cuspoid(2))) {
      return Tolerances.SWITCH_RADIUS;
    }
    Jets jets = new Reduction(metric.energy(), point.position(), bordering.vectors()).jets();
    double toFold =
        Math.abs(jets.coefficient(2) / jets.coefficient(3)) / 2 / metric.stride(jets.jet(1));
    return Math.clamp(toFold / 4, Tolerances.CLUSTER, Tolerances.SWITCH_RADIUS);
  }

  /**
   * Shortens a radius until the modes outside the kernel hardly notice it. Where two eigenvalues
   * nearly coincide, the next branch point lies just beside this one.
   */
  private double undisturbed(double longest, List<Position> directions) {
    Spectrum spectrum = spectrum(point.position());
    int[] others =
        Arrays.stream(spectrum.byDistanceFromZero()).skip(bordering.vectors().length).toArray();
    double[][] atRest = new double[spectrum.values().length][];
    for (int i : others) {
      atRest[i] = stiffness(point.position(), spectrum.vectors()[i]);
    }
    double radius = longest;
    for (Position direction : directions) {
      while (radius > Tolerances.CLUSTER
          && (disturbs(direction.times(radius), spectrum, others, atRest)
              || disturbs(direction.times(-radius), spectrum, others, atRest))) {
        radius /= 2;
      }
    }
    return radius;
  }

  private double[] stiffness(Position position, double[] mode) {
    return metric.energy().gradientSeries(position.along(mode), 1)[1];
  }

  private boolean disturbs(Position move, Spectrum spectrum, int[] others, double[][] atRest) {
    Position there = point.position().plus(1, move);
    for (int i : others) {
      double[] mode = spectrum.vectors()[i];
      double[] change = Vectors.plus(stiffness(there, mode), -1, atRest[i]);
      double size = Math.abs(Vectors.dot(mode, change));
      for (double[] kernel : bordering.vectors()) {
        size += Math.abs(Vectors.dot(kernel, change));
      }
      if (!(size <= Tolerances.SWITCH_DISTURBANCE * Math.abs(spectrum.values()[i]))) {
        return true;
      }
    }
    return false;
  }

  /** Evenly spread on a circle; in more dimensions, towards the neighbours in a cubic lattice. */
  private static List<double[]> directions(int dimension) {
    if (dimension == 2) {
      return IntStream.range(0, Tolerances.SWITCH_ANGLES)
          .mapToDouble(i -> 2 * Math.PI * i / Tolerances.SWITCH_ANGLES)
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
      Limits limits =
          Limits.damped(
              Math.max(4 * radius, Tolerances.SWITCH_RADIUS / 2), Tolerances.SWITCH_ITERATIONS);
      if (bordering.vectors().length > 1) {
        // Until the parameter has its value, Newton's method misjudges how the direction must turn.
        Root radial = newton.solve(extended, plane, heldAlong(direction), limits);
        plane = new Plane(radial.position(), direction);
      }
      Root root = newton.solve(extended, plane, bordering, limits);
      Position offset = root.position().minus(here);
      double distance = metric.norm(offset, here);
      if (distance > Tolerances.FARTHEST_SIDE_BRANCH || !keepsOtherModes(root)) {
        return Optional.empty();
      }
      Root start = root.of(extended, Tolerances.CURVE_ERROR);
      return Optional.of(
          new Seed(
              start, Singularity.REGULAR, offset.times(1 / distance), false, Optional.of(point)));
    } catch (NoConvergence noBranch) {
      return Optional.empty();
    }
  }

  /** The bordering in which only the kernel mode along a direction may move. */
  private Bordering heldAlong(Position direction) {
    Position here = point.position();
    List<Position> modes = Arrays.stream(bordering.vectors()).map(metric::alongMode).toList();
    Position along = direction.times(0);
    for (Position mode : modes) {
      along = along.plus(metric.dot(mode, direction, here), mode);
    }
    if (metric.norm(along, here) < Tolerances.LEAST_KERNEL_SHARE) {
      return bordering;
    }
    double[][] basis =
        completed(along, modes).stream()
            .map(each -> Vectors.times(1 / metric.amplitude(), each.state()))
            .toArray(double[][]::new);
    return new Bordering(new double[][] {basis[0]}, Arrays.copyOfRange(basis, 1, basis.length));
  }

  /** Tells whether no eigenvalue outside the kernel has crossed zero on the way to a root. */
  private boolean keepsOtherModes(Root root) {
    return spectrum(root.position()).negativesBeyond(bordering.vectors().length)
        == point.verdict().unstableModes();
  }

  /** One branch stands for a whole family, where a continuous symmetry makes one. */
  private boolean isNew(Seed seed, List<Seed> seeds) {
    for (Seed other : seeds) {
      double cosine = metric.dot(other.heading(), seed.heading(), point.position());
      if (cosine > Tolerances.SAME_BRANCH_COSINE
          || HiddenSymmetry.areOneFamily(splitting(seed), splitting(other))) {
        return false;
      }
    }
    return true;
  }

  /** The eigenvalues that the kernel splits into along a branch. */
  private double[] splitting(Seed seed) {
    return splittings.computeIfAbsent(
        seed,
        each -> {
          Spectrum spectrum = spectrum(each.root().position());
          return Arrays.stream(spectrum.byDistanceFromZero())
              .limit(bordering.vectors().length)
              .mapToDouble(i -> spectrum.values()[i])
              .sorted()
              .toArray();
        });
  }

  private Spectrum spectrum(Position position) {
    return position
        .hessian(metric.energy())
        .spectrum(
            bordering.vectors().length + 2, bordering.vectors(), Tolerances.KERNEL_VECTOR_ERROR);
  }
}
