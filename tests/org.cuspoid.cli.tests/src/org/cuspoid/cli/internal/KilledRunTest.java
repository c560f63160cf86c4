package org.cuspoid.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.StepResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ends real processes at seeded moments; each rerun must give the bytes of an unbroken run. */
@Timeout(300)
@DisabledOnOs(OS.WINDOWS)
class KilledRunTest {
  private static final String STUDY =
      """
      <study version="1">
        <problem>
          <parameter name="l1" value="0" min="0" max="6"/>
          <parameter name="l2" value="0" min="0" max="0.3"/>
          <source formula="l1*exp(u/(1+l2*u))"/>
          <box><axis from="0" to="1"/></box>
          <grid nodes="15"/>
        </problem>
        <workflow>
          <explore id="branch" vary="l1" maxU="4"/>
          <continue id="folds" from="branch/A2" vary="l1 l2" maxU="8"/>
          <refine id="fine" from="folds/A3" grids="20 30 40"/>
          <sweep id="family">
            <over parameter="l2" values="0.05 0.1 0.15"/>
            <explore id="case" vary="l1" maxU="4"/>
          </sweep>
        </workflow>
      </study>
      """;

  /** One class of each bundle that the command line needs. */
  private static final List<String> BUNDLES =
      List.of(
          "org.cuspoid.cli.internal.Main",
          "org.cuspoid.figure.Report",
          "org.cuspoid.study.StudyJob",
          "org.cuspoid.model.Issue",
          "org.cuspoid.continuation.CurveEnd",
          "org.cuspoid.multilevel.provisional.Analysis",
          "org.cuspoid.discretisation.Problem",
          "org.cuspoid.singularity.Energy",
          "org.cuspoid.linalg.Hessian",
          "org.cuspoid.formula.Scope",
          "org.apache.commons.math3.util.FastMath",
          "org.eclipse.emf.ecore.EObject",
          "org.eclipse.emf.common.util.EList",
          "com.google.gson.Gson");

  @TempDir Path folder;
  private Path study;
  private String unbroken;
  private int progressLines;

  @BeforeEach
  void runUnbroken() throws IOException {
    study = Files.writeString(folder.resolve("s.study"), STUDY);
    Outcome outcome = Outcome.of("run --json", study, "--out", folder.resolve("unbroken")).done();
    unbroken = outcome.out();
    progressLines = (int) outcome.err().lines().count() - 1;
  }

  @Test
  void resumesAfterSeededKills() throws Exception {
    Random random = new Random(4);
    int resumedWithWork = 0;
    for (int trial = 0; trial < 6; trial++) {
      Path results = folder.resolve("killed" + trial);
      Process process = start(results);
      awaitLines(process, 1 + random.nextInt(progressLines));
      LockSupport.parkNanos(random.nextInt(40_000_000));
      process.toHandle().destroyForcibly();
      process.waitFor();
      resumedWithWork += assertResumes(results) ? 1 : 0;
    }
    assertTrue(resumedWithWork > 0, "no kill came after a finished step");
  }

  @Test
  void aSignalStopsTheRunInGoodOrder() throws Exception {
    Path results = folder.resolve("stopped");
    Process process = start(results);
    awaitLines(process, 1);
    process.toHandle().destroy();
    process.errorReader().transferTo(Writer.nullWriter());
    assertEquals(128 + 15, process.waitFor());
    assertFalse(
        steps(results).stream().anyMatch(step -> step.status() == StepResult.Status.RUNNING));
    assertResumes(results);
  }

  @Test
  void resumesAfterAWriteIsRefused() throws Exception {
    // A limit on the size of files fails a write halfway, as a full disk does.
    for (int blocks : new int[] {8, 24}) {
      Path results = folder.resolve("full" + blocks);
      Process process = start(results, "sh", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "sh");
      String errors = String.join("\n", process.errorReader().lines().toList());
      new Outcome(Exit.FAILED, "", errors).ends(Exit.FAILED, "Cannot write results");
      assertEquals(1, process.waitFor());
      assertResumes(results);
    }
  }

  @Test
  void twoRunsShareAFolder() throws Exception {
    Path results = folder.resolve("shared");
    Process process = start(results);
    awaitLines(process, 1);
    assertTrue(assertResumes(results));
    assertEquals(0, process.waitFor());
    assertResumes(results);
  }

  /** Tells whether the rerun kept a step. */
  private boolean assertResumes(Path results) throws IOException {
    assertFalse(
        steps(results).stream().anyMatch(step -> step.status() == StepResult.Status.FAILED));
    Outcome rerun = Outcome.of("run --json", study, "--out", results).done();
    assertEquals(unbroken, rerun.out());
    assertEquals(STUDY, Files.readString(study));
    return rerun.err().contains(new Messages(List.of()).of(WorkflowKind.STEP_KEPT.with()));
  }

  private static List<StepResult> steps(Path results) throws IOException {
    return ResultsFolder.read(results).map(result -> result.steps()).orElse(List.of());
  }

  private static void awaitLines(Process process, int count) throws IOException {
    BufferedReader lines = process.errorReader();
    for (int line = 0; line < count; line++) {
      assertTrue(lines.readLine() != null, "the process ended early");
    }
  }

  private Process start(Path results, String... prefix) throws Exception {
    List<String> command = new ArrayList<>(List.of(prefix));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", classPath(), Main.class.getName()));
    command.addAll(List.of("run", study.toString(), "--out", results.toString()));
    return new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).start();
  }

  static String classPath() throws ClassNotFoundException, URISyntaxException {
    List<String> entries = new ArrayList<>();
    for (String name : BUNDLES) {
      String location =
          Class.forName(name).getProtectionDomain().getCodeSource().getLocation().getPath();
      Path path = Path.of(location);
      entries.add(
          (Files.isDirectory(path.resolve("target/classes"))
                  ? path.resolve("target/classes")
                  : path)
              .toString());
    }
    return String.join(File.pathSeparator, entries);
  }
}
