package org.cuspoid.multilevel.provisional;

import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.Diagnostic.Severity;

/** What an analysis reports. */
public enum AnalysisKind implements Diagnostic.Kind {
  POINT_ON_LEVEL(Severity.NOTE, "{0} at {place} on {1}"),
  LEVEL_RAISED(Severity.NOTE, "the solution sharpens; going on at {0}"),
  NEWTON_ON_FINE_GRID(Severity.NOTE, "solving on {0} by Newton's method"),
  RANGE(Severity.NOTE, "{0:name} in {1}..{2}"),
  HEIGHT(Severity.NOTE, "max |u| up to {0}"),
  SEARCHED(
      Severity.NOTE,
      "Searched {0} for points up to A{1}, on the curves that connect to the start, {2} in all. Others may exist."),
  SEARCHED_WITH_DEFLATION(
      Severity.NOTE,
      "Searched {0} for points up to A{1}, on the curves that connect to the start or to a solution found by deflation, {2} in all. Others may exist."),
  CURVE_LEVELS(
      Severity.NOTE,
      "Curves were followed at resolutions up to {0}, and their points refined from there."),
  OTHER_START(
      Severity.NOTE,
      "The guess led to no solution, so the search starts from one found away from it."),
  BRANCH_POINT_UNFOLDS(Severity.NOTE, "The branch point does not persist in these parameters."),
  BRANCHES_OUTSIDE(Severity.NOTE, "The other branches lie outside the range."),
  SLICE_CONFIRMS(
      Severity.NOTE,
      "The fold surface cut at {0:name} = {1:10} has two cusps of opposite signature, as it must beside a swallowtail."),
  SLICE_UNCLEAR(
      Severity.WARNING,
      "The fold surface cut at {0:name} = {1:10} has {2} cusps, not the two of opposite signature that confirm a swallowtail; try a smaller offset."),
  SOLUTIONS_FOUND(
      Severity.NOTE,
      "Deflation found {0} in all; it cannot prove that there are no other solutions."),
  SOLUTIONS_DROPPED(Severity.NOTE, "Left out: {0} that only a low resolution has."),
  SOLUTION_LIMIT(Severity.WARNING, "Cut short at {0} solutions; raise {MAX_COUNT}."),
  OTHER_TYPE(
      Severity.NOTE, "The point solves the equations of the {0}, but its tests make it {1}."),
  NOT_CRITICAL(
      Severity.NOTE,
      "The guess is no solution, so it has no type. Use locate or solutions to converge to one first."),
  ORDER_LIMIT(
      Severity.NOTE, "Every test vanishes up to that for A{0}; {MAX_ORDER} sets that limit."),
  FEW_GRIDS(Severity.NOTE, "The order of convergence takes three different grids; list more."),
  NO_ORDER(
      Severity.NOTE,
      "No order of convergence shows: the point moves irregularly, or only by rounding."),
  WEIGHTED_NORM(
      Severity.NOTE,
      "The unknowns differ widely in scale, so eigenvalues and tests refer to a norm that weighs them alike; leading derivatives do not."),
  SOLVER_CHANGED(Severity.NOTE, "{0}"),
  NOT_REFINED(Severity.WARNING, "It has not been refined yet."),
  CLOSE_TEST(
      Severity.WARNING,
      "The verdict is close: the test {0} is {1:2} against a noise level of {2:2}."),
  CLUSTER(
      Severity.WARNING,
      "Its eigenvalues vanish only within {0:1} of the ranges of each other, so it stands for a cluster of branch points."),
  ROUGH_ROOT(
      Severity.WARNING,
      "Its equations are singular here, so it is located only roughly and may be more degenerate."),
  TOLERANCE_MISSED(
      Severity.WARNING,
      "The tolerance {0} was not met: the estimated relative error is {1:2}, at the resolution {2}."),
  TESTS_UNSETTLED(Severity.WARNING, "The tests were still changing at the finest resolution."),
  ARTEFACT_LOST(
      Severity.WARNING,
      "It is taken for an artefact of the resolution {0}: at a finer one it was not found again ({1})."),
  ARTEFACT_MOVING(
      Severity.WARNING, "It is an artefact of the resolution: it keeps moving as that is raised."),
  NO_SOLUTION(
      Severity.ERROR,
      "Newton's method did not converge to a solution from {place}: {0}. There may be none there: start at other parameter values, or give a better {GUESS}."),
  NO_CURVE(
      Severity.ERROR,
      "Newton's method did not converge to such a curve from {place}: {0}. Start from a point of its type, or nearer to one."),
  NO_BRANCH_POINT(
      Severity.ERROR,
      "Newton's method did not converge to a branch point from {place}: {0}. Start from a point that is marked as a branch point."),
  NO_POINT(
      Severity.ERROR,
      "Newton's method did not converge to such a point from {place}: {0}. Give a {GUESS} and parameter values good to two or three digits, or find the point with explore."),
  NO_CUSP(
      Severity.ERROR,
      "Newton's method did not converge to a cusp beside the swallowtail from {place}: {0}. Give a smaller offset."),
  POINT_LOST(
      Severity.ERROR,
      "Newton's method did not converge to the point again from {place}: {0}. Locate it anew."),
  NOTHING_FOLLOWED(Severity.ERROR, "Nothing could be followed from {place}: {0}."),
  START_OUTSIDE(
      Severity.ERROR,
      "The start, at {place} with max |u| = {0}, is outside the region to search. Widen the ranges, or raise {MAX_U}."),
  START_NOT_LOCATED(
      Severity.ERROR, "Only a point that an earlier step found can be refined. Name one in from."),
  START_NOT_SWALLOWTAIL(
      Severity.ERROR,
      "A slice starts from a swallowtail located in three parameters, and holds one of those. Name one in from, as in search/A4."),
  NOT_COMPUTABLE(
      Severity.ERROR,
      "The computation from {place} did not converge: {0}. Start where the formula is smooth and finite.");

  private final Severity severity;
  private final String pattern;

  AnalysisKind(Severity severity, String pattern) {
    this.severity = severity;
    this.pattern = pattern;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}
