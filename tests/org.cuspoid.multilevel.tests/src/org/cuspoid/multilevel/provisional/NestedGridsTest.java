package org.cuspoid.multilevel.provisional;

import static org.cuspoid.multilevel.provisional.Trial.BRATU;
import static org.cuspoid.multilevel.provisional.Trial.BUMP;
import static org.cuspoid.multilevel.provisional.Trial.complete;
import static org.cuspoid.multilevel.provisional.Trial.maxU;
import static org.cuspoid.multilevel.provisional.Trial.verdict;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.provisional.Classifier;
import org.cuspoid.singularity.provisional.Verdict;
import org.junit.jupiter.api.Test;

/** Points found on nested grids must pass the general classifier. */
class NestedGridsTest {
  private static Trial swallowtail() {
    return Trial.source(BRATU)
        .unitBox(2)
        .parameter("l1", 7.93)
        .parameter("l2", 0.123)
        .parameter("l3", 0.64)
        .guess("1.94*" + BUMP);
  }

  @Test
  void findsTheSwallowtailOfAnIndependentReduction() {
    assertArrayEquals(
        new double[] {7.93214639646, 0.122444432966, 0.639724013521},
        confirmed(swallowtail().grid(85, 85), "A4", "l1 l2 l3").parameters(),
        2e-11);
  }

  @Test
  void findsTheCuspOfAnIndependentReductionInTheCube() {
    Trial cusp =
        Trial.source("l1*(1+u+u^2-l2*u^3)")
            .unitBox(3)
            .grid(63, 63, 63)
            .parameter("l1", 10.1)
            .parameter("l2", 0.154)
            .guess("3.1*sin(pi*x)*sin(pi*y)*sin(pi*z)");
    assertArrayEquals(
        new double[] {10.0899929, 0.15376658}, cusp.locate("A3", "l1 l2").parameters(), 1e-7);
    assertEquals(List.of(), fellBackOn(cusp));
  }

  @Test
  void findsAButterflyOnUnequalAxes() {
    Trial butterfly =
        Trial.source("l1*exp(u/(1+l2*u))+l3*sin(l4*u)")
            .unitBox(2)
            .grid(45, 130)
            .parameter("l1", 10.12)
            .parameter("l2", 0.2399)
            .parameter("l3", -0.42)
            .parameter("l4", 1.23)
            .guess("6.1*" + BUMP);
    confirmed(butterfly, "A5", "l1 l2 l3 l4");
  }

  /** The fold moves far between the coarsest grids, where Newton's method has to help. */
  @Test
  void recoversWhereTheCoarsestJacobianIsTooPoor() {
    Trial fold =
        Trial.source("127*u+u^2+l1")
            .interval("0", "1")
            .interval("0", "0.5")
            .grid(180, 100)
            .parameter("l1", 2)
            .guess("2*sin(3*pi*x)*sin(2*pi*y)");
    Point helped = fold.locate("A2", "l1");
    assertFalse(fellBackOn(fold).isEmpty());
    assertEquals(2, verdict(helped).unstableModes());
  }

  @Test
  void countsTheUnstableModeOfAFoldOfTheSecondMode() {
    Trial fold =
        Trial.source("75*u+(1-2*x)*(u^2+l1)")
            .interval("0", "1")
            .interval("0", "0.5")
            .grid(160, 84)
            .parameter("l1", 13)
            .guess("5*sin(2*pi*x)*sin(2*pi*y)");
    assertEquals(1, verdict(confirmed(fold, "A2", "l1")).unstableModes());
  }

  @Test
  void findsTheExactFoldOfTheConstantBranchWithNeumannSides() {
    Trial fold =
        Trial.source("10*(l1*exp(u)-u)")
            .unitBox(2)
            .sides(Boundary.Kind.NEUMANN)
            .grid(70, 110)
            .parameter("l1", 0.36)
            .guess("0.9");
    assertEquals(Math.exp(-1), confirmed(fold, "A2", "l1").parameters()[0], 1e-12);
  }

  @Test
  void takesAnyUnitsAndBoundaryValuesThatDependOnTheParameters() {
    Trial fold =
        Trial.source("1e4*l1*1e8*exp(u/1e4)")
            .unitBox(2)
            .boundary("xmin", Boundary.Kind.DIRICHLET, null, "1e11*l1*y*(1-y)")
            .boundary("ymax", Boundary.Kind.ROBIN, "3", null)
            .grid(64, 64)
            .parameter("l1", 4e-8)
            .guess("1.3e4*sin(pi*x)*sin(2.4*y)");
    confirmed(fold, "A2", "l1");
  }

  @Test
  void refinesUpAndDownAsIfEachGridWereLocatedAlone() {
    Trial trial = swallowtail().grid(15, 15);
    List<int[]> grids = IntStream.of(40, 120, 50, 84, 85).mapToObj(n -> new int[] {n, n}).toList();
    List<Point> points =
        complete(trial.from(trial.locate("A4", "l1 l2 l3")).refine(grids)).points();
    assertEquals(7.93208300478, points.get(2).parameters()[0], 2e-11);
    assertEquals(7.93214639646, points.get(4).parameters()[0], 2e-11);
    assertEquals(List.of(), fellBackOn(trial));
  }

  @Test
  void leavesAnUmbilicToNewtonsMethod() {
    Trial umbilic =
        Trial.source("l1*u+l2*(2*x-1)+l3*(2*y-1)+10*(2*x-1)*u^2")
            .unitBox(2)
            .grid(49, 49)
            .parameter("l1", 49)
            .parameter("l2", 0.01)
            .parameter("l3", -0.01);
    Point point = umbilic.locate("D4+", "l1 l2 l3");
    double exact =
        1e4 * (Math.pow(Math.sin(Math.PI / 100), 2) + Math.pow(Math.sin(Math.PI / 50), 2));
    assertEquals(Singularity.D4_PLUS, point.type());
    assertEquals(exact, point.parameters()[0], 1e-9);
    assertEquals(List.of("49x49"), fellBackOn(umbilic));
  }

  /** Locates by the two-grid method alone, and compares with a classification of the result. */
  private static Point confirmed(Trial trial, String type, String vary) {
    Point point = trial.locate(type, vary);
    assertEquals(List.of(), fellBackOn(trial));
    Verdict found = verdict(point);
    Verdict general =
        verdict(
            complete(trial.from(point).classify(Classifier.DEFAULT_MAX_ORDER)).points().getFirst());
    assertEquals(type, found.type().label());
    assertEquals(type, general.type().label());
    assertEquals(general.unstableModes(), found.unstableModes());
    assertEquals(
        1,
        found.leadingDerivative().orElseThrow() / general.leadingDerivative().orElseThrow(),
        1e-8);
    for (int k = 0; k < general.jets().size(); k++) {
      double[] jet = general.jets().get(k);
      assertArrayEquals(jet, found.jets().get(k), 1e-8 * Vectors.maxNorm(jet) + 1e-12);
    }
    assertEquals(
        general.tests().get(2).value(), found.tests().get(2).value(), found.tests().get(2).noise());
    assertTrue(found.residual() < 1e-9 * maxU(point), () -> "residual " + found.residual());
    return point;
  }

  /** Returns the large grids on which Newton's method was used. */
  private static List<Object> fellBackOn(Trial trial) {
    return trial.events(AnalysisKind.NEWTON_ON_FINE_GRID).stream()
        .map(event -> event.values().getFirst())
        .toList();
  }
}
