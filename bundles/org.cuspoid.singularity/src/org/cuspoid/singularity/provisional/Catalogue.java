package org.cuspoid.singularity.provisional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuspoid.singularity.internal.Tolerances;

/**
 * Which types of point border on which, and so which defining system to try next. In general A_n
 * borders on A_(n+1), and on a wider kernel. A mirror symmetry makes every other test vanish along
 * with the one before it; the point is then a branch point, and two orders higher.
 */
public final class Catalogue {

  private Catalogue() {}

  /** What a curve shows on passing a more degenerate point. */
  public enum Symptom {
    /** An eigenvalue changes sign where a curve of solutions turns back. */
    FOLDING,
    /** Only one of those two happens, which no plain fold explains. */
    CROSSING,
    /** An eigenvalue touches zero on a curve of solutions that goes straight on. */
    TOUCHING,
    /** Eigenvalues reach zero, and the curve's shape tells no more. */
    WIDENING,
    /** The next test changes sign. */
    TEST_CROSSING,
    /** The next test touches zero. */
    TEST_TOUCHING
  }

  /** Returns the system of the most degenerate points that so many parameters meet in general. */
  public static DefiningSystem generic(int parameters) {
    return DefiningSystem.cuspoid(parameters + 1);
  }

  /**
   * Returns the systems of the points that could cause a symptom on a curve, the likeliest first.
   *
   * @param modes how many eigenvalues reach zero
   * @param parameter the one that branch points refer to
   */
  public static List<DefiningSystem> bordering(
      DefiningSystem curve, Symptom symptom, int modes, int parameter) {
    DefiningSystem wider = curve.widened(modes);
    DefiningSystem next = curve.atOrder(curve.order() + 1);
    DefiningSystem second = curve.atOrder(curve.order() + 2);
    DefiningSystem third = curve.atOrder(curve.order() + 3);
    Stream<DefiningSystem> systems =
        switch (symptom) {
          case FOLDING -> Stream.of(wider, wider.branching(parameter));
          case CROSSING -> Stream.of(wider.branching(parameter));
          case TOUCHING -> Stream.of(wider.branching(parameter), second);
          case WIDENING -> Stream.of(wider.branching(parameter), wider);
          case TEST_CROSSING ->
              Stream.of(next, next.branching(parameter), third.branching(parameter));
          case TEST_TOUCHING -> Stream.of(second, second.branching(parameter));
        };
    return systems.distinct().toList();
  }

  /**
   * Returns the systems that may have a simple root where one has a multiple root. With digits
   * lost, the tests can only understate the type, so the highest comes first.
   */
  public static List<DefiningSystem> hiddenBy(DefiningSystem found, Verdict verdict, int[] free) {
    int least = Math.max(2, Math.max(found.order(), verdict.type().order()));
    Stream<DefiningSystem> plain =
        verdict.kernelDimension() > 1
            ? Stream.of(DefiningSystem.withKernel(verdict.kernelDimension()))
            : found.kernel() > 1 ? Stream.of() : cuspoids(least + Tolerances.HIDDEN_ORDERS, least);
    return plain
        .flatMap(own -> free.length == 0 ? Stream.of(own) : Stream.of(own.branching(free[0]), own))
        .toList();
  }

  /**
   * Returns the systems whose curves may pass through a point once one more parameter is free. A
   * branch point is followed as one where it persists, and otherwise as the point that it unfolds.
   *
   * @param free the parameters in which the point was found
   */
  public static List<DefiningSystem> through(
      DefiningSystem found, Verdict verdict, boolean branchPoint, int[] free) {
    int parameter = found.branchParameter().orElse(free[0]);
    if (verdict.kernelDimension() > 1) {
      DefiningSystem wide = DefiningSystem.withKernel(verdict.kernelDimension());
      return branchPoint ? List.of(wide, wide.branching(parameter)) : List.of(wide);
    }
    List<DefiningSystem> systems = new ArrayList<>();
    int order = Math.max(verdict.type().order(), found.order());
    if (branchPoint || found.branches()) {
      cuspoids(order, 2).forEach(system -> systems.add(system.branching(parameter)));
    }
    if (free.length < order) {
      // By count a cusp on a fold curve seeds cusps, also where it happens to be a pitchfork.
      systems.add(found.branches() ? systems.size() : 0, generic(free.length));
    }
    return systems;
  }

  private static Stream<DefiningSystem> cuspoids(int highest, int lowest) {
    return IntStream.iterate(highest, n -> n >= lowest, n -> n - 1)
        .mapToObj(DefiningSystem::cuspoid);
  }
}
