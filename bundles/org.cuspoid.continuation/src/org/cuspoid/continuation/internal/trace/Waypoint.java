package org.cuspoid.continuation.internal.trace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.Scales;
import org.cuspoid.singularity.internal.Position;

/**
 * A point of a curve with all that the next step needs.
 *
 * @param scales those at this point, in which the tangent has length one
 * @param eigenvectors all that were computed, to start the next eigenproblem from
 * @param modes in ascending order
 * @param negative how many eigenvalues outside the kernel are negative, neutral ones included
 * @param test gₙ on a curve of A_n points, unless it vanishes identically
 */
record Waypoint(
    Position position,
    Position tangent,
    Frame frame,
    Scales scales,
    double[][] eigenvectors,
    List<Mode> modes,
    int negative,
    Optional<Signal> test) {

  Optional<Mode> mode(int index) {
    return modes.stream().filter(mode -> mode.index() == index).findFirst();
  }

  Optional<Mode> softest() {
    return modes.stream()
        .filter(mode -> !mode.neutral())
        .min(Comparator.comparingDouble(Mode::distanceFromZero));
  }

  int unstableModes() {
    return negative
        - (int) modes.stream().filter(m -> m.neutral() && m.eigenvalue().isNegative()).count();
  }

  /** Returns the scaled rate at which a parameter changes along the curve. */
  double rate(int parameter) {
    return tangent.parameters()[parameter] / scales.widths()[parameter];
  }

  /** Returns this point facing the other way. */
  Waypoint reversed() {
    List<Mode> turned =
        modes.stream()
            .map(m -> new Mode(m.index(), m.vector(), m.eigenvalue().reversed(), m.neutral()))
            .toList();
    return new Waypoint(
        position,
        tangent.times(-1),
        frame,
        scales,
        eigenvectors,
        turned,
        negative,
        test.map(Signal::reversed));
  }

  Stream<Signal> signals() {
    return Stream.concat(
        modes.stream().filter(mode -> !mode.neutral()).map(Mode::eigenvalue), test.stream());
  }
}
