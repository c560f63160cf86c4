package org.cuspoid.ui.internal.run;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.study.Continue;
import org.cuspoid.model.study.CurveStep;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.Refine;
import org.cuspoid.model.study.Slice;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyFactory;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.model.study.Switch;
import org.cuspoid.model.study.Workflow;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.internal.places.KeptPlaces;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.ui.internal.Icon;
import org.cuspoid.ui.internal.Perspective;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.editor.StudyEditor;
import org.cuspoid.ui.internal.form.Captions;
import org.cuspoid.ui.internal.form.Defaults;
import org.cuspoid.ui.internal.workingcopy.WorkingCopy;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** What can be done from a place in a picture. Each action adds a step to the study and runs it. */
public final class PlaceMenu {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;
  private static final int MOST_CHOICES = 24;

  private final StudySession session;
  private final Results results;
  private final Place place;

  private PlaceMenu(StudySession session, Results results, Place place) {
    this.session = session;
    this.results = results;
    this.place = place;
  }

  /** Adds the actions for the place that is selected. */
  public static void fill(IMenuManager menu, StudySession session) {
    session
        .selection()
        .ifPresent(
            place -> new PlaceMenu(session, session.results().orElseThrow(), place).fill(menu));
  }

  private void fill(IMenuManager menu) {
    menu.add(Ui.remark(Captions.capitalised(place.name()) + "  " + place.reference()));
    obstacle().ifPresentOrElse(reason -> menu.add(Ui.remark(reason)), () -> addSteps(menu));
    menu.add(new Separator());
    place.point().ifPresent(point -> Exports.fill(menu, results.parameters(), point));
    menu.add(new Separator());
  }

  /** Stale results are none: the step gets its place, and looks for that after the rerun. */
  private Optional<String> obstacle() {
    if (session.isRunning()) {
      return Optional.of("Steps can start here when the run has ended");
    }
    if (StepReference.parse(place.reference()).isEmpty()) {
      return Optional.of("No step can start inside a sweep");
    }
    if (results.step(place.reference()).orElseThrow().status() != StepResult.Status.DONE) {
      return Optional.of("Steps can start here when the study has been run to its end");
    }
    if (place.state().isEmpty()) {
      return Optional.of("The states of this curve were not kept; steps can start at its points");
    }
    return place.type().equals(Singularity.NOT_CRITICAL)
        ? Optional.of("No step can start here")
        : Optional.empty();
  }

  private void addSteps(IMenuManager menu) {
    addContinuations(menu);
    Action switchBranch =
        action("&Switch Branch", StudyPackage.Literals.SWITCH, () -> add(switchStep(), "branches"));
    switchBranch.setEnabled(place.isBranchPoint());
    menu.add(switchBranch);
    menu.add(
        action(
            "C&lassify",
            StudyPackage.Literals.CLASSIFY,
            () -> add(FACTORY.createClassify(), "classify")));
    Problem problem = results.problem();
    if (problem.getDomain() != null) {
      boolean mesh = problem.getDomain() instanceof Mesh;
      menu.add(
          action(
              mesh ? "&Refine by Subdivision…" : "&Refine on Grids…",
              StudyPackage.Literals.REFINE,
              () -> askForGrids(mesh)));
      if (!mesh) {
        menu.add(
            action(
                "Refine to the &Continuous Problem",
                StudyPackage.Literals.REFINE,
                () -> add(FACTORY.createRefine(), "refine")));
      }
    }
    if (place.type().equals(Singularity.cuspoid(4)) && !place.isBranchPoint()) {
      menu.add(
          action(
              "Slice the &Fold Surface",
              StudyPackage.Literals.SLICE,
              () -> add(FACTORY.createSlice(), "slice")));
    }
  }

  /** A curve of A_k points takes k parameters, and an A_n point lies on one for every k ≤ n. */
  private void addContinuations(IMenuManager menu) {
    int available = results.parameters().size();
    int highest = place.type().family() == Singularity.Family.A ? place.type().order() : 1;
    if (place.isBranchPoint()) {
      highest = 1;
      int needed =
          place
              .point()
              .map(point -> point.vary().size() + 1)
              .orElseGet(() -> place.position().orElseThrow().curve().vary().size());
      if (needed > 1 && needed <= available) {
        menu.add(continuations("branch point", needed));
      }
    }
    for (int order = Math.min(highest, available); order >= 1; order--) {
      menu.add(continuations(Singularity.cuspoid(order).commonName(), order));
    }
  }

  private MenuManager continuations(String name, int varied) {
    MenuManager menu =
        new MenuManager(
            "Continue the "
                + Arrays.stream(name.split(" "))
                    .map(Captions::capitalised)
                    .collect(Collectors.joining(" "))
                + " in",
            ImageDescriptor.createFromImage(Icon.of(StudyPackage.Literals.CONTINUE)),
            null);
    List<String> names = results.parameters();
    Iterator<int[]> choices = CombinatoricsUtils.combinationsIterator(names.size(), varied);
    for (int count = 0; count < MOST_CHOICES && choices.hasNext(); count++) {
      List<String> vary = Arrays.stream(choices.next()).mapToObj(names::get).toList();
      menu.add(
          Ui.action(
              Ui.menuText(String.join(", ", vary)),
              () -> {
                Continue step = FACTORY.createContinue();

                step.getVary().addAll(vary);
                add(step, name.toLowerCase(Locale.ROOT).replace(' ', '-') + "-curve");
              }));
    }
    return menu;
  }

  private Switch switchStep() {
    Switch step = FACTORY.createSwitch();
    List<String> varied =
        place
            .position()
            .map(on -> on.curve().vary())
            .orElseGet(() -> place.point().orElseThrow().vary());
    step.getVary().add(varied.isEmpty() ? results.parameters().getFirst() : varied.getFirst());
    return step;
  }

  private void askForGrids(boolean mesh) {
    InputDialog dialog =
        new InputDialog(
            Ui.page().getWorkbenchWindow().getShell(),
            "Refine " + place.reference(),
            mesh
                ? "Numbers of subdivisions, separated by spaces:"
                : "Interior nodes per axis, such as 20 30 40x60:",
            mesh ? "1 2" : "31 47 63",
            text ->
                text.matches("\\s*\\d+(x\\d+)*(\\s+\\d+(x\\d+)*)*\\s*")
                    ? null
                    : "Write whole numbers, separated by spaces.");
    if (dialog.open() == Window.OK) {
      Refine step = FACTORY.createRefine();
      step.getGrids().addAll(List.of(dialog.getValue().strip().split("\\s+")));
      add(step, "refine");
    }
  }

  private static Action action(String label, EClass kind, Runnable task) {
    Action action = Ui.action(label, task);
    action.setImageDescriptor(ImageDescriptor.createFromImage(Icon.of(kind)));
    return action;
  }

  private void add(Step step, String stem) {
    try {
      StudyEditor editor = StudyEditor.open(session.file());
      WorkingCopy workingCopy = editor.workingCopy();
      String source = StepReference.parse(place.reference()).orElseThrow().step();
      if (!workingCopy.isComplete() || References.step(workingCopy.study(), source).isEmpty()) {
        Ui.refuse(
            "The step was not added",
            workingCopy.isComplete()
                ? "The study no longer has the step "
                    + source
                    + ". Run it, and pick from the new results."
                : "Part of the study's source cannot be read. Mend that first.");
        return;
      }
      step.setId(Defaults.stepId(workingCopy.study(), stem));
      step.setFrom(place.reference());
      if (step instanceof CurveStep curve) {
        inheritedBound(workingCopy.study().getWorkflow()).ifPresent(curve::setMaxU);
      }
      workingCopy.rewrite("Add Step", study -> append(step, study));
      editor.reveal(workingCopy.study().getWorkflow().getSteps().getLast());
      Runs.start(session.file());
      session.select(step.getId());
      if (step instanceof Refine || step instanceof Slice) {
        Ui.page()
            .showView(
                Perspective.view(step instanceof Slice ? "slice" : "convergence"),
                null,
                IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      Ui.refuse("The step was not added", e.getMessage());
    }
  }

  /** The new step comes last, so that it gets the place on show and none that an old step kept. */
  private void append(Step step, Study study) {
    KeptPlaces.adopt(study, results.study());
    study.getWorkflow().getSteps().add(step);
    KeptPlaces.record(study, results.study().steps(), results.parameters());
  }

  /** Without the bound that the study's other curves have, a new one might run on for ever. */
  private static OptionalDouble inheritedBound(Workflow workflow) {
    return workflow.getSteps().stream()
        .filter(step -> step instanceof CurveStep curve && curve.isSetMaxU())
        .mapToDouble(step -> ((CurveStep) step).getMaxU())
        .max();
  }
}
