package org.cuspoid.ui.internal.run;

import java.util.Optional;
import java.util.function.Function;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;

/** What can be selected: a located point, a sample of a curve, or both at once. */
public record Place(Optional<PointResult> point, Optional<OnCurve> position) {
  /** A sample of a curve, counted from 0. */
  public record OnCurve(CurveResult curve, int index) {
    /** Returns the sample. */
    public CurveSample sample() {
      return curve.samples().get(index);
    }

    /** Returns the reference by which a step starts here. */
    public String reference() {
      return curve.id() + "@" + index;
    }
  }

  /** Returns the reference by which a step starts here. */
  public String reference() {
    return either(PointResult::id, OnCurve::reference);
  }

  /** Returns the type of the point. */
  public Singularity type() {
    return either(PointResult::type, on -> on.curve().type());
  }

  /** Tells whether other branches pass through here. */
  public boolean isBranchPoint() {
    return either(PointResult::branchPoint, on -> on.curve().branchPoints());
  }

  /** Returns the values of the parameters. */
  public double[] parameters() {
    return either(PointResult::parameters, on -> on.sample().parameters());
  }

  /** Returns the measures of the solution. */
  public Measures measures() {
    return either(PointResult::measures, on -> on.sample().measures());
  }

  /** Returns the number of unstable modes, the kernel left out. */
  public int unstableModes() {
    return either(PointResult::unstableModes, on -> on.sample().unstableModes());
  }

  /** Returns the resolution at which it was computed. */
  public String grid() {
    return either(PointResult::grid, on -> on.curve().grid());
  }

  /** Returns the solution, which the samples of a very fine grid do not keep. */
  public Optional<Snapshot> state() {
    return either(found -> Optional.of(found.state()), on -> on.sample().state());
  }

  /** Returns a few words such as "swallowtail (A4)". */
  public String name() {
    Singularity type = type();
    if (isBranchPoint()) {
      return "branch point (" + type.label() + ")";
    }
    return type.order() == 0 || type.commonName().equals(type.label())
        ? type.commonName()
        : type.commonName() + " (" + type.label() + ")";
  }

  private <T> T either(Function<PointResult, T> ofPoint, Function<OnCurve, T> ofSample) {
    return point.map(ofPoint).orElseGet(() -> ofSample.apply(position.orElseThrow()));
  }
}
