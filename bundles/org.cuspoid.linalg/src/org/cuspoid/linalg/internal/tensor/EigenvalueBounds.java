package org.cuspoid.linalg.internal.tensor;

import java.util.Arrays;
import java.util.Optional;
import org.cuspoid.linalg.internal.Tolerances;
import org.cuspoid.linalg.internal.dense.Eigenpairs;
import org.cuspoid.linalg.provisional.Estimates.Eigenvalues;
import org.cuspoid.linalg.provisional.Vectors;

/**
 * Encloses the lowest eigenvalues of a {@link ModalSplit}. Those of its low block G lie above them.
 * Below a level σ they lie above those of G − CᵀC / (floor − σ), which bounds the Schur complement
 * of the high block.
 */
record EigenvalueBounds(ModalSplit split, double[][] couplingSquared) {
  EigenvalueBounds(ModalSplit split) {
    this(split, split.couplingSquared());
  }

  /** Returns an upper bound on the number of eigenvalues up to a level. */
  int mostUpTo(double level) {
    double above = level + margin(level);
    if (above >= split.highFloor()) {
      return Integer.MAX_VALUE;
    }
    int count = 0;
    for (double bound : lowerBounds(above)) {
      count += bound < above ? 1 : 0;
    }
    return count;
  }

  /** Returns the eigenvalues nearest zero, if their enclosures are narrow. */
  Optional<Eigenvalues> nearestZero(int count) {
    Eigenpairs upper = Eigenpairs.of(split.lowBlock(split.count()));
    int first = upper.firstNearestZero(count);
    int next = first + count;
    if (next >= split.count() || upper.values()[next] >= split.highFloor()) {
      return Optional.empty();
    }
    double[] lower = lowerBounds(upper.values()[next]);
    double width = 0;
    for (int k = first; k <= next; k++) {
      width = Math.max(width, upper.values()[k] - lower[k]);
    }
    double[] values = Arrays.copyOfRange(upper.values(), first, next);
    double radius = Vectors.maxNorm(values);
    double unit = 1 / split.basis().stencil().massFactor();
    Vectors.scale(unit, values);
    return width <= Tolerances.WIDEST_ENCLOSURE * radius
        ? Optional.of(new Eigenvalues(first, values, unit * (width + margin(radius))))
        : Optional.empty();
  }

  private double margin(double level) {
    return Tolerances.ENCLOSURE_MARGIN
        * (Math.abs(split.basis().value(split.count() - 1)) + Math.abs(level));
  }

  private double[] lowerBounds(double level) {
    double[][] bound = split.lowBlock(split.count());
    for (int r = 0; r < bound.length; r++) {
      Vectors.add(-1 / (split.highFloor() - level), couplingSquared[r], bound[r]);
    }
    return Eigenpairs.of(bound).values();
  }
}
