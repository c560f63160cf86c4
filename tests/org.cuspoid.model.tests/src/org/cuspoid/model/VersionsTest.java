package org.cuspoid.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cuspoid.model.internal.Migration;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.study.SavedPlace;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionsTest {
  @Test
  void readsTheFrozenSampleOfVersionTwoAndWritesItBackUnchanged() {
    StudyDocument document = StudyDocument.read(Sample.WITH_PLACES);
    assertEquals(List.of(), document.issues());
    SavedPlace place = document.study().getWorkflow().getSteps().getLast().getPlace();
    assertEquals("a", place.getHeld());
    assertEquals(3.044296164976766, place.getValues().getFirst().getValue());
    assertEquals(0.375852885, place.getStates().getFirst().getMoments().get(1));
    assertEquals(Sample.WITH_PLACES, StudyDocument.toText(document.study()));
  }

  @Test
  void aStudyKeepsItsVersionUntilItIsMigratedAndThenSaysTheSame() {
    Study study = StudyDocument.read(Sample.TEXT).study();
    assertEquals(1, study.getVersion());
    Migration.upgrade(study);
    StudyDocument migrated = StudyDocument.read(StudyDocument.toText(study));
    assertEquals(List.of(), migrated.issues());
    assertEquals(Sample.with("<study version=\"1\"", "<study version=\"2\""), migrated.text());
    assertEquals(2, StudyFactory.eINSTANCE.createStudy().getVersion());
  }

  @Test
  void aPlaceCountsOnlyWithItsNumber() {
    Step step = StudyDocument.read(Sample.WITH_PLACES).study().getWorkflow().getSteps().get(1);
    step.setFrom("renamed/p3");
    assertTrue(References.place(step).isPresent());
    step.setFrom("search/p4");
    assertTrue(References.place(step).isEmpty());
    step.setFrom("search/A2");
    assertTrue(References.place(step).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          version="2" | version="1" | 15 | write version="2"
          number="p3" | number="A2" | 15 | 'A2' is no number
          number="p3" | `` | 15 | add number=
          type="A2" nodes | type="fold" nodes | 15 | 'fold' is no type
          nodes="33" | nodes="0" | 15 | outside the limits
          error="0.00098" | error="-1" | 15 | 0 to 1
          held="a" | held="b" | 21 | the value of 'b'
          3.08128312 | 3,08128312 | 17 | decimal point
          <state field | <near parameter="a" value="1"/><state field | 15 | a is named twice
          """)
  void aFaultyPlaceIsNamedWithItsLine(String original, String replacement, int line, String mend) {
    Issue issue =
        StudyDocument.read(Sample.WITH_PLACES.replace(original, replacement)).issues().getFirst();
    assertTrue(issue.describe().contains(mend), issue.describe());
    assertEquals(line, issue.line());
  }

  @Test
  void onePlaceCannotServeAllCasesOfASweep() {
    String text =
        Sample.WITH_PLACES
            .replace("<workflow>", "<workflow><sweep id='s'><over parameter='a' values='1 2'/>")
            .replace("</workflow>", "</sweep></workflow>");
    assertEquals(
        List.of(15, 21), StudyDocument.read(text).issues().stream().map(Issue::line).toList());
  }
}
