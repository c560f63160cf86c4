package org.cuspoid.study.internal.steps;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.internal.solve.DefiningSystem;
import org.cuspoid.continuation.internal.solve.Examiner;
import org.cuspoid.continuation.internal.solve.Frame;
import org.cuspoid.continuation.internal.solve.NoConvergence;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.linalg.SolverException;
import org.cuspoid.model.study.Classify;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.NotSmoothException;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;
import org.cuspoid.singularity.provisional.Verdict;
import org.cuspoid.study.result.PointResult;

/** Names the singularity at the start, which it does not move unless that is a located point. */
final class ClassifyStep {
  private final Context context;
  private final int maxOrder;

  ClassifyStep(Context context, Classify step) {
    this.context = context;
    maxOrder = step.getMaxOrder();
  }

  void run() throws StepFailure {
    Optional<Target> own =
        context
            .start()
            .target()
            .filter(
                target ->
                    context
                        .start()
                        .point()
                        .map(point -> !point.vary().isEmpty() || point.kernelDimension() == 0)
                        .orElse(true));
    try {
      Finding finding = own.isPresent() ? located(own.get()) : atGuess();
      context.report(finding);
      Verdict verdict = finding.point().verdict();
      if (verdict.type().equals(Singularity.NOT_CRITICAL)) {
        context
            .recorder()
            .note(
                "The guess is no solution, so it has no type. Use locate or solutions to converge to one first.");
      } else if (verdict.type().equals(Singularity.DEGENERATE) && verdict.kernelDimension() == 1) {
        context.recorder().note("Every test vanishes up to that for A" + maxOrder + ".");
      }
    } catch (NoConvergence cause) {
      throw context.failure("the point to classify", cause, "Locate it again.");
    } catch (SolverException | NotSmoothException cause) {
      throw new StepFailure(
          "The tests cannot be evaluated at %s: %s. Classify where the formula is smooth."
              .formatted(context.describe(context.start().parameters()), cause.getMessage()));
    }
  }

  /** Solving once more measures how well the point is known, which the noise levels need. */
  private Finding located(Target target) throws NoConvergence {
    Resolutions resolutions = context.resolutions();
    if (resolutions.isContinuous()) {
      var refiner = new ContinuumRefiner(context, resolutions.tolerance(), maxOrder);
      return LocateStep.inContinuum(
          context, target.free(), site -> Anchor.again(context, site, target), refiner);
    }
    Site site =
        context.site(
            resolutions.fixedFor(context.start()), target.free(), Double.POSITIVE_INFINITY);
    Root root = Anchor.again(context, site, target);
    return Finding.of(site, new Examiner(site.newton()).classify(root, Optional.empty(), maxOrder));
  }

  private Finding atGuess() throws NoConvergence {
    Resolutions resolutions = context.resolutions();
    if (!resolutions.isContinuous()) {
      Discretisation only = resolutions.fixedFor(context.start());
      return finding(only, Classifier.classify(evidence(only), Optional.empty(), maxOrder));
    }
    Evidence coarser = evidence(resolutions.level(0));
    Optional<Verdict> previous = Optional.empty();
    for (int level = 1; ; level++) {
      Evidence evidence = evidence(resolutions.level(level));
      Verdict verdict = Classifier.classify(evidence, Optional.of(coarser), maxOrder);
      if (previous.filter(other -> agree(other, verdict)).isPresent()) {
        return finding(resolutions.level(level), verdict);
      }
      if (!resolutions.canRefineAt(level + 1)) {
        return finding(resolutions.level(level), verdict)
            .doubted(
                PointResult.Trust.TOLERANCE_MISSED,
                "The tests were still changing at the finest resolution.");
      }
      coarser = evidence;
      previous = Optional.of(verdict);
    }
  }

  /** The type is the same, and the test that decided it has settled. */
  private boolean agree(Verdict coarser, Verdict finer) {
    double before = Math.abs(coarser.tests().getLast().value());
    TestValue last = finer.tests().getLast();
    double tolerance =
        finer.leadingDerivative().isPresent() ? 100 * context.resolutions().tolerance() : 1e-2;
    return coarser.type().equals(finer.type())
        && coarser.kernelDimension() == finer.kernelDimension()
        && (last.vanishes() || Math.abs(before - Math.abs(last.value())) <= tolerance * before);
  }

  private Evidence evidence(Discretisation discretisation) {
    if (context.observer().isCancelled()) {
      throw new CancellationException();
    }
    Position position = context.startOn(discretisation);
    Energy energy = discretisation.energy();
    return new Evidence(energy, position, Uncertainty.ofRounding(energy, position));
  }

  private Finding finding(Discretisation discretisation, Verdict verdict) throws NoConvergence {
    Site site = context.site(discretisation, new int[0], Double.POSITIVE_INFINITY);
    Position position = context.startOn(discretisation);
    boolean branches =
        !context.names().isEmpty()
            && Examiner.isBranchPoint(site.scales().at(position), position, verdict, 0);
    Root root =
        new Root(
            new Target(DefiningSystem.SOLUTION, new int[0]),
            position,
            Frame.of(verdict.kernel()),
            0);
    return Finding.of(site, new SpecialPoint(root, verdict, branches));
  }
}
