package org.cuspoid.ui.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.model.study.Boundary;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.ui.internal.view.ChartView;
import org.cuspoid.ui.internal.view.DetailsView;
import org.cuspoid.ui.internal.view.DiagramView;
import org.cuspoid.ui.internal.view.PointsView;
import org.cuspoid.ui.internal.view.StepsView;
import org.cuspoid.ui.internal.view.SweepView;
import org.cuspoid.ui.internal.welcome.Example;
import org.cuspoid.ui.internal.welcome.ExamplesWizard;
import org.cuspoid.ui.internal.welcome.NewProjectWizard;
import org.cuspoid.ui.internal.welcome.NewStudyWizard;
import org.cuspoid.ui.internal.welcome.Projects;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class RunTest extends Bench {
  /** The fold of u″ + λ exp(u) = 0 on (0, 1): 8 t² / cosh² t, where t tanh t = 1. */
  private static final double BRATU_FOLD = 3.513830719125161;

  @Test
  void createEditUndoSaveRunStopResumeAndReopen() throws Exception {
    IProject project = createProject("ignition", "Semilinear equation");
    IFile file = project.getFile("ignition.study");
    equation().setText("nonsense");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(editor().isDirty());
    equation().setText("l1*exp(u) + l2*u");
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertContains("l1*exp(u) + l2*u", Files.readString(file.getLocation().toPath()));

    try (Brakes brakes = new Brakes()) {
      DiagramView diagram = view("diagram", DiagramView.class);
      brakes.on = true;
      command("org.cuspoid.ui.run");
      until(
          "a curve to grow",
          () -> diagram.chart().chart().getSeriesSet().getSeries().length > 0 && samples() > 2);
      assertFalse(isEnabled("org.cuspoid.ui.run"));
      int found = samples();
      command("org.cuspoid.ui.stop");
      awaitRun();
      assertEquals(StepResult.Status.CANCELLED, results().study().steps().getFirst().status());
      assertTrue(samples() >= found);
      assertContains("Resume", words(diagram.control()));

      brakes.on = false;
      command("org.cuspoid.ui.resume");
      awaitRun();
      assertFalse(isEnabled("org.cuspoid.ui.resume"));
      assertEquals(BRATU_FOLD, firstFold().parameters()[0], 1e-7);

      Ui.page().closeAllEditors(false);
      project.close(null);
      settle();
      assertContains("Open a study", words(diagram.control()));
      project.open(null);
      IDE.openEditor(Ui.page(), file);
      settle();
      assertEquals(BRATU_FOLD, firstFold().parameters()[0], 1e-7);
      assertEquals(2, brakes.runs.get(), "reopening computes nothing");
      assertEquals("", words(diagram.control()));

      equation().append(" + u^2");
      settle();
      assertContains("Stale", words(diagram.control()));
      command(IWorkbenchCommandConstants.EDIT_UNDO);
      settle();
      assertEquals("", words(diagram.control()));
    }
  }

  @Test
  void theElasticaTemplateBucklesAtEulersLoadAndSwitchesBranchFromTheTable() throws Exception {
    createProject("rod", "Lagrangian");
    run();
    PointResult buckling =
        results().everyPoint().filter(PointResult::branchPoint).findFirst().orElseThrow();
    assertEquals(Math.PI * Math.PI, buckling.parameters()[0], 1e-6);
    session().select(buckling.id());
    assertContains("±", words(view("details", DetailsView.class).control()));

    choose(
        widgets(view("points", PointsView.class).control(), Table.class)
            .findFirst()
            .orElseThrow()
            .getMenu(),
        "Switch Branch");
    awaitRun();
    CurveResult buckled = results().step("branches").orElseThrow().curves().getFirst();
    assertTrue(buckled.samples().stream().anyMatch(sample -> sample.measures().max() > 1));
  }

  @Test
  void aSampleOfACurveIsClassifiedAndRefinedAndABranchPointIsFollowed() throws Exception {
    open(
        """
        <study version="1">
          <problem>
            <parameter name="a" value="0" min="0" max="12"/>
            <parameter name="b" value="0" min="0" max="1"/>
            <source formula="(a+b)*u - u^3"/>
            <box><axis from="0" to="1"/></box>
            <grid nodes="7"/>
          </problem>
          <workflow><continue id="trivial" vary="a"/></workflow>
        </study>
        """);
    run();
    Menu menu =
        widgets(view("details", DetailsView.class).control(), StyledText.class)
            .findFirst()
            .orElseThrow()
            .getMenu();
    choose(menu, "Continue the Branch Point in", "a, b");
    awaitRun();
    // The first eigenvalue of the second difference with h = 1/8.
    double onGrid = 128 * (1 - Math.cos(Math.PI / 8));
    CurveResult line = results().step("branch-point-curve").orElseThrow().curves().getFirst();
    line.samples()
        .forEach(sample -> assertEquals(onGrid, Arrays.stream(sample.parameters()).sum(), 1e-8));

    session().select(line.id() + "@2");
    choose(menu, "Classify");
    awaitRun();
    assertEquals("A3", session().selection().orElseThrow().type().label());

    session().select(line.id() + "@2");
    choose(menu, "Refine to the Continuous Problem");
    awaitRun();
    assertEquals(
        Math.PI * Math.PI,
        Arrays.stream(session().selection().orElseThrow().parameters()).sum(),
        1e-6);
  }

  @Test
  void thePotentialTemplateHasItsCuspAtTheOrigin() throws Exception {
    createProject("cusp", "Potential");
    run();
    assertEquals("A3", session().selection().orElseThrow().type().label());
    assertArrayEquals(new double[2], session().selection().orElseThrow().parameters(), 1e-9);
  }

  @Test
  void sweepsExpectationsAndFailuresAreVisible() throws Exception {
    open(
        """
        <study version="1">
          <problem>
            <parameter name="a" value="1"/>
            <parameter name="b" value="-3"/>
            <potential formula="q^4/4 + b*q^2/2 + a*q" unknowns="q"/>
            <guess formula="1.2"/>
          </problem>
          <workflow>
            <sweep id="folds">
              <over parameter="b" values="-3 -12"/>
              <locate id="fold" type="A2" vary="a"/>
            </sweep>
            <locate id="one" type="A2" vary="a"/>
            <expect id="wrong" from="one"><near parameter="a" value="7"/></expect>
          </workflow>
        </study>
        """);
    run();
    // Folds lie at a = 2 (−b/3)^(3/2).
    SweepView sweep = view("sweep", SweepView.class);
    List<Marker> folds = ((XyChart) sweep.chart().figure().orElseThrow()).markers();
    assertArrayEquals(
        new double[] {2, 16}, folds.stream().mapToDouble(Marker::y).sorted().toArray(), 1e-9);
    assertEquals(2, widgets(sweep.control(), Table.class).findFirst().orElseThrow().getItemCount());
    assertContains("wrong  failed", words(view("steps", StepsView.class).control()));
  }

  @Test
  void everyExampleIsCopiedWithAllThatItNeeds() throws Exception {
    WizardDialog dialog = openWizard(new ExamplesWizard());
    finish(dialog);
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(Example.PROJECT);
    try (Stream<Path> shipped =
        Files.list(Path.of(System.getProperty("cuspoid.root"), "examples"))) {
      assertEquals(
          shipped.filter(path -> path.toString().endsWith(".study")).count(),
          StudyFiles.find(project, StudyFiles.STUDY).size());
    }
    assertEquals(0, project.findMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE).length);
  }

  @Test
  void aMeshOffersItsBoundaryNamesIsDrawnAndExports() throws Exception {
    IProject project = Projects.open("test");
    try (InputStream mesh =
        Files.newInputStream(
            Path.of(System.getProperty("cuspoid.root"), "examples/meshes/l-shape.msh"))) {
      project.getFile("l.msh").create(mesh, true, null);
    }
    open(
        """
        <study version="1">
          <problem>
            <parameter name="slope" value="2"/>
            <source formula="0"/>
            <mesh file="l.msh" degree="1"/>
            <boundary where="all" kind="dirichlet" value="slope*x"/>
            <boundary where="all" kind="dirichlet" value="slope*x"/>
            <guess formula="slope*x"/>
          </problem>
          <workflow><classify id="plane"/></workflow>
        </study>
        """);
    Boundary second = editor().workingCopy().study().getProblem().getBoundaries().getLast();
    choose(
        field(page("problem"), second, StudyPackage.Literals.BOUNDARY__WHERE)
            .orElseThrow()
            .getParent()
            .getMenu(),
        "notch");
    assertEquals("notch", second.getWhere());
    run();
    HeatMap plane = (HeatMap) view("solution", ChartView.class).chart().figure().orElseThrow();
    assertEquals(-1, plane.valueAt(-0.5, 0.5).orElseThrow(), 1e-9);
    assertTrue(plane.valueAt(0.5, -0.5).isEmpty(), "the notch is no part of the domain");

    Command export =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand("org.cuspoid.ui.export");
    Ui.page()
        .getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand(
            ParameterizedCommand.generateCommand(export, Map.of("format", "VTU")), null);
    settle();
    assertContains("One file", dialogs.removeFirst());
    assertEquals(1, StudyFiles.find(project, "vtu").size());
    assertTrue(project.getFile("test.results/report.html").exists());
  }

  @Test
  void aNewStudyJoinsTheProject() throws Exception {
    IProject project = Projects.open("mine");
    finish(openWizard(new NewStudyWizard()));
    assertEquals(
        project.getFile("new.study").getLocation().toPath(), editor().workingCopy().file());
    assertEquals(List.of(), editor().workingCopy().issues());
  }

  private static IProject createProject(String name, String template) {
    WizardDialog dialog = openWizard(new NewProjectWizard());
    widgets(dialog.getCurrentPage().getControl(), Text.class)
        .findFirst()
        .orElseThrow()
        .setText(name);
    Button radio =
        widgets(dialog.getShell(), Button.class)
            .filter(button -> button.getText().equals(template))
            .findFirst()
            .orElseThrow();
    radio.setSelection(true);
    press(radio);
    finish(dialog);
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  private static WizardDialog openWizard(INewWizard wizard) {
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    return dialog;
  }

  private static void finish(WizardDialog dialog) {
    Button finish =
        widgets(dialog.getShell(), Button.class)
            .filter(button -> button.getText().equals(IDialogConstants.FINISH_LABEL))
            .findFirst()
            .orElseThrow();
    assertTrue(finish.isEnabled());
    press(finish);
    settle();
  }

  private static int samples() {
    return session().results().stream()
        .flatMap(found -> found.findings().curves().stream())
        .mapToInt(curve -> curve.samples().size())
        .sum();
  }

  private static PointResult firstFold() {
    return results()
        .everyPoint()
        .filter(point -> point.type().order() == 2 && point.parameters()[1] == 0)
        .findFirst()
        .orElseThrow();
  }
}
