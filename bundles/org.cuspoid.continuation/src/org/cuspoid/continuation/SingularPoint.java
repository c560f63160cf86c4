package org.cuspoid.continuation;

import java.util.List;
import org.cuspoid.continuation.provisional.SpecialPoint;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;

/** A located and classified point. */
public final class SingularPoint {
  private final SpecialPoint point;

  SingularPoint(SpecialPoint point) {
    this.point = point;
  }

  /** Returns its type. */
  public Singularity type() {
    return point.verdict().type();
  }

  /** Returns the values of all parameters. */
  public double[] parameters() {
    return point.position().parameters().clone();
  }

  /** Returns the values of the unknowns. */
  public double[] state() {
    return point.position().state().clone();
  }

  /** Returns the number of negative eigenvalues of the Hessian, its kernel left out. */
  public int unstableModes() {
    return point.verdict().unstableModes();
  }

  /** Tells whether branches in the first varied parameter cross here. */
  public boolean isBranchPoint() {
    return point.branchPoint();
  }

  /** Returns the tests that decided its type, each with its noise level. */
  public List<TestValue> tests() {
    return point.verdict().tests();
  }
}
