package org.cuspoid.ui.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.model.study.Step;
import org.cuspoid.study.ContinuationService;
import org.cuspoid.study.RunListener;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.ui.internal.chart.FigureChart;
import org.cuspoid.ui.internal.chart.Target;
import org.cuspoid.ui.internal.run.Exports;
import org.cuspoid.ui.internal.run.Place;
import org.cuspoid.ui.internal.view.ChartView;
import org.cuspoid.ui.internal.view.DetailsView;
import org.cuspoid.ui.internal.view.EquationsView;
import org.cuspoid.ui.internal.view.PointsView;
import org.cuspoid.ui.internal.welcome.Example;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewsTest extends Bench {
  /** The swallowtail on the 15×15 grid, on which two independent computations agree. */
  private static final double[] SWALLOWTAIL = {7.9310855, 0.1231316, 0.6352406};

  @TempDir Path exports;

  @Test
  void oneClickOnTheWelcomeShowsTheSwallowtailInEveryView() throws Exception {
    runMainExample();
    Place place = session().selection().orElseThrow();
    assertEquals("A4", place.type().label());
    assertArrayEquals(SWALLOWTAIL, place.parameters(), 1e-7);

    for (String name : List.of("diagram", "space", "tests")) {
      FigureChart chart = view(name, ChartView.class).chart();
      Point pixel = pixel(chart.selectedTarget().orElseThrow());
      assertContains("swallowtail", chart.readOut(pixel).orElseThrow());
    }
    assertContains("7.931085", words(view("details", DetailsView.class).control()));
    assertContains("A4", words(view("equations", EquationsView.class).control()));
    assertContains("7.931085", table().getSelection()[0].getText(2));

    ChartView solution = view("solution", ChartView.class);
    assertEquals(
        place.measures().max(),
        ((HeatMap) solution.chart().figure().orElseThrow()).bar().range().high(),
        1e-12);
    pick(solution, "Show", "α");
    assertEquals("α", solution.chart().figure().orElseThrow().title());
    pick(solution, "Show", "u");

    FigureChart convergence = view("convergence", ChartView.class).chart();
    assertTrue(convergence.chart().getAxisSet().getYAxis(0).isLogScaleEnabled());
    Series slope = ((XyChart) convergence.figure().orElseThrow()).series().getLast();
    assertEquals(2, Double.parseDouble(slope.name().replace("observed order ", "")), 0.1);
  }

  @Test
  void picturesAreLinkedZoomTurnAndExport() throws Exception {
    runMainExample();
    ChartView diagram = view("diagram", ChartView.class);
    PointResult fold =
        results().everyPoint().filter(point -> point.type().order() == 2).findFirst().orElseThrow();
    click(diagram.chart(), pixelOf(diagram.chart(), fold.id()));
    assertEquals(fold.id(), table().getSelection()[0].getText(0));
    assertContains("Fold (A2)", words(view("details", DetailsView.class).control()));

    double whole = diagram.chart().figure().orElseThrow().x().range().span();
    mouse(diagram.chart(), SWT.MouseVerticalWheel, new Point(50, 50), 0);
    assertTrue(diagram.chart().figure().orElseThrow().x().range().span() < 0.9 * whole);
    pick(diagram, "y", "l2");
    for (Exports.Format format : diagram.formats()) {
      Exports.save(exports.resolve("diagram." + format.extension()), format);
    }
    settle();
    assertContains(">l2<", Files.readString(exports.resolve("diagram.svg")));
    assertContains("l2", Files.readAllLines(exports.resolve("diagram.csv")).getFirst());
    assertTrue(new ImageData(exports.resolve("diagram.png").toString()).width > 500);
    pick(diagram, "y", "max |u|");

    FigureChart space = view("space", ChartView.class).chart();
    Target before = space.selectedTarget().orElseThrow();
    mouse(space, SWT.MouseDown, new Point(20, 20), 0);
    mouse(space, SWT.MouseMove, new Point(120, 40), SWT.BUTTON1);
    mouse(space, SWT.MouseUp, new Point(120, 40), SWT.BUTTON1);
    assertNotEquals(pixel(before), pixel(space.selectedTarget().orElseThrow()));

    TableColumn type = table().getColumn(1);
    press(type);
    press(type);
    assertEquals("A4", table().getItem(0).getText(1));
    choose(table().getMenu(), "Copy the Table");
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String copied = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    assertContains("Point\tType\tl1", copied);
    assertContains(fold.id() + "\tA2\t" + fold.parameters()[0], copied);
  }

  @Test
  void aStepAddedFromThePictureRerunsHeadlessWithTheSameResultAndCanBeUndone() throws Exception {
    runMainExample();
    String original = editor().workingCopy().text();
    FigureChart diagram = view("diagram", ChartView.class).chart();
    CurveResult branch = results().findings().curves().getFirst();
    click(diagram, pixelOf(diagram, branch.id() + "@2"));
    choose(diagram.chart().getPlotArea().getControl().getMenu(), "Continue the Solution in", "l3");
    awaitRun();

    Step added = editor().workingCopy().study().getWorkflow().getSteps().getLast();
    assertEquals(branch.id() + "@2", added.getFrom());
    StudyResult headless =
        ContinuationService.create()
            .run(
                StudyJob.read(session().file()).withResults(exports.resolve("again")),
                new RunListener() {});
    List<CurveSample> expected = headless.steps().getLast().curves().getFirst().samples();
    List<CurveSample> shown =
        results().step(added.getId()).orElseThrow().curves().getFirst().samples();
    assertEquals(branch.samples().get(2).parameters()[0], shown.getLast().parameters()[0]);
    assertArrayEquals(
        expected.stream().map(CurveSample::parameters).toArray(),
        shown.stream().map(CurveSample::parameters).toArray());

    command(IWorkbenchCommandConstants.EDIT_UNDO);
    settle();
    assertEquals(original, editor().workingCopy().text());
    assertTrue(session().isStale());
    choose(diagram.chart().getPlotArea().getControl().getMenu(), "Classify");
    assertContains(added.getId(), dialogs.removeFirst());
    assertEquals(original, editor().workingCopy().text(), "no step starts from one that is gone");
  }

  @Test
  void eachFieldOfASystemIsCutInThreeDimensions() throws Exception {
    open(
        """
        <study version="1">
          <problem>
            <parameter name="k" value="1"/>
            <lagrangian formula="p_x^2+p_y^2+p_z^2 + k*(q_x^2+q_y^2+q_z^2)" fields="p q"/>
            <box><axis from="0" to="1"/><axis from="0" to="2"/><axis from="0" to="4"/></box>
            <boundary where="all" kind="dirichlet" value="p=x; q=y+z"/>
            <grid nodes="3"/>
            <guess field="p" formula="x"/>
            <guess field="q" formula="y+z"/>
          </problem>
          <workflow><classify id="minimum"/></workflow>
        </study>
        """);
    run();
    ChartView solution = view("solution", ChartView.class);
    pick(solution, "Field", "q");
    pick(solution, "Cut across", "y");
    HeatMap cut = (HeatMap) solution.chart().figure().orElseThrow();
    assertEquals("q at y = 1", cut.title());
    assertEquals(1 + 3, cut.valueAt(0.5, 3).orElseThrow(), 1e-12);
  }

  private static void runMainExample() {
    IIntroPart welcome =
        PlatformUI.getWorkbench()
            .getIntroManager()
            .showIntro(Ui.page().getWorkbenchWindow(), false);
    settle();
    follow(welcome.getIntroSite().getShell(), Example.all().getFirst().title());
    awaitRun();
  }

  private static Table table() throws PartInitException {
    return widgets(view("points", PointsView.class).control(), Table.class)
        .findFirst()
        .orElseThrow();
  }

  private static void pick(ChartView view, String caption, String choice) {
    choose(
        widgets(view.control(), ToolBar.class)
            .filter(bar -> bar.getItem(0).getText().startsWith(caption + ":"))
            .findFirst()
            .orElseThrow()
            .getMenu(),
        choice);
  }

  private static Point pixelOf(FigureChart chart, String reference) {
    String before = session().selection().orElseThrow().reference();
    session().select(reference);
    Point pixel = pixel(chart.selectedTarget().orElseThrow());
    session().select(before);
    return pixel;
  }

  private static Point pixel(Target target) {
    return new Point((int) Math.round(target.right()), (int) Math.round(target.down()));
  }

  private static void click(FigureChart chart, Point pixel) {
    mouse(chart, SWT.MouseDown, pixel, 0);
    mouse(chart, SWT.MouseUp, pixel, SWT.BUTTON1);
  }

  private static void mouse(FigureChart chart, int type, Point pixel, int held) {
    Event event = new Event();
    event.x = pixel.x;
    event.y = pixel.y;
    event.button = 1;
    event.count = 1;
    event.stateMask = held;
    chart.chart().getPlotArea().getControl().notifyListeners(type, event);
  }
}
