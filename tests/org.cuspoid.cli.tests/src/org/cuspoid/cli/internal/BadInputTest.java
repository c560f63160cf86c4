package org.cuspoid.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  private static final String GOOD =
      "explore --source l1*exp(u) --domain box:0..1,0..1 --grid 5x5 --param l1=0 --vary l1=0..8 --max-u 2";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          explore | explor | did you mean 'explore'?
          explore | locate A4 | --vary: an A4 point needs 3 varied parameters
          explore | locate A99 | limit A30
          explore | locate | locate needs TYPE
          --max-u | --maxu | did you mean '--max-u'?
          --max-u 2 | --max-u | --max-u: a value must follow
          --max-u 2 | --max-u 2,5 | write 2.5 with a decimal point
          --max-u 2 | --max-u -1 | --max-u: write a positive number
          --max-u 2 | --grid 7 | only once
          --max-u 2 | --guess --json | --guess: a value must follow
          --max-u 2 | --json=no | takes no value
          --max-u 2 | --refine 9 | an option of locate
          --max-u 2 | --tolerance 1e-6 | --tolerance: this applies only with no --grid
          --max-u 2 | --fields u,v | only with --lagrangian
          --max-u 2 | --potential a | exactly one of
          --max-u 2 | --up-to cups | --up-to: 'cups' is no type
          --max-u 2 | --at l2=1 | --at: unknown varied parameter 'l2'
          --max-u 2 | --boundary top=neumann | --boundary: this box has no side 'top'
          --max-u 2 | --boundary all=neuman | did you mean 'neumann'?
          --max-u 2 | --boundary all=robin | needs its coefficient
          --max-u 2 | --boundary all=dirichlet:0,5 | --boundary, column
          --max-u 2 | --guess sin(u) | --guess, column 5
          --max-u 2 | --define q=q+1 | --define, column 1
          --max-u 2 | --export vtu | only with --out
          --max-u 2 | --sweep l1=0..1 | add the number of values
          l1*exp(u) | l1 * exp(u) | put quotes around
          l1*exp(u) | lamda*exp(u) | --source, column 1
          l1*exp(u) | l1*exp(u | column
          l1*exp(u) | l1*u_x | as a Lagrangian
          l1=0 --vary | l1=0,5 --vary | Decimals take a point
          l1=0 --vary | l1=9 --vary | --param: l1 starts at 9, outside its range 0..8
          l1=0 --vary | l1=1/0 --vary | --param
          l1=0..8 | l1=0..8,5 | Decimals take a point
          l1=0..8 | l1=0...8 | --vary: cannot read '0...8'
          l1=0..8 | l1=8..0 | --vary: the range of l1 is empty
          l1=0..8 | l1 | --vary: l1 has no range
          l1=0..8 | l2=0..8 | add --param l2=VALUE
          box:0..1,0..1 | square | write box:0..1,0..1
          box:0..1,0..1 | box:1..0,0..1 | --domain
          box:0..1,0..1 --grid 5x5 | mesh:absent.msh | absent.msh
          5x5 | 5x5x5 | --grid: '5x5x5' is no grid
          5x5 | 900000x900000 | limit
          5x5 | 99999999999999999999 | limit
          """)
  void namesTheOptionAndTheMend(String original, String replacement, String message) {
    assertTrue(GOOD.contains(original));
    Outcome outcome = Outcome.of(GOOD.replace(original, replacement));
    outcome.ends(Exit.BAD_INPUT, message);
    assertEquals("", outcome.out());
  }

  @Test
  void aComputationThatFailsExitsWithOneAndItsLastNote() {
    Outcome.of(GOOD.replace("l1=0 ", "l1=7.9 "), "--json").failedStep();
  }

  @Test
  void guessesForSeveralUnknownsNeedTheirNames() {
    Outcome.of("classify --potential t^2+s^2 --unknowns t,s --guess 1,2")
        .ends(Exit.BAD_INPUT, "t=1,s=2");
  }

  @Test
  void tooManyDefinitionsNameTheirOption() {
    Object[] definitions =
        IntStream.rangeClosed(0, 200).mapToObj(i -> "--define=d" + i + "=1").toArray();
    Outcome.of(GOOD, definitions).ends(Exit.BAD_INPUT, "--define: the limit is 200 definitions");
  }

  @Test
  void aStackTraceNeedsDebug() {
    assertTrue(Outcome.of("equations A0 --debug").err().contains("\tat "));
    Outcome.of("equations A0").ends(Exit.BAD_INPUT, "A2, A3");
  }

  @Test
  void aNewerStudyIsRefusedAndNothingIsWritten() throws IOException {
    Path study = Files.writeString(folder.resolve("new.study"), "<study version='7'/>");
    Outcome.of("run", study)
        .ends(Exit.BAD_INPUT, "new.study, line 1, column 1: <study>: the file is of version 7");
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(study), files.toList());
    }
    assertEquals("<study version='7'/>", Files.readString(study));
  }

  @Test
  void anotherProgramsFolderIsLeftAlone() throws IOException {
    Path foreign = Files.writeString(folder.resolve("result.json"), "{\"mine\": 1}");
    Outcome.of(GOOD, "--out", folder).ends(Exit.BAD_INPUT, "result.json");
    assertEquals("{\"mine\": 1}", Files.readString(foreign));
  }

  @Test
  void anInvalidStudyIsNotSaved() {
    Path study = folder.resolve("bad.study");
    Outcome.of(GOOD.replace("exp", "exq"), "--save", study).ends(Exit.BAD_INPUT, "exq");
    assertFalse(Files.exists(study));
  }
}
