package org.cuspoid.study.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;

/**
 * A located or classified point. No number in it is NaN or infinite.
 *
 * @param id the reference by which a later step starts here, such as search/p3
 * @param vary the parameters that were solved for
 * @param residual the largest nodal residual of the equation, max |Δu + f| on a grid
 * @param errorEstimate each parameter's estimated distance from the continuous problem's value
 * @param remarks sentences for the user, such as why the point is in doubt
 * @param jets α, v = F″(0), F‴(0), … for a kernel of dimension one, otherwise a basis of the kernel
 */
public record PointResult(
    String id,
    Singularity type,
    double[] parameters,
    List<String> vary,
    String grid,
    Measures measures,
    int kernelDimension,
    int unstableModes,
    boolean branchPoint,
    OptionalDouble leadingDerivative,
    double residual,
    Optional<double[]> errorEstimate,
    Trust trust,
    List<TestValue> tests,
    List<String> remarks,
    Snapshot state,
    List<Snapshot> jets) {
  /** Returns the sign of the leading derivative at A3, A5, …, and 0 at any other point. */
  public int signature() {
    boolean odd =
        type.family() == Singularity.Family.A && type.order() > 1 && type.order() % 2 == 1;
    return odd ? (int) Math.signum(leadingDerivative.orElse(0)) : 0;
  }

  /** How far a point can be relied on. */
  public enum Trust {
    /** Located to full accuracy, and to the tolerance where one was asked for. */
    SOUND,
    /** A test was near its noise level, so the type could be another. */
    CLOSE_VERDICT,
    /** The tolerance was not met; the error estimate says what was reached. */
    TOLERANCE_MISSED,
    /** It moved away or vanished under refinement: an artefact of the grid. */
    ARTEFACT
  }
}
