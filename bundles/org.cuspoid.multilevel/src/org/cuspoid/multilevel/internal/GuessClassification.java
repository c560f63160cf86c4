package org.cuspoid.multilevel.internal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Bordering;
import org.cuspoid.continuation.provisional.ExtendedSystem;
import org.cuspoid.continuation.provisional.NoConvergence;
import org.cuspoid.continuation.provisional.Root;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.multilevel.provisional.Accuracy;
import org.cuspoid.multilevel.provisional.Accuracy.Trust;
import org.cuspoid.multilevel.provisional.AnalysisKind;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Evidence;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Uncertainty;
import org.cuspoid.singularity.provisional.Verdict;

/** Classifies a guess as it was typed, at rising levels until its verdict has settled. */
final class GuessClassification implements Levels.Attempt<Finding> {
  private final Levels levels;
  private final int maxOrder;
  private Optional<Evidence> coarser = Optional.empty();
  private Verdict previous;

  GuessClassification(Levels levels, int maxOrder) {
    this.levels = levels;
    this.maxOrder = maxOrder;
  }

  @Override
  public Optional<Finding> on(int index, boolean last) throws NoConvergence {
    if (levels.cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    Energy energy = levels.get(index).energy();
    Position at = levels.settings.startOn(levels.get(index));
    Evidence evidence = Evidence.at(energy, at, Uncertainty.ofRounding(energy, at));
    Verdict verdict = index > 0 || last ? Classifier.classify(evidence, coarser, maxOrder) : null;
    boolean settled = !levels.isContinuous() || previous != null && agrees(verdict);
    coarser = Optional.of(evidence);
    previous = verdict;
    if (!settled && !last) {
      return Optional.empty();
    }
    Level level = levels.at(index);
    boolean branches =
        at.parameters().length > 0 && level.continuation().isBranchPoint(at, verdict, 0);
    Root root = new Root(ExtendedSystem.FIXED, at, Bordering.of(verdict.kernel()), 0);
    var finding = new Finding(level, new SpecialPoint(root, verdict, branches), Accuracy.DISCRETE);
    Diagnostic why = AnalysisKind.TESTS_UNSETTLED.with();
    return Optional.of(settled ? finding : finding.doubted(Trust.TOLERANCE_MISSED, why));
  }

  /** The type is the same, and the test that decided it has settled. */
  private boolean agrees(Verdict finer) {
    double before = Math.abs(previous.tests().getLast().value());
    TestValue last = finer.tests().getLast();
    double share =
        finer.leadingDerivative().isPresent()
            ? Tolerances.DERIVATIVE_TO_TOLERANCE * levels.settings.tolerance
            : Tolerances.SETTLED_TEST;
    return previous.type().equals(finer.type())
        && previous.kernelDimension() == finer.kernelDimension()
        && (last.vanishes() || Math.abs(before - Math.abs(last.value())) <= share * before);
  }
}
