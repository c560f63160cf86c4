package org.cuspoid.study.internal.twogrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.InvalidStudyException;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.Test;

/** Points found on nested grids must pass the general classifier. */
class NestedGridsTest {
  private static final String SQUARE = "<box><axis from='0' to='1'/><axis from='0' to='1'/></box>";
  private static final String SWALLOWTAIL =
      """
      <parameter name='l1' value='7.93'/><parameter name='l2' value='0.123'/>
      <parameter name='l3' value='0.64'/><source formula='l1*exp(u/(1+l2*u))+l3*sin(l1*u)'/>
      <guess formula='1.94*sin(pi*x)*sin(pi*y)'/>
      """
          + SQUARE;

  private final List<String> progress = new ArrayList<>();

  @Test
  void findsTheSwallowtailOfAnIndependentReduction() throws Exception {
    assertArrayEquals(
        new double[] {7.93214639646, 0.122444432966, 0.639724013521},
        confirmed(SWALLOWTAIL, "85x85", "A4", "l1 l2 l3").parameters(),
        2e-11);
  }

  @Test
  void findsTheCuspOfAnIndependentReductionInTheCube() throws Exception {
    String cusp =
        """
        <parameter name='l1' value='10.1'/><parameter name='l2' value='0.154'/>
        <source formula='l1*(1+u+u^2-l2*u^3)'/><guess formula='3.1*sin(pi*x)*sin(pi*y)*sin(pi*z)'/>
        <box><axis from='0' to='1'/><axis from='0' to='1'/><axis from='0' to='1'/></box>
        """;
    PointResult point = run(cusp, "63x63x63", "<locate id='a' type='A3' vary='l1 l2'/>").getFirst();
    assertArrayEquals(new double[] {10.0899929, 0.15376658}, point.parameters(), 1e-7);
    assertFalse(fellBack());
  }

  @Test
  void findsAButterflyOnUnequalAxes() throws Exception {
    String butterfly =
        """
        <parameter name='l1' value='10.12'/><parameter name='l2' value='0.2399'/>
        <parameter name='l3' value='-0.42'/><parameter name='l4' value='1.23'/>
        <source formula='l1*exp(u/(1+l2*u))+l3*sin(l4*u)'/><guess formula='6.1*sin(pi*x)*sin(pi*y)'/>
        """;
    confirmed(butterfly + SQUARE, "45x130", "A5", "l1 l2 l3 l4");
  }

  @Test
  void recoversWhereTheCoarsestJacobianIsTooPoor() throws Exception {
    String fold =
        """
        <parameter name='l1' value='2'/><source formula='127*u+u^2+l1'/>
        <box><axis from='0' to='1'/><axis from='0' to='0.5'/></box>
        <guess formula='2*sin(3*pi*x)*sin(2*pi*y)'/>
        """;
    // The fold moves far between the coarsest grids, where Newton's method has to help.
    String locate = "<locate id='a' type='A2' vary='l1'/>";
    PointResult helped = run(fold, "180x100", locate).getFirst();
    assertTrue(fellBack());
    assertEquals(2, helped.unstableModes());
  }

  @Test
  void countsTheUnstableModeOfAFoldOfTheSecondMode() throws Exception {
    String fold =
        """
        <parameter name='l1' value='13'/><source formula='75*u+(1-2*x)*(u^2+l1)'/>
        <box><axis from='0' to='1'/><axis from='0' to='0.5'/></box>
        <guess formula='5*sin(2*pi*x)*sin(2*pi*y)'/>
        """;
    assertEquals(1, confirmed(fold, "160x84", "A2", "l1").unstableModes());
  }

  @Test
  void findsTheExactFoldOfTheConstantBranchWithNeumannSides() throws Exception {
    String fold =
        """
        <parameter name='l1' value='0.36'/><source formula='10*(l1*exp(u)-u)'/>
        <boundary where='all' kind='neumann'/><guess formula='0.9'/>
        """;
    assertEquals(
        Math.exp(-1), confirmed(fold + SQUARE, "70x110", "A2", "l1").parameters()[0], 1e-12);
  }

  @Test
  void takesAnyUnitsAndBoundaryValuesThatDependOnTheParameters() throws Exception {
    String fold =
        """
        <parameter name='l1' value='4e-8'/><source formula='1e4*l1*1e8*exp(u/1e4)'/>
        <boundary where='xmin' kind='dirichlet' value='1e11*l1*y*(1-y)'/>
        <boundary where='ymax' kind='robin' coefficient='3'/>
        <guess formula='1.3e4*sin(pi*x)*sin(2.4*y)'/>
        """;
    confirmed(fold + SQUARE, "64x64", "A2", "l1");
  }

  @Test
  void refinesUpAndDownAsIfEachGridWereLocatedAlone() throws Exception {
    List<PointResult> points =
        run(
            SWALLOWTAIL,
            "15x15",
            "<locate id='a' type='A4' vary='l1 l2 l3'/><refine id='b' from='a' grids='40 120 50 84 85'/>");
    assertEquals(7.93208300478, points.get(3).parameters()[0], 2e-11);
    assertEquals(7.93214639646, points.get(5).parameters()[0], 2e-11);
    assertFalse(fellBack());
  }

  @Test
  void leavesAnUmbilicToNewtonsMethod() throws Exception {
    String umbilic =
        """
        <parameter name='l1' value='49'/><parameter name='l2' value='0.01'/>
        <parameter name='l3' value='-0.01'/>
        <source formula='l1*u+l2*(2*x-1)+l3*(2*y-1)+10*(2*x-1)*u^2'/>
        """;
    PointResult point =
        run(umbilic + SQUARE, "49x49", "<locate id='a' type='D4' vary='l1 l2 l3'/>").getFirst();
    double exact =
        1e4 * (Math.pow(Math.sin(Math.PI / 100), 2) + Math.pow(Math.sin(Math.PI / 50), 2));
    assertEquals(Singularity.D4_PLUS, point.type());
    assertEquals(exact, point.parameters()[0], 1e-9);
  }

  /** Locates by the two-grid method alone, and compares with a classification of the result. */
  private PointResult confirmed(String problem, String grid, String type, String vary)
      throws IOException, InvalidStudyException {
    String steps = "<locate id='a' type='%s' vary='%s'/><classify id='b' from='a'/>";
    List<PointResult> points = run(problem, grid, steps.formatted(type, vary));
    PointResult found = points.getFirst();
    PointResult general = points.getLast();
    assertFalse(fellBack(), progress::toString);
    assertEquals(List.of(type, type), points.stream().map(point -> point.type().label()).toList());
    assertEquals(general.unstableModes(), found.unstableModes());
    assertEquals(
        1,
        found.leadingDerivative().orElseThrow() / general.leadingDerivative().orElseThrow(),
        1e-8);
    for (int k = 0; k < general.jets().size(); k++) {
      double[] jet = general.jets().get(k).values()[0];
      assertArrayEquals(jet, found.jets().get(k).values()[0], 1e-8 * Vectors.maxNorm(jet) + 1e-12);
    }
    assertEquals(
        general.tests().get(2).value(), found.tests().get(2).value(), found.tests().get(2).noise());
    assertTrue(
        found.residual() < 1e-9 * found.measures().max(), () -> "residual " + found.residual());
    return found;
  }

  private boolean fellBack() {
    return progress.stream().anyMatch(line -> line.contains("Newton"));
  }

  private List<PointResult> run(String problem, String grid, String steps)
      throws IOException, InvalidStudyException {
    String text =
        "<study version='1'><problem>%s<grid nodes='%s'/></problem><workflow>%s</workflow></study>"
            .formatted(problem, grid, steps);
    StudyJob job = new StudyJob(StudyDocument.read(text), Path.of("."), Optional.empty(), "test");
    RunListener listener =
        new RunListener() {
          @Override
          public void progress(String step, String message) {
            progress.add(message);
          }
        };
    List<StepResult> results = ContinuationService.create().run(job, listener).steps();
    results.forEach(step -> assertFalse(step.points().isEmpty(), step.notes()::toString));
    return results.stream().flatMap(step -> step.points().stream()).toList();
  }
}
