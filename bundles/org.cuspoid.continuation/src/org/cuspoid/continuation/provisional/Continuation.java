package org.cuspoid.continuation.provisional;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.cuspoid.continuation.internal.search.Deflation;
import org.cuspoid.continuation.internal.search.SwallowtailCut;
import org.cuspoid.continuation.internal.solve.Linearisation;
import org.cuspoid.continuation.internal.solve.Locator;
import org.cuspoid.continuation.internal.solve.Newton;
import org.cuspoid.continuation.internal.solve.Newton.Limits;
import org.cuspoid.continuation.internal.solve.PointClassifier;
import org.cuspoid.continuation.internal.solve.Poles;
import org.cuspoid.continuation.provisional.Exploration.Plan;
import org.cuspoid.singularity.provisional.Catalogue;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;

/**
 * Finds the solutions, singular points and curves of one energy. Every method throws a {@code
 * CancellationException} once that is asked for. One instance serves one thread at a time.
 */
public final class Continuation {
  private final Newton newton;

  /**
   * The distinct solutions that deflation found, in the order of discovery.
   *
   * @param rejected how many more were not taken as genuine
   * @param full whether the search ended at its limit
   */
  public record Solutions(List<Root> roots, int rejected, boolean full) {}

  /** Works on the energy of a metric. */
  public Continuation(Metric metric, BooleanSupplier cancelled) {
    newton = new Newton(metric, cancelled);
  }

  /** Returns the metric that all lengths refer to. */
  public Metric metric() {
    return newton.metric();
  }

  /** Converges from a rough guess to a root. */
  public Root locate(ExtendedSystem extended, Position guess) throws NoConvergence {
    return new Locator(newton).locate(extended, guess);
  }

  /** Converges from a position that solved a system before, perhaps at another resolution. */
  public Root locateAgain(ExtendedSystem extended, Position guess) throws NoConvergence {
    Bordering bordering = Bordering.nearestZero(metric().energy(), guess, extended.system());
    Limits limits = Limits.damped(Tolerances.CAUTIOUS_RADIUS);
    try {
      return newton.solve(extended, guess, bordering, limits);
    } catch (NoConvergence failure) {
      if (!extended.isRedundant() || extended.kernel() != 1 || extended.free().length == 0) {
        throw failure;
      }
      // The symmetry that made the point so special need not hold at this resolution.
      return newton.solve(
          extended.with(Catalogue.generic(extended.free().length)), guess, bordering, limits);
    }
  }

  /** Finds here the root that was interpolated from another resolution. */
  public Root correct(Root rough) throws NoConvergence {
    var limits = Limits.damped(Tolerances.FARTHEST_MOVE / 2, Tolerances.CARRIED_ITERATIONS);
    return requireNear(
        rough.position(),
        newton.solve(rough.extended(), rough.position(), rough.bordering(), limits));
  }

  /** Returns a root, unless it is too far from its guess to be the point that was meant. */
  public Root requireNear(Position guess, Root root) throws NoConvergence {
    if (metric().at(guess).distance(guess, root.position()) > Tolerances.FARTHEST_MOVE
        || Poles.lieBetween(metric().energy(), guess, root.position())) {
      throw new NoConvergence(Cause.FAR_AWAY);
    }
    return root;
  }

  /** Returns Newton's first step from a rough root; for plain solutions, outside its modes. */
  public Position firstStep(Root rough) {
    Linearisation linear = newton.linearise(rough);
    return rough.extended().kernel() == 0 ? linear.balancingStep() : linear.step(Optional.empty());
  }

  /** Returns how far the rounding of its equations could move each parameter of a root. */
  public double[] roundingErrors(Root root) {
    return newton.linearise(root).roundingErrors();
  }

  /** Classifies a root, and locates it again if it turns out more degenerate than was sought. */
  public SpecialPoint classify(Root root) throws NoConvergence {
    return new PointClassifier(newton).examine(root);
  }

  /**
   * Classifies a root where it stands; see {@code Classifier.classify} for the coarser evidence.
   */
  public SpecialPoint classify(Root root, Optional<Evidence> coarser, int maxOrder) {
    return new PointClassifier(newton).classify(root, coarser, maxOrder);
  }

  /** Returns the tests at a root, with noise for its error and for a multiple of its rounding. */
  public Evidence evidence(Root root, double roundingFactor) {
    return new PointClassifier(newton).evidence(root, roundingFactor);
  }

  /** Tells whether a parameter moves the kernel's eigenvalues but exerts no force on the kernel. */
  public boolean isBranchPoint(Position position, Verdict verdict, int parameter) {
    return new PointClassifier(newton).isBranchPoint(position, verdict, parameter);
  }

  /** Follows the curves of some seeds, and those that a plan adds to them. */
  public Exploration explore(List<Seed> seeds, Region region, Plan plan) {
    Exploration exploration = new Exploration(this, region, plan);
    seeds.forEach(exploration::add);
    exploration.run(Monitor.NONE);
    return exploration;
  }

  /** Follows the one curve through a seed. */
  public Diagram trace(Seed seed, Region region) {
    return explore(List.of(seed), region, Plan.SEEDS_ONLY).diagram();
  }

  /**
   * Prepares to follow the fold curve in a plane beside a swallowtail, on the side that has cusps.
   *
   * @param held the parameter that is constant; if absent, the one that moves most along the cusps
   * @param offset the plane's distance in it; if absent, one at which the normal form still holds
   */
  public Exploration slice(SpecialPoint swallowtail, OptionalInt held, OptionalDouble offset)
      throws NoConvergence {
    SwallowtailCut cut = SwallowtailCut.near(swallowtail, newton, held, offset);
    return new Exploration(this, cut.region(), Plan.SEEDS_ONLY).add(cut.seed());
  }

  /** Finds solutions at the parameters of some guesses, with max |u| up to a limit. */
  public Solutions solutions(
      List<Position> guesses, double maxNorm, int maxCount, Predicate<Root> genuine) {
    return new Deflation(newton, maxNorm, maxCount, genuine).search(guesses);
  }

  Newton newton() {
    return newton;
  }
}
