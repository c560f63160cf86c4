package org.cuspoid.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.ui.internal.form.Captions;
import org.cuspoid.ui.internal.form.FormulaText;
import org.cuspoid.ui.internal.form.Metamodel;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

class EditorTest extends Bench {
  private static final String STUDY =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- Above the study. -->
      <study version="1"   name="Slab">
        <problem>
          <parameter name="lambda" value="0" min="0" max="5"/> <!-- Beside a parameter. -->
          <source formula="lambda*exp(u)"/>
          <box><axis from="0" to="1"/></box>
        </problem>
        <workflow>
          <!-- About the first step. -->
          <continue id="first" vary="lambda" maxU="3"/>
          <classify id="second"/>
        </workflow>
      </study>
      """;

  @Test
  void undoRestoresTheFileLetterForLetterAcrossFormsAndSource() throws Exception {
    open(STUDY);
    equation().append("+");
    equation().append("u");
    assertContains("lambda*exp(u)+u", source().getText());
    source().replaceTextRange(source().getText().indexOf("Slab"), 4, "Plate");
    assertEquals("Plate", editor().workingCopy().study().getName());
    assertTrue(editor().isDirty());

    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("lambda*exp(u)+u", equation().getText());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("lambda*exp(u)", equation().getText());
    assertEquals(STUDY, source().getText());
    assertFalse(editor().isDirty());

    command(IWorkbenchCommandConstants.EDIT_REDO);
    command(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals("Plate", editor().workingCopy().study().getName());
    assertEquals("lambda*exp(u)+u", equation().getText());
  }

  @Test
  void commentsSurviveEditingReorderingAndSaving() throws Exception {
    IFile file = open(STUDY);
    equation().setText("lambda*exp(2*u)");
    Control workflow = page("workflow");
    press(
        widgets(workflow, Button.class)
            .filter(button -> "Move the step down".equals(button.getToolTipText()))
            .findFirst()
            .orElseThrow());
    command(IWorkbenchCommandConstants.FILE_SAVE);

    String saved = Files.readString(file.getLocation().toPath());
    assertFalse(editor().isDirty());
    assertContains("exp(2*u)", saved);
    assertContains("<!-- Above the study. -->", saved);
    assertContains("<!-- Beside a parameter. -->", saved);
    assertTrue(saved.matches("(?s).*id=\"second\".*About the first step.*id=\"first\".*"), saved);
  }

  @Test
  void aFormulaErrorShowsAtItsColumnAndBecomesAMarker() throws Exception {
    IFile file = open(STUDY);
    equation().setText("lambda*exp(u) + lamda");
    settle();
    StyleRange underlined = equation().getStyleRanges()[0];
    assertEquals("lamda", equation().getTextRange(underlined.start, underlined.length));
    assertContains("olumn 17", words(page("problem")));

    command(IWorkbenchCommandConstants.FILE_SAVE);
    settle();
    IMarker[] markers = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    assertEquals(1, markers.length);
    IDE.gotoMarker(editor(), markers[0]);
    assertContains("lamda", source().getLine(source().getLineAtOffset(source().getCaretOffset())));

    run();
    assertContains("lamda", dialogs.removeFirst());
    equation().setText("lambda*exp(u)");
    command(IWorkbenchCommandConstants.FILE_SAVE);
    settle();
    assertEquals(0, file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
  }

  @Test
  void referencesFollowARenamedStepThroughBlankAndTakenNames() throws Exception {
    open(
        STUDY.replace(
            "id=\"second\"/>",
            "id=\"second\" from=\"first/A2\"/><classify id=\"third\" from=\"second\"/>"));
    List<Step> steps = editor().workingCopy().study().getWorkflow().getSteps();
    Text name =
        (Text)
            field(page("workflow"), steps.getFirst(), StudyPackage.Literals.STEP__ID).orElseThrow();
    List.of("", "second", "seconds").forEach(name::setText);
    assertEquals("seconds/A2", steps.get(1).getFrom());
    assertEquals("second", steps.get(2).getFrom());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("first", name.getText());
    assertEquals("first/A2", steps.get(1).getFrom());
  }

  @Test
  void namesComplete() throws Exception {
    open(STUDY);
    List<String> offered =
        Arrays.stream(((FormulaText) equation()).proposals("2*la", 4))
            .map(IContentProposal::getLabel)
            .toList();
    assertEquals(List.of("lambda"), offered);
  }

  @Test
  void textThatIsNoNumberIsNeitherMisreadNorSaved() throws Exception {
    IFile file = open(STUDY);
    Parameter lambda = editor().workingCopy().study().getProblem().getParameters().getFirst();
    Text max =
        (Text) field(page("problem"), lambda, StudyPackage.Literals.PARAMETER__MAX).orElseThrow();
    max.setText("1");
    max.setText("1,5");
    assertContains("1.5", words(page("problem")));
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertContains("1,5", dialogs.removeFirst());
    assertEquals(STUDY, Files.readString(file.getLocation().toPath()));

    max.setText("");
    assertFalse(lambda.isSetMax());
  }

  @Test
  void formsWaitWhileTheSourceHasSomethingTheyWouldDrop() throws Exception {
    open(STUDY.replace("maxU", "maxu"));
    assertEquals(0, widgets(page("problem"), Text.class).count());
    assertContains("maxu", words(page("source")));
    source().replaceTextRange(source().getText().indexOf("maxu"), 4, "maxU");
    assertEquals("lambda*exp(u)", equation().getText());
  }

  @Test
  void anOutsideChangeIsLoadedAndUnsavedEditsCanBeHadBack() throws Exception {
    IFile file = open(STUDY);
    rewrite(file, STUDY.replace("exp(u)", "sinh(u)"));
    assertEquals("lambda*sinh(u)", equation().getText());
    assertFalse(editor().isDirty());

    equation().setText("lambda*u^3");
    rewrite(file, STUDY);
    assertContains("changed outside", dialogs.removeFirst());
    assertEquals("lambda*exp(u)", equation().getText());
    editor().workingCopy().domain().getCommandStack().undo();
    assertEquals("lambda*u^3", equation().getText());
  }

  @Test
  void theEditorFollowsARenamedFileAndClosesWithADeletedOne() throws Exception {
    IFile file = open(STUDY);
    equation().setText("lambda*u^2");
    IFile renamed = file.getProject().getFile("renamed.study");
    file.move(renamed.getFullPath(), true, null);
    settle();
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertContains("lambda*u^2", Files.readString(renamed.getLocation().toPath()));
    assertFalse(Files.exists(file.getLocation().toPath()));

    settle();
    renamed.delete(true, null);
    settle();
    assertEquals(0, Ui.page().getEditorReferences().length);
  }

  @Test
  void aLegacyEncodingIsSavedSoThatItReadsBack() throws Exception {
    IFile file = open(STUDY);
    Path path = file.getLocation().toPath();
    Files.writeString(
        path,
        STUDY.replace("UTF-8", "ISO-8859-1").replace("Slab", "Poincaré"),
        StandardCharsets.ISO_8859_1);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    settle();
    source().append("<!-- λ -->");
    assertTrue(editor().save());
    assertEquals("Poincaré", StudyDocument.read(path).study().getName());
    assertContains("λ", StudyDocument.read(path).text());
  }

  @Test
  void everyKindOfElementCanBeMadeAndEveryAttributeHasAField() throws Exception {
    open(STUDY);
    Set<EClass> seen = new HashSet<>();
    Control problem = page("problem");
    for (String link : List.of("Add parameter", "Add definition", "Add condition", "Add guess")) {
      follow(problem, link);
    }
    for (String kind :
        List.of(
            "Grid",
            "Continuous",
            "Box",
            "Ball",
            "Mesh",
            "Lagrangian",
            "Potential",
            "Source term")) {
      Button radio =
          widgets(problem, Button.class)
              .filter(button -> button.getText().equals(kind))
              .findFirst()
              .orElseThrow();
      radio.setSelection(true);
      press(radio);
      settle();
      requireFields(problem, editor().workingCopy().study().getProblem(), seen);
    }
    Control workflow = page("workflow");
    for (EClass kind : Metamodel.kinds(StudyPackage.Literals.WORKFLOW__STEPS)) {
      Button add =
          widgets(workflow, Button.class)
              .filter(button -> button.getText().equals("Add"))
              .findFirst()
              .orElseThrow();
      choose(add.getMenu(), Captions.of(kind));
      Step step =
          (Step)
              widgets(workflow, Tree.class).findFirst().orElseThrow().getSelection()[0].getData();
      for (EReference part : Metamodel.parts(kind)) {
        follow(workflow, "Add " + Captions.of(part.getEReferenceType()).toLowerCase(Locale.ROOT));
      }
      requireFields(workflow, step, seen);
    }
    List<String> unreachable =
        StudyPackage.eINSTANCE.getEClassifiers().stream()
            .filter(
                type -> type instanceof EClass kind && !kind.isAbstract() && !seen.contains(kind))
            .map(EClassifier::getName)
            .toList();
    // A place is recorded from results, and never typed.
    assertEquals(List.of("Study", "Workflow", "SavedPlace", "SavedState"), unreachable);
    assertTrue(StudyDocument.read(editor().workingCopy().text()).isComplete());
    while (editor().workingCopy().domain().getCommandStack().canUndo()) {
      editor().workingCopy().domain().getCommandStack().undo();
    }
    assertTrue(EcoreUtil.equals(StudyDocument.read(STUDY).study(), editor().workingCopy().study()));
  }

  private static void requireFields(Control page, EObject element, Set<EClass> seen) {
    seen.add(element.eClass());
    for (EAttribute attribute : Metamodel.attributes(element.eClass())) {
      assertTrue(
          field(page, element, attribute).isPresent(),
          element.eClass().getName() + "." + attribute.getName());
    }
    element.eContents().forEach(child -> requireFields(page, child, seen));
  }

  private static void rewrite(IFile file, String text) throws CoreException {
    file.setContents(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, false, null);
    settle();
  }

  private static StyledText source() {
    return widgets(page("source"), StyledText.class)
        .filter(StyledText::getEditable)
        .findFirst()
        .orElseThrow();
  }
}
