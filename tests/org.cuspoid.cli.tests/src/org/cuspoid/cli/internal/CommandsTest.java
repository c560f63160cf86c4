package org.cuspoid.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.study.provisional.WorkflowKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class CommandsTest {
  /** The solutions a² = k − l fold at l = k. */
  private static final String FOLD =
      "explore --potential a^3/3+(l-k)*a --unknowns a --guess 2 --param l=0,k=4 --vary l=-1..9";

  /** One interior node at h = 1/2: 8u = l eᵘ folds at u = 1, l = 8/e. */
  private static final String ONE_NODE =
      "locate fold --source l*exp(u) --domain box:0..1 --grid 1 --param l=3 --vary l --guess 1.1";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(
      value = Command.class,
      names = {"EXPLORE", "LOCATE", "CLASSIFY", "SOLUTIONS", "EQUATIONS"})
  void theExampleInTheHelpRuns(Command command) {
    String example =
        command.example().replace("\\\n", "").replace("'", "").substring("cuspoid ".length());
    assertFalse(Outcome.of(example).done().out().isBlank());
    for (Option option : command.options()) {
      Outcome.of(command.word(), "--help").done().prints(option.flag());
    }
  }

  @Test
  void theManualListsEveryOptionAndCommand() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("cuspoid.root", "."), "docs/command-line.md"));
    Arrays.stream(Option.values())
        .forEach(option -> assertTrue(manual.contains(option.flag()), option.flag()));
    Arrays.stream(Command.values())
        .forEach(command -> assertTrue(manual.contains("`" + command.word()), command.word()));
  }

  @Test
  void listsPointsAtExactValues() {
    double[] values = Outcome.of(FOLD + " --at l=3,sqrt(4) --json").values("l");
    Arrays.sort(values);
    assertArrayEquals(new double[] {2, 2, 3, 3, 4}, values, 1e-12);
  }

  @Test
  void refiningShowsTheOrderAndTheLimit() {
    // The continuous fold is at 3.513830719 (8 θ²/cosh² θ, where θ tanh θ = 1).
    Outcome.of(ONE_NODE + " --refine 15,31,63,127")
        .done()
        .prints("A2 fold +2\\.943035529 ")
        .prints("observed order 2\\.00; extrapolated limit l = 3\\.51383");
  }

  @Test
  void classifyShowsEachTestBesideItsNoise() {
    Outcome.of("classify --potential -a^4+b^2 --unknowns a,b")
        .done()
        .prints("A3- cusp")
        .prints("value +noise +verdict")
        .prints("r\\^\\(3\\) +0 +\\S+ +zero")
        .prints("r\\^\\(4\\) +-24(\\.0+)? +\\S+ +not zero");
  }

  @Test
  void readsDefinitionsBoundariesAndFormulasInNumbers() {
    // With u′(0) = 0 and u′(2) + 3u(2) = 1, u″ = −2 has u = 17/3 − x².
    List<JsonObject> points =
        Outcome.of(
                "solutions --source two --define two=max(k,0) --domain box:0..k --param k=sqrt(4)"
                    + " --boundary xmin=neumann --boundary xmax=robin:3,min(1,5) --json")
            .points();
    assertEquals(1, points.size());
    assertEquals(17.0 / 3, points.getFirst().get("uMax").getAsDouble(), 1e-9);
  }

  @Test
  void aFluxMayDependOnTheFieldAndABallMayHaveAParameterNamedR() {
    // u = c x with c = l exp(c) folds at c = 1.
    String flux = "--source 0 --domain box:0..1 --boundary xmax=neumann:l*exp(u) --param l=0.3";
    assertArrayEquals(
        new double[] {1 / Math.E},
        Outcome.of("locate A2 --vary l --guess 0.9*x --json " + flux).values("l"),
        1e-9);
    String disk = "--source r*exp(u) --domain ball:2 --param r=1.9 --guess 1.4*(1-x^2)";
    assertArrayEquals(
        new double[] {2}, Outcome.of("locate A2 --vary r --json " + disk).values("r"), 1e-8);
  }

  @Test
  void aSavedStudyRunsToTheSameResultInAnyEncodingAndLocale() throws IOException {
    Path study = folder.resolve("a b é.study");
    double[] direct = Outcome.of(ONE_NODE + " --json --save", study).values("l");
    assertArrayEquals(new double[] {8 / Math.E}, direct, 1e-12);
    Files.writeString(
        study, Files.readString(study).replace("\n", "\r\n"), StandardCharsets.UTF_16);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertArrayEquals(direct, Outcome.of("run --json", study).values("l"));
      Outcome.of("show", study).done().prints("2\\.943035529");
    } finally {
      Locale.setDefault(before);
    }
    assertTrue(Files.exists(folder.resolve("a b é.results/report.html")));
  }

  @Test
  void saveReplacesItsOwnFileButNeverAnEditedOne() throws IOException {
    Path study = folder.resolve("s.study");
    Outcome.of(ONE_NODE + " --save", study).done();
    Outcome.of(FOLD + " --save", study).done();
    String edited = Files.readString(study).replace("\"4\"", "\"5\"");
    Files.writeString(study, edited);
    Outcome.of(ONE_NODE + " --save", study).ends(Exit.BAD_INPUT, "was edited");
    assertEquals(edited, Files.readString(study));
    assertArrayEquals(new double[] {5}, Outcome.of("run --json", study).values("l"), 1e-12);
    assertArrayEquals(
        new double[] {6}, Outcome.of("run --json --param k=6", study).values("l"), 1e-12);
  }

  @Test
  void aFolderOfStudiesGivesOneDocument() {
    Outcome.of(FOLD + " --save", folder.resolve("a.study")).done();
    Outcome.of(ONE_NODE + " --save", folder.resolve("b.study")).done();
    Outcome outcome = Outcome.of("run --json", folder, "--out", folder.resolve("out"));
    assertArrayEquals(new double[] {4, 8 / Math.E}, outcome.values("l"), 1e-12);
    outcome.prints("\"format\": \"cuspoid-studies\",\\s+\"version\": 1,");
    assertEquals("b", outcome.points().getLast().get("study").getAsString());
    String exported =
        Outcome.of("export --format vtu", folder.resolve("out/b.results")).done().out();
    assertTrue(exported.contains(".vtu") && exported.lines().map(Path::of).allMatch(Files::exists));
  }

  @Test
  void aMissedExpectationFailsAndIsNamedInTheJunitFile() throws Exception {
    Path study = folder.resolve("s.study");
    Outcome.of(FOLD + " --save", study).done();
    Files.writeString(
        study,
        Files.readString(study)
            .replace("<study ", "<study name='&lt;b&gt; &amp; \"c\"' ")
            .replace(
                "</workflow>",
                "<expect id='miss' from='explore'><near parameter='l' value='4.1'/></expect></workflow>"));
    JsonObject miss = Outcome.of("run --json", study).failsWith(WorkflowKind.EXPECTED_ELSEWHERE);
    assertEquals(4, miss.getAsJsonObject("parameters").get("l").getAsDouble(), 1e-10);
    Element suite =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("s.results/junit.xml").toFile())
            .getDocumentElement();
    assertEquals("<b> & \"c\"", suite.getAttribute("name"));
    assertEquals("1", suite.getAttribute("failures"));
    assertEquals(
        "miss",
        ((Element) suite.getElementsByTagName("failure").item(0).getParentNode())
            .getAttribute("name"));
  }

  @Test
  void anExpectedGridIsReadAsAGridAndMustHaveBeenUsed() throws IOException {
    // One interior node on the square: 16u = l eᵘ folds at l = 16/e.
    Path study = folder.resolve("s.study");
    Outcome.of(ONE_NODE.replace("0..1", "0..1,0..1").replace("l=3", "l=6") + " --save", study)
        .done();
    String text = Files.readString(study);
    String near = "<near parameter='l' value='" + 16 / Math.E + "'/>";
    Files.writeString(
        study,
        text.replace(
            "</workflow>",
            "<expect id='e' from='locate' grid='1'>" + near + "</expect></workflow>"));
    Outcome.of("run", study).done();
    Files.writeString(
        study,
        text.replace(
            "</workflow>", "<expect id='e' from='locate' grid='2' count='0'/></workflow>"));
    String message =
        Outcome.of("run --json", study)
            .failsWith(WorkflowKind.NO_SUCH_GRID)
            .get("message")
            .getAsString();
    assertTrue(message.contains("2x2") && message.contains("1x1"), message);
  }

  @Test
  void exportsGoWithTheResultsThatTheyShowUnlessEdited() throws IOException {
    Path export = folder.resolve("export");
    Outcome.of(ONE_NODE + " --export vtu,npy --out", folder).done();
    Path edited = Files.writeString(export.resolve("locate-p1-u.npy"), "mine");
    Outcome.of(ONE_NODE + " --out", folder).done();
    assertTrue(Files.exists(export.resolve("locate-p1.vtu")));
    Outcome.of(ONE_NODE.replace("l*exp", "1.1*l*exp") + " --out", folder)
        .ends(Exit.DONE, "export again");
    try (Stream<Path> left = Files.list(export)) {
      assertEquals(List.of(edited), left.toList());
    }
  }

  @Test
  void theTableOfASweepGoesWithItsStep() {
    Outcome.of(FOLD + " --sweep k=4 --out", folder).done();
    assertTrue(Files.exists(folder.resolve("sweep-sweep.csv")));
    Outcome.of(FOLD + " --out", folder).done();
    assertFalse(Files.exists(folder.resolve("sweep-sweep.csv")));
  }

  @Test
  void aParameterNeverSharesTheNameOfAColumn() throws IOException {
    Outcome.of(FOLD + " --param uMax=1,type=2 --sweep k=4 --out", folder).done();
    for (String file : List.of("sweep-sweep.csv", "sweep.cases/k=4/curves/explore-c1.csv")) {
      List<String> columns =
          List.of(Files.readAllLines(folder.resolve(file)).getFirst().split(","));
      assertEquals(columns, columns.stream().distinct().toList());
      assertTrue(columns.contains("parameter uMax"), file);
    }
  }

  @Test
  void optionsTakeEverySpellingOfANameAndLatexSpaces() {
    Path study = folder.resolve("s.study");
    String fold =
        "explore --potential α^3/3+w --define w=(λ-µ)\\,α --unknowns α --guess alpha=2"
            + " --param λ=0,µ=4 --vary lambda=-1..9";
    Outcome.of(fold + " --save", study).done();
    assertArrayEquals(
        new double[] {6}, Outcome.of("run --json --param mu=6", study).values("λ"), 1e-12);
    Outcome.of(fold + " --sweep mu=5 --at lambda=1").done().prints("A2 fold +5");
  }

  @Test
  void theNameOfABoundaryMayHoldAnEqualsSign() throws IOException {
    // Insulated elsewhere, the whole triangle takes the value of its one named side.
    Path mesh =
        Files.writeString(
            folder.resolve("t.msh"),
            """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            1
            1 1 "y=0"
            $EndPhysicalNames
            $Nodes
            3
            1 0 0 0
            2 1 0 0
            3 0 1 0
            $EndNodes
            $Elements
            2
            1 1 1 1 1 2
            2 2 0 1 2 3
            $EndElements
            """);
    String problem = "--source 0 --boundary all=neumann --boundary y=0=dirichlet:u=7 --domain";
    JsonObject point =
        Outcome.of("solutions --json " + problem, "mesh:" + mesh).points().getFirst();
    assertEquals(7, point.get("uMean").getAsDouble(), 1e-12);
  }

  @Test
  void aPowerNonlinearityStartsFromZero() {
    // One interior node: 8u = l + u|u|^1.5 folds where 8 = 2.5 u^1.5, at l = 4.8 u.
    String power = "explore --source l+u*abs(u)^1.5 --domain box:0..1 --grid 1 --param l=0";
    assertArrayEquals(
        new double[] {4.8 * Math.pow(3.2, 2.0 / 3)},
        Outcome.of(power + " --vary l=0..14 --max-u 3 --json").values("l"),
        1e-10);
  }

  @Test
  void aSweepGivesOneTableAndAFailedCaseExitsWithOne() {
    Outcome outcome = Outcome.of(FOLD + " --sweep k=-2..4:3");
    outcome.prints("-2 +failed").prints("\n +4 +explore/p1 +A2 fold +4");
    assertEquals(Exit.FAILED, outcome.exit());
    Outcome.of(FOLD + " --sweep k=-2..4:3 --json").failsWith(WorkflowKind.SWEEP_FAILED);
  }

  @Test
  void aSettingIsSpeltAsTheUserWouldTypeIt() {
    assertEquals("--max-curves", Command.EXPLORE.spell(Messages.Setting.MAX_CURVES));
    assertEquals("maxCurves", Command.RUN.spell(Messages.Setting.MAX_CURVES));
    for (Messages.Setting setting : Messages.Setting.values()) {
      String flag = Command.LOCATE.spell(setting);
      assertTrue(flag.replace("-", "").equalsIgnoreCase(setting.attribute()), flag);
    }
  }

  @Test
  void runLeavesTheStudyAloneAndSaveTakesItsPlacesAlong() throws IOException {
    Path study = folder.resolve("s.study");
    Outcome.of(FOLD + " --save", study).done();
    String text =
        Files.readString(study)
            .replace("</workflow>", "<classify id='name' from='explore/p1'/></workflow>");
    Outcome.of("run", Files.writeString(study, text)).done();
    assertEquals(text, Files.readString(study));
    Path copy = folder.resolve("copy.study");
    Outcome.of("run", study, "--save", copy).done();
    Outcome.of("run --json --param k=3", copy).failsWith(WorkflowKind.PLACE_LOST);
  }

  @Test
  void aSlurmScriptKeepsNamesAsTextAndCoversEveryCase() throws Exception {
    String name = "a b'\"$(echo c)`echo d`;\n#SBATCH --time=1";
    String script =
        Slurm.script(
            List.of("printf", "%s|", name), IntStream.rangeClosed(1, 2500).boxed().toList());
    ProcessBuilder task = new ProcessBuilder("sh", "-c", script);
    task.environment().put("SLURM_ARRAY_TASK_ID", "7");
    String printed =
        new String(task.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(name + "|--cases=7,1007,2007|", printed);
    Matcher cases = Pattern.compile("(?<=cases=|,)\\d+").matcher(script);
    assertEquals(2500, cases.results().map(match -> match.group()).distinct().count());
  }

  @Test
  void aLimitIsNamedAsAnOptionAfterOptionsAndAsAnAttributeAfterAStudy() {
    Path study = folder.resolve("limit.study");
    String pitchfork = "explore --potential a^4/4-l*a^2/2 --unknowns a --param l=-1 --vary l=-1..1";
    assertTrue(
        Outcome.of(pitchfork + " --max-curves 1 --json --save", study)
            .done()
            .out()
            .contains("--max-curves"));
    Outcome saved =
        Outcome.of("run --json", study)
            .done()
            .prints("\"kind\": \"curve-limit\"")
            .prints("maxCurves");
    assertFalse(saved.out().contains("--max-curves"));
  }
}
