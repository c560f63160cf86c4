package org.cuspoid.study.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cuspoid.continuation.internal.solve.Root;
import org.cuspoid.continuation.internal.solve.SpecialPoint;
import org.cuspoid.continuation.internal.solve.Target;
import org.cuspoid.continuation.internal.trace.Curve;
import org.cuspoid.continuation.internal.trace.Numbers;
import org.cuspoid.continuation.internal.trace.Sample;
import org.cuspoid.discretisation.Moments;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Verdict;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.PointResult.Trust;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StepResult.Status;

/** Turns what a step finds into its result, and names the points and curves. */
final class Recorder {
  /** Above this many unknowns the states along curves are not kept. */
  private static final int MOST_UNKNOWNS_KEPT = 70_000;

  /** A last Newton step longer than this, in the scaled norm, is not full accuracy. */
  private static final double BLURRED = 1e-7;

  private final String id;
  private final String fingerprint;
  private final List<String> names;
  private final List<PointResult> points = new ArrayList<>();
  private final Map<SpecialPoint, String> pointIds = new IdentityHashMap<>();
  private final Map<Curve, Site> curves = new LinkedHashMap<>();
  private final Map<Curve, CurveResult> finished = new IdentityHashMap<>();
  private final Map<Sample, CurveSample> samples = new IdentityHashMap<>();
  private final List<Convergence> convergence = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Recorder(String id, String fingerprint, List<String> names) {
    this.id = id;
    this.fingerprint = fingerprint;
    this.names = names;
  }

  /** Forgets all, for a search that begins again at a finer resolution. */
  void clear() {
    points.clear();
    pointIds.clear();
    curves.clear();
    finished.clear();
    samples.clear();
    convergence.clear();
    notes.clear();
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void add(Curve curve, Site site) {
    curves.putIfAbsent(curve, site);
  }

  PointResult add(Finding finding) {
    points.add(result(id + "/p" + (points.size() + 1), finding));
    pointIds.put(finding.point(), points.getLast().id());
    addConvergence(points.getLast().id(), finding);
    return points.getLast();
  }

  /** Puts what is now known of a point in its place, under the same id. */
  void replace(SpecialPoint point, Finding finding) {
    String pointId = pointIds.get(point);
    points.replaceAll(old -> old.id().equals(pointId) ? result(pointId, finding) : old);
    addConvergence(pointId, finding);
  }

  void add(Convergence ladder) {
    convergence.add(ladder);
  }

  String idOf(SpecialPoint point) {
    return pointIds.get(point);
  }

  private List<PointResult> points() {
    return List.copyOf(points);
  }

  StepResult result(Status status) {
    List<CurveResult> results = new ArrayList<>();
    curves.forEach(
        (curve, site) -> {
          String curveId = id + "/c" + (results.size() + 1);
          // The store writes a curve again only if it is a new object.
          results.add(
              curve.ends().isEmpty()
                  ? result(curveId, curve, site)
                  : finished.computeIfAbsent(curve, each -> result(curveId, each, site)));
        });
    return new StepResult(
        id,
        fingerprint,
        status,
        points(),
        List.copyOf(results),
        List.copyOf(convergence),
        List.copyOf(notes));
  }

  private void addConvergence(String pointId, Finding finding) {
    if (finding.rungs().size() > 1 && finding.point().target().free().length > 0) {
      convergence.add(
          new Convergence(pointId, finding.rungs(), OptionalDouble.empty(), Optional.empty()));
    }
  }

  private CurveResult result(String curveId, Curve curve, Site site) {
    List<CurveSample> kept =
        curve.samples().stream()
            .map(sample -> samples.computeIfAbsent(sample, each -> result(each, site)))
            .toList();
    return new CurveResult(
        curveId,
        curve.type(),
        curve.target().system().branches(),
        vary(curve.target()),
        site.discretisation().label(),
        kept,
        curve.ends());
  }

  private CurveSample result(Sample sample, Site site) {
    Position position = sample.position();
    return new CurveSample(
        position.parameters(),
        measures(site, position),
        sample.unstableModes(),
        sample.test(),
        sample.eigenvalue(),
        sample.point().map(pointIds::get),
        site.energy().size() <= MOST_UNKNOWNS_KEPT
            ? Optional.of(site.snapshot(position))
            : Optional.empty());
  }

  private PointResult result(String pointId, Finding finding) {
    Site site = finding.site();
    Position position = finding.point().position();
    Verdict verdict = site.inPlainNorm(finding.point());
    List<String> remarks = new ArrayList<>(finding.remarks());
    for (TestValue test : verdict.closeTests()) {
      remarks.add(
          "The verdict is close: the test %s is %s against a noise level of %s."
              .formatted(
                  test.label(),
                  Numbers.rounded(test.value(), 2),
                  Numbers.rounded(test.noise(), 2)));
    }
    Root root = finding.point().root();
    boolean blurred =
        root.isCluster() || root.error() > BLURRED && finding.errorEstimate().isEmpty();
    if (root.isCluster()) {
      remarks.add(
          "Its eigenvalues vanish only within %s of the ranges of each other, so it stands for a cluster of branch points."
              .formatted(Numbers.rounded(2 * root.error(), 1)));
    } else if (blurred) {
      remarks.add(
          "Its equations are singular here, so it is located only roughly and may be more degenerate.");
    }
    boolean close = finding.trust() == Trust.SOUND && (blurred || !verdict.closeTests().isEmpty());
    return new PointResult(
        pointId,
        verdict.type(),
        position.parameters(),
        vary(finding.point().target()),
        site.discretisation().label(),
        measures(site, position),
        verdict.kernelDimension(),
        verdict.unstableModes(),
        finding.point().branchPoint(),
        verdict.leadingDerivative(),
        verdict.residual(),
        finding.errorEstimate(),
        close ? Trust.CLOSE_VERDICT : finding.trust(),
        verdict.tests(),
        List.copyOf(remarks),
        site.snapshot(position),
        verdict.jets().stream()
            .map(jet -> site.discretisation().variationSnapshot(jet, position.parameters()))
            .toList());
  }

  private List<String> vary(Target target) {
    return Arrays.stream(target.free()).mapToObj(names::get).toList();
  }

  private static Measures measures(Site site, Position position) {
    Energy energy = site.discretisation().energy();
    Moments moments = site.discretisation().moments(position.state(), position.parameters());
    return new Measures(
        energy.maxNorm(position.state(), position.parameters()), moments.norm(), moments.mean());
  }
}
