package org.cuspoid.singularity;

import java.util.Arrays;
import java.util.Optional;

/**
 * The type of a point.
 *
 * @param order n for A_n, 4 for an umbilic, otherwise 0
 */
public record Singularity(Family family, int order) {
  /** A solution with a regular Hessian. */
  public static final Singularity REGULAR = cuspoid(1);

  /** The hyperbolic umbilic. */
  public static final Singularity D4_PLUS = new Singularity(Family.HYPERBOLIC_UMBILIC, 4);

  /** The elliptic umbilic. */
  public static final Singularity D4_MINUS = new Singularity(Family.ELLIPTIC_UMBILIC, 4);

  /** A kernel with no name up to the highest order tried. */
  public static final Singularity DEGENERATE = new Singularity(Family.DEGENERATE, 0);

  /** Not a solution at all. */
  public static final Singularity NOT_CRITICAL = new Singularity(Family.NOT_CRITICAL, 0);

  /** The families that are told apart. */
  public enum Family {
    A,
    HYPERBOLIC_UMBILIC,
    ELLIPTIC_UMBILIC,
    DEGENERATE,
    NOT_CRITICAL
  }

  /** Returns A_n. */
  public static Singularity cuspoid(int order) {
    return new Singularity(Family.A, order);
  }

  /** Returns the type with this {@link #label}, if there is one. */
  public static Optional<Singularity> parse(String label) {
    if (label.matches("A[1-9][0-9]{0,3}")) {
      return Optional.of(cuspoid(Integer.parseInt(label.substring(1))));
    }
    return Arrays.stream(new Singularity[] {D4_PLUS, D4_MINUS, DEGENERATE, NOT_CRITICAL})
        .filter(type -> type.label().equals(label))
        .findFirst();
  }

  /** Returns the name used in results, such as A3 or D4+. */
  public String label() {
    return switch (family) {
      case A -> "A" + order;
      case HYPERBOLIC_UMBILIC -> "D4+";
      case ELLIPTIC_UMBILIC -> "D4-";
      case DEGENERATE -> "degenerate";
      case NOT_CRITICAL -> "not-critical";
    };
  }

  /** Returns the name used in prose, such as cusp; the label where there is none. */
  public String commonName() {
    return switch (family) {
      case A ->
          switch (order) {
            case 1 -> "solution";
            case 2 -> "fold";
            case 3 -> "cusp";
            case 4 -> "swallowtail";
            case 5 -> "butterfly";
            case 6 -> "wigwam";
            default -> label();
          };
      case HYPERBOLIC_UMBILIC -> "hyperbolic umbilic";
      case ELLIPTIC_UMBILIC -> "elliptic umbilic";
      case DEGENERATE -> "degenerate point";
      case NOT_CRITICAL -> "not a critical point";
    };
  }
}
