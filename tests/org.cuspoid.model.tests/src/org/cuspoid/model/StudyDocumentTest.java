package org.cuspoid.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.cuspoid.model.study.Explore;
import org.cuspoid.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyDocumentTest {
  @Test
  void readsTheFrozenSampleAndWritesItBackUnchanged() {
    StudyDocument document = StudyDocument.read(Sample.TEXT);
    Study study = document.study();
    assertEquals("Gelfand's problem & café", study.getName());
    assertEquals(-0.5, study.getProblem().getParameters().get(1).getMin());
    assertFalse(study.getProblem().getParameters().get(2).isSetMin());
    Explore search = (Explore) study.getWorkflow().getSteps().getFirst();
    assertEquals(List.of(1.0, 2.5), search.getStops().getFirst().getValues());
    assertSameAsSample(document);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,true",
    "UTF-16LE,UTF-16,true",
    "UTF-16BE,UTF-16,true",
    "UTF-16LE,UTF-8,true",
    "UTF-16LE,UTF-16,false",
    "UTF-16BE,UTF-16,false",
    "UTF-32LE,UTF-32,true",
    "UTF-8,UTF-16,false",
    "UTF-8,ISO-8859-1,true",
    "ISO-8859-1,ISO-8859-1,false",
    "windows-1252,Windows-1252,false"
  })
  void readsEveryEncoding(String actual, String declared, boolean mark) {
    String text = (mark ? "\uFEFF" : "") + Sample.with("UTF-8", declared);
    assertSameAsSample(StudyDocument.read(text.getBytes(Charset.forName(actual))));
  }

  @Test
  void lineEndsSpacesAndCommasMakeNoDifference() {
    assertSameAsSample(StudyDocument.read(Sample.TEXT.replace("\n", "\r\n")));
    assertSameAsSample(StudyDocument.read(Sample.TEXT.replace("\n", "\r")));
    assertSameAsSample(StudyDocument.read("\n  " + Sample.TEXT));
    assertSameAsSample(
        StudyDocument.read(Sample.TEXT.replaceAll("=\"([^\"]*)\"", " = \" $1\u00A0\t\"")));
    assertSameAsSample(StudyDocument.read(Sample.with("l1 l2", "l1, l2").replace("-0.5", "−.5")));
  }

  @ParameterizedTest
  @CsvSource({"tr-TR", "de-DE", "ar-EG"})
  void theLocaleMakesNoDifference(String tag) {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertSameAsSample(StudyDocument.read(Sample.TEXT));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void refusesUndeclaredLegacyBytesAtTheirLine() {
    Issue issue = StudyDocument.read(Sample.TEXT.getBytes(ISO_8859_1)).issues().getFirst();
    assertEquals(3, issue.line());
    assertTrue(issue.message().contains("not valid UTF-8"), issue.message());
  }

  @Test
  void commentsFollowTheirElements() {
    Study study = StudyDocument.read(Sample.TEXT).study();
    study.getProblem().getParameters().move(1, 0);
    study.getProblem().getParameters().get(1).setValue(3);
    assertTrue(
        StudyDocument.toText(study)
            .contains(
                """
                max="0.3"/>
                    <!-- the load -->
                    <parameter name="l1" value="3" min="0" max="12"/> <!-- range -->
                """));
  }

  @Test
  void readsNoExternalEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "<problem/>");
    StudyDocument document =
        StudyDocument.read(
            "<!DOCTYPE study [<!ENTITY other SYSTEM '"
                + other.toUri()
                + "'>]><study version='1'>&other;</study>");
    assertFalse(document.isComplete());
    assertEquals(null, document.study().getProblem());
    assertTrue(document.issues().getFirst().message().contains("no DOCTYPE"));
  }

  @Test
  void refusesANewerVersionBeforeAnythingElse() {
    List<Issue> issues =
        StudyDocument.read("<study version='3' colour='red'><future/></study>").issues();
    assertEquals(1, issues.size());
    assertTrue(issues.getFirst().message().contains("version 3, newer"));
  }

  @Test
  void refusesWhatIsTooLargeOrTooDeep() {
    assertTrue(
        StudyDocument.read(new byte[5 << 20]).issues().getFirst().message().contains("limit"));
    String nested = "<study version='1'><workflow>" + "<sweep>".repeat(100_000);
    assertTrue(StudyDocument.read(nested).issues().getFirst().message().contains("limit"));
  }

  @Test
  void numbersSurviveExactly() {
    Random random = new Random(1);
    Study study = StudyDocument.read(Sample.TEXT).study();
    for (int trial = 0; trial < 200; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      study.getProblem().getParameters().get(2).setValue(value);
      Study again = StudyDocument.read(StudyDocument.toText(study)).study();
      assertEquals(value, again.getProblem().getParameters().get(2).getValue());
    }
  }

  @Test
  void aDamagedStudyIsReadFaithfullyOrRefusedWithALine() {
    Random random = new Random(8);
    String[] splinters = {
      "<",
      ">",
      "\"",
      "'",
      "&",
      "/",
      "<!--",
      "-->",
      "<![CDATA[",
      "]]>",
      "<?x?>",
      "\0",
      "é",
      "9",
      "-",
      " ",
      "\n",
      "e999",
      ",",
      "(",
      "&#x1F600;",
      "<sweep>",
      "<![CDATA[ ]]>",
      "<!-- c -->"
    };
    int accepted = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(Sample.TEXT);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        switch (random.nextInt(4)) {
          case 0 -> text.delete(at, at + 1 + random.nextInt(8));
          case 1 ->
              text.delete(text.lastIndexOf("\n", at) + 1, Math.max(at, text.indexOf("\n", at)) + 1);
          default -> text.insert(at, splinters[random.nextInt(splinters.length)]);
        }
      }
      StudyDocument document = StudyDocument.read(text.toString().getBytes(UTF_8));
      for (Issue issue : document.issues()) {
        assertTrue(issue.line() > 0 && issue.column() > 0, () -> issue + "\n" + text);
      }
      if (document.issues().isEmpty()) {
        accepted++;
        String written = StudyDocument.toText(document.study());
        assertEquals(written, StudyDocument.toText(StudyDocument.read(written).study()));
      }
    }
    assertTrue(accepted > 50 && accepted < 1500, "accepted " + accepted);
  }

  private static void assertSameAsSample(StudyDocument document) {
    assertEquals(List.of(), document.issues());
    assertEquals(Sample.TEXT, StudyDocument.toText(document.study()));
  }
}
