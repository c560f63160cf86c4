package org.cuspoid.continuation.provisional;

import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.Diagnostic.Severity;

/** Why an iteration or a curve ends. These are phrases, which other diagnostics hold as values. */
public enum Cause implements Diagnostic.Kind {
  STRAYING("the iteration strays from its start"),
  NO_COMMON_ROOT("the equations have no common solution here"),
  OUTSIDE_FORMULA("every step leaves the domain of the formula"),
  NOT_FINITE("the formula is not finite at the starting state"),
  FAR_AWAY("the nearest such point is far away"),
  FAILED_TESTS("the located point fails its own tests"),
  FAST_TESTS("its tests change too fast to follow"),
  CROWDED_POINTS("several points lie too close together to be told apart"),
  NO_CURVE("no curve of such points passes through here"),
  NO_SINGLE_CURVE("such points do not form a single curve here"),
  SHARP_TURN("the curve turns too sharply"),
  ALONG_BOUND("the curve runs along a bound"),
  MAX_U_NOT_FOUND("the point at the largest max |u| was not found"),
  POLE("it reaches a pole of the formula"),
  EXCURSION("it leaves the region and returns within one step"),
  NO_CUSP_CURVE("no cusp curve passes through the swallowtail"),
  NO_OTHER_BRANCH("no other branch was found at this branch point"),
  WIDE_KERNEL("in a kernel of dimension three or more, not every branch is sure to be found"),
  NO_SOLUTION("deflation found none from any of its starts"),
  UNSETTLED("the iteration has not settled after {0} steps"),
  SOLVER("{0}"),
  KINK("{0}"),
  UNEXPLAINED_ZERO("a test or an eigenvalue reaches zero, but {0}"),
  NOT_LOCATED("no point could be located"),
  UNEXPLAINED_INDEX("the number of unstable modes changes where no point was located"),
  PASSED_BY("at a finer resolution its curve does not pass the point found there"),
  BOUND("{0:name} reached {1}"),
  MAX_U("max |u| reached {0}"),
  UNBOUNDED("the solution grows without bound"),
  NEIGHBOURHOOD("it leaves the neighbourhood of the swallowtail"),
  ONE_WAY("it was followed in one direction from here"),
  FROM_BRANCH_POINT("it starts at a branch point"),
  BACK_TO_BRANCH_POINT("it returns to its branch point"),
  BACK_TO_START("it returns to its start"),
  KNOWN_CURVE("it runs into a curve found before"),
  DEGENERATE_POINT("it runs into a more degenerate point"),
  STEP_LIMIT("it has used its {0} steps; raise {MAX_STEPS}"),
  STUCK("it cannot go on: {0}"),
  UNRESOLVED("the solution sharpens beyond what the finest resolution holds"),
  CANCELLED("the run was stopped");

  private final String pattern;

  Cause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public Severity severity() {
    return Severity.NOTE;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
