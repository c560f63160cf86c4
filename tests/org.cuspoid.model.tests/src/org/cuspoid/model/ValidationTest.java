package org.cuspoid.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <grid | <gird | 17 | <problem>: unknown element 'gird'
          <source | <sourse | 10 | did you mean 'source'?
          maxU="3" | maxu="3" | 22 | did you mean 'maxU'?
          value="0.1" | value="0,1" | 7 | write 0.1 with a decimal point
          values="1 2.5" | values="1,5 2" | 24 | write 1.5 with a decimal point
          value="0.1" | value="NaN" | 7 | not a number
          value="0.1" | value="1e999" | 7 | limits
          maxSteps="500" | maxSteps="2.5" | 22 | whole number
          kind="robin" | kind="robbin" | 16 | did you mean 'robin'?
          kind="dirichlet" | `` | 15 | add kind=
          <box> | <box>unit square | 11 | outside any attribute
          <grid | <continuous/><grid | 17 | only one <grid> or <continuous>
          </box> | </bx> | 14 | not well-formed
          version="1" name | name | 3 | version="2"
          value="0.1" | `` | 7 | add value=
          name="l3" | name="x" | 8 | already names a coordinate
          min="-0.5" | min="0.4" | 7 | range of l2 is empty
          value="0" min | value="13" min | 6 | l1 starts at 13, outside its range 0..12
          parameter="l2" value="0" | parameter="l2" value="1" | 23 | l2 starts at 1
          l1*rate | l1*rat | 10 | rate
          to="2*pi" | to="2*x" | 13 | x
          where="xmax" | where="zmax" | 16 | all, xmin, xmax, ymin or ymax
          coefficient="2" | `` | 16 | needs its coefficient
          nodes="15x15" | nodes="15x15x15" | 17 | as in 15x15
          <guess field="u" | <guess field="v" | 18 | unknown field 'v'
          id="side" | id="../side" | 27 | cannot name a step
          id="side" | id="Folds" | 27 | another step
          from="search/A2" | from="serch/A2" | 26 | did you mean 'search'?
          from="search/A2" | from="tail" | 26 | unknown earlier step
          from="search/A2" | from="search/fold" | 26 | STEP/A3
          type="A2" | type="A3" | 26 | needs 3 varied parameters, but 2 are
          vary="l1 l2 l3" | vary="l1 l2 l2" | 28 | named twice
          type="A4" vary | type="A400" vary | 28 | limit A30
          id="branch" vary="l1" | id="branch" vary="l3" | 37 | no range
          id="branch" vary="l1"/> | id="branch" vary="l1"><set parameter="l2" value="0"/></explore> | 37 | l2 gets its values from the sweep
          count="3" | count="90000" | 34 | past the limit
          count="3" | `` | 36 | all of from, to and count
          tolerance="1e-9" | tolerance="0" | 30 | relative
          id="check" from="fine" | id="check" from="branch" | 39 | unknown earlier step
          """)
  void namesTheLineAndTheMend(String original, String replacement, int line, String mend) {
    List<Issue> issues = StudyDocument.read(Sample.with(original, replacement)).issues();
    assertFalse(issues.isEmpty());
    assertTrue(issues.getFirst().describe().contains(mend), issues.getFirst().describe());
    assertEquals(line, issues.getFirst().line());
  }

  @Test
  void pointsAtTheColumnInsideAFormula() {
    String text = Sample.with("\"exp(u/(1+l2*u))\"", "\"  exp(u/(1+&#108;2*w))\"");
    List<Issue> issues = StudyDocument.read(text).issues();
    assertEquals(1, issues.size());
    assertEquals("exp(u/(1+l2*w".length(), issues.getFirst().formulaColumn());
    assertEquals(9, issues.getFirst().line());
    assertEquals(text.split("\n")[8].indexOf('w') + 1, issues.getFirst().column());
  }
}
