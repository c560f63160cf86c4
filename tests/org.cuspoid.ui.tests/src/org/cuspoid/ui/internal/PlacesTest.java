package org.cuspoid.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.StudyPackage;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.ui.internal.view.DetailsView;
import org.cuspoid.ui.internal.view.StepsView;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** From x = −3 the solutions l = x³ − 3x fold at l = 2 and then at l = −2. */
class PlacesTest extends Bench {
  private static final String STUDY =
      """
      <study version="1">
        <problem>
          <parameter name="l" value="-18" min="-18" max="18"/>
          <potential formula="x^4/4 - 3*x^2/2 - l*x" unknowns="x"/>
          <guess formula="-3"/>
        </problem>
        <workflow><continue id="search" vary="l"></continue>%s</workflow>
      </study>
      """;
  private static final String BY_NUMBER = STUDY.formatted("<classify id='name' from='search/p2'/>");

  private static void edit(String original, String replacement) {
    assertContains(original, editor().workingCopy().text());
    editor().workingCopy().type(editor().workingCopy().text().replace(original, replacement));
    settle();
  }

  private static void renumber() {
    edit("</continue>", "<at parameter='l' values='-10 -5'/></continue>");
  }

  private static Step lastStep() {
    return editor().workingCopy().study().getWorkflow().getSteps().getLast();
  }

  private static double lastFound() {
    return results().study().steps().getLast().points().getFirst().parameters()[0];
  }

  @Test
  void aStepFromStaleResultsStartsWhereItWasPickedAndIsUndoneAsOne() throws Exception {
    IFile file = open(STUDY.formatted(""));
    run();
    renumber();
    String before = editor().workingCopy().text();
    assertTrue(session().isStale());
    session().select("search/p2");
    choose(
        widgets(view("details", DetailsView.class).control(), StyledText.class)
            .findFirst()
            .orElseThrow()
            .getMenu(),
        "Classify");
    awaitRun();
    assertEquals(-2, lastFound(), 1e-10);
    assertEquals(2, StudyDocument.read(file.getLocation().toPath()).study().getVersion());
    assertContains("l = -2", words(page("workflow")));
    assertContains(
        "Note  " + WorkflowKind.PLACE_FOUND.label() + "  at l = -2",
        words(view("steps", StepsView.class).control()));
    editor().workingCopy().domain().getCommandStack().undo();
    assertEquals(before, editor().workingCopy().text());
  }

  @Test
  void runningRecordsThePlaceOfANumberAndEditingTheReferenceDropsIt() throws Exception {
    open(BY_NUMBER);
    run();
    renumber();
    run();
    assertEquals(-2, lastStep().getPlace().getValues().getFirst().getValue(), 1e-10);
    assertEquals(-2, lastFound(), 1e-10);
    editor().reveal(lastStep());
    ((Text) field(page("workflow"), lastStep(), StudyPackage.Literals.STEP__FROM).orElseThrow())
        .setText("search/p1");
    assertNull(lastStep().getPlace());
    run();
    assertEquals(-10, lastFound());
  }

  @Test
  void aLostPlaceIsShownAndCanBeForgotten() throws Exception {
    open(BY_NUMBER);
    run();
    edit("3*x^2/2", "3.63*x^2/2");
    run();
    assertContains(
        "Error  " + WorkflowKind.PLACE_LOST.label() + "  at l = -2",
        words(view("steps", StepsView.class).control()));
    editor().reveal(lastStep());
    follow(page("workflow"), "Forget the place, and go by the present number");
    run();
    assertEquals(-2 * Math.pow(1.1, 3), lastFound(), 1e-10);
  }
}
