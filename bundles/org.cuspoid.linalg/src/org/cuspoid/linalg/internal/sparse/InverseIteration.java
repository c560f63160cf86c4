package org.cuspoid.linalg.internal.sparse;

import static org.cuspoid.linalg.provisional.Vectors.EPSILON;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.linalg.Spectrum;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Eigenpairs;
import org.cuspoid.linalg.internal.dense.Subspace;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Finds the eigenpairs nearest zero by inverse iteration in a growing subspace, then proves that
 * none was missed: the inertia of H − σ W counts the eigenvalues below σ, and the search goes on
 * until it holds as many as lie between the ends of its window.
 */
final class InverseIteration {
  private final SparseHessian hessian;
  private final Subspace space;
  private final int count;
  private final List<Shift> shifts = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private double tolerance;
  private int wanted;
  private Window window;

  private record Shift(double value, SchurSolver solver) {}

  /** The eigenvalues in [−radius, radius]: how many there are, and how many lie below. */
  private record Window(double radius, int below, int inside) {}

  InverseIteration(SparseHessian hessian, int count, double tolerance) {
    this.hessian = hessian;
    this.count = count;
    this.tolerance =
        Math.clamp(tolerance, Tolerances.TIGHTEST_EIGENVECTOR, Tolerances.LOOSEST_EIGENVECTOR);
    wanted = count;
    space = new Subspace(hessian);
    shifts.add(new Shift(0, hessian.shifted(0)));
  }

  Spectrum find(double[][] start) {
    for (double[] vector : start) {
      space.add(vector.clone(), Tolerances.LEAST_NEW_SHARE);
    }
    for (int round = 1; round <= Tolerances.INVERSE_ITERATIONS; round++) {
      for (int k = space.dimension(); k < wanted; k++) {
        addRandom(shifts.getFirst());
      }
      boolean slow = round % Tolerances.ROUNDS_PER_SHIFT == 0;
      Optional<Eigenpairs> found = space.dimension() < wanted ? Optional.empty() : improve(slow);
      if (found.isPresent() && isComplete(found.get())) {
        return new Spectrum(window.below(), found.get().values(), found.get().vectors());
      }
    }
    throw new SolverException("The eigenvalues of the Hessian did not converge");
  }

  /** Does one inverse iteration on each wanted Ritz vector, and returns the pairs if none moved. */
  private Optional<Eigenpairs> improve(boolean slow) {
    Eigenpairs ritz = space.ritzPairs();
    int first = ritz.firstNearestZero(wanted);
    double[] values = ritz.values();
    double[][] vectors = space.vectors(ritz, first, wanted);
    double radius = radius(ritz, wanted);
    if (space.dimension() > 5 * wanted + 8) {
      int kept = 2 * wanted + 2;
      space.restart(ritz, ritz.firstNearestZero(kept), kept);
    }
    double beyond = radius(ritz, Math.min(wanted + 1, values.length));
    double noise = Tolerances.EIGENVECTOR_NOISE * rounding(vectors);
    double attainable = Math.min(Tolerances.UNREFINED_ERROR * beyond, noise) / beyond;
    double[][] moves = new double[wanted][];
    double worst = 0;
    double slowest = 0;
    for (int k = 0; k < wanted; k++) {
      double value = values[first + k];
      Shift shift = nearestShift(value);
      double allowed = tolerance / crowding(values, first, value, shift.value());
      moves[k] = invert(shift, vectors[k]);
      double excess =
          takeMove(moves[k], value - shift.value(), vectors, k)
              / (attainable > allowed ? attainable : allowed);
      if (excess > Tolerances.LEAST_CORRECTION) {
        space.add(moves[k].clone(), Tolerances.LEAST_NEW_SHARE);
      }
      slowest = excess > worst ? value : slowest;
      worst = Math.max(worst, excess);
    }
    if (worst <= 1) {
      return Optional.of(afterMoves(vectors, moves));
    }
    if (slow) {
      double spread = values[first + wanted - 1] - values[first];
      double offset = Math.copySign(Tolerances.SHIFT_OFFSET_IN_SPREAD * spread, slowest);
      addShift(slowest * (1 - Tolerances.SHIFT_OFFSET) - offset);
    }
    if (wanted < values.length && beyond <= radius + Tolerances.INERTIA_NOISE * rounding(vectors)) {
      // Eigenvalues that tie to rounding cannot be told apart, so they are wanted together.
      wanted++;
    }
    return Optional.empty();
  }

  private static double radius(Eigenpairs ritz, int count) {
    int first = ritz.firstNearestZero(count);
    return Math.max(-ritz.values()[first], ritz.values()[first + count - 1]);
  }

  /** Returns the rounding error of the eigenvalues of these vectors. */
  private double rounding(double[][] vectors) {
    double magnitude = 0;
    for (double[] vector : vectors) {
      magnitude = Math.max(magnitude, hessian.magnitude(vector));
    }
    return EPSILON * magnitude;
  }

  /** Reduces the iterate of vector k to its move out of the span of all, and returns its length. */
  private double takeMove(double[] iterate, double fromShift, double[][] vectors, int k) {
    double length = space.length(iterate);
    double scale = Math.max(1 / length, Math.abs(fromShift));
    Vectors.scale(Math.copySign(scale, space.innerProduct(vectors[k], iterate)), iterate);
    // An eigenvalue at the shift can swamp the iterate, which then only seems to hold nothing new.
    return Math.max(EPSILON * scale * length, space.removeParts(vectors, iterate));
  }

  /** The Ritz pairs of the whole space would not do: its new ones need not be eigenpairs. */
  private Eigenpairs afterMoves(double[][] vectors, double[][] moves) {
    for (int k = 0; k < vectors.length; k++) {
      Vectors.add(1, moves[k], vectors[k]);
    }
    return Subspace.pairsIn(hessian, vectors);
  }

  /** An inverse iteration hardly moves a vector towards or away from a close neighbour. */
  private double crowding(double[] values, int first, double value, double shift) {
    if (values.length == wanted) {
      return Tolerances.MOST_CROWDING;
    }
    double crowding = 1;
    for (int j : new int[] {first - 1, first + wanted}) {
      if (j >= 0 && j < values.length) {
        double ratio = Math.abs((values[j] - shift) / (values[j] - value));
        crowding =
            Math.max(crowding, ratio < Tolerances.MOST_CROWDING ? ratio : Tolerances.MOST_CROWDING);
      }
    }
    return crowding;
  }

  /** Counts the eigenvalues as near to zero as those found; if some are missing, seeds them. */
  private boolean isComplete(Eigenpairs found) {
    double radius = Vectors.maxNorm(found.values());
    if (window == null || radius >= window.radius() || window.inside() != wanted) {
      window = count(radius + margin(found, radius));
    }
    int missing = window.inside() - wanted;
    if (missing < 0) {
      tolerance /= 10;
    } else if (window.inside() > count + Tolerances.LARGEST_CLUSTER) {
      // A poor start, such as one from the far end of the spectrum; or else a huge multiplicity.
      missing = count;
    } else {
      wanted += Math.min(missing, count);
    }
    for (int k = 0; k < Math.min(missing, count); k++) {
      for (Shift shift : shifts) {
        addRandom(shift);
      }
    }
    return missing == 0;
  }

  private double margin(Eigenpairs found, double radius) {
    double noise = Tolerances.INERTIA_NOISE * rounding(found.vectors());
    double spread = found.values()[wanted - 1] - found.values()[0];
    return noise
        + (tolerance + Tolerances.INERTIA_MARGIN)
            * Math.clamp(spread, Tolerances.LEAST_SPREAD * radius, radius);
  }

  private Window count(double radius) {
    int upTo = addShift(radius).negatives();
    int below = upTo == wanted ? 0 : addShift(-radius).negatives();
    return new Window(radius, below, upTo - below);
  }

  private SchurSolver addShift(double value) {
    if (shifts.size() > Tolerances.MOST_SHIFTS) {
      shifts.remove(1);
    }
    shifts.add(new Shift(value, hessian.shifted(value)));
    return shifts.getLast().solver();
  }

  private Shift nearestShift(double value) {
    Shift nearest = shifts.getFirst();
    for (Shift shift : shifts) {
      if (Math.abs(shift.value() - value) < Math.abs(nearest.value() - value)) {
        nearest = shift;
      }
    }
    return nearest;
  }

  private void addRandom(Shift shift) {
    double[] vector = hessian.scale().clone();
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= random.nextDouble(-1, 1);
    }
    if (space.orthonormalise(vector) > 0 && space.add(invert(shift, vector), 0) == 0) {
      space.add(vector, 0);
    }
  }

  private double[] invert(Shift shift, double[] vector) {
    double[] weighted = new double[vector.length];
    hessian.applyMass(vector, weighted);
    return shift.solver().invert(weighted, tolerance < Tolerances.UNREFINED_ERROR);
  }
}
