package org.cuspoid.continuation.internal.trace;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.continuation.provisional.Sample;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Position;

/**
 * A point of a curve with all that the next step needs.
 *
 * @param metric that at this point, in which the tangent has length one
 * @param eigenvectors all that were computed, to start the next eigenproblem from
 * @param modes in ascending order
 * @param negative how many eigenvalues outside the kernel are negative, neutral ones included
 * @param test gₙ on a curve of A_n points, unless it vanishes identically
 */
record CurvePoint(
    Position position,
    Position tangent,
    Bordering bordering,
    Metric metric,
    double[][] eigenvectors,
    List<Mode> modes,
    int negative,
    Optional<TestFunction> test) {

  Optional<Mode> mode(int index) {
    return modes.stream().filter(mode -> mode.index() == index).findFirst();
  }

  /** Returns what has become of another point's mode here; it may have passed a neutral one. */
  Optional<Mode> successor(Mode earlier, CurvePoint other) {
    if (neutralBelow(Integer.MAX_VALUE) != other.neutralBelow(Integer.MAX_VALUE)) {
      return mode(earlier.index());
    }
    int rank = earlier.index() - other.neutralBelow(earlier.index());
    return modes.stream()
        .filter(mode -> !mode.neutral() && mode.index() - neutralBelow(mode.index()) == rank)
        .findFirst();
  }

  private int neutralBelow(int index) {
    return (int) modes.stream().filter(mode -> mode.neutral() && mode.index() < index).count();
  }

  Optional<Mode> softest() {
    return modes.stream()
        .filter(mode -> !mode.neutral())
        .min(Comparator.comparingDouble(Mode::distanceFromZero));
  }

  Sample sample(DefiningSystem system) {
    double factorial = CombinatoricsUtils.factorialDouble(system.order());
    return new Sample(
        position,
        unstableModes(),
        test.stream().mapToDouble(each -> factorial * each.value()).findFirst(),
        softest().stream().mapToDouble(mode -> mode.eigenvalue().value()).findFirst(),
        Optional.empty());
  }

  private int unstableModes() {
    return negative
        - (int) modes.stream().filter(m -> m.eigenvalue().isNegative()).count()
        + (int) modes.stream().filter(Mode::unstable).count();
  }

  /** Returns the scaled rate at which a parameter changes along the curve. */
  double rate(int parameter) {
    return tangent.parameters()[parameter] / metric.widths()[parameter];
  }

  /** Returns this point facing the other way. */
  CurvePoint reversed() {

    return new CurvePoint(
        position,
        tangent.times(-1),
        bordering,
        metric,
        eigenvectors,
        modes.stream().map(Mode::reversed).toList(),
        negative,
        test.map(TestFunction::reversed));
  }

  Stream<TestFunction> testFunctions() {
    return Stream.concat(
        modes.stream().filter(mode -> !mode.neutral()).map(Mode::eigenvalue), test.stream());
  }
}
