package org.cuspoid.study.internal.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.internal.References;
import org.cuspoid.model.internal.StudyWriter;
import org.cuspoid.model.study.Mesh;
import org.cuspoid.model.study.Problem;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.Sweep;
import org.cuspoid.study.StudyJob;
import org.cuspoid.study.internal.places.KeptPlaces;
import org.cuspoid.study.internal.store.ResultsFolder;
import org.cuspoid.study.result.Provenance;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The steps of a study with their fingerprints. A fingerprint covers the version, the mesh, the
 * problem, the step and the steps that it starts from, so an edit outdates only what it can affect.
 */
final class Plan {
  private final StudyJob job;
  private final Provenance provenance;
  private final Map<String, String> inherited;
  private final Map<String, String> fingerprints;

  private Plan(
      StudyJob job,
      String version,
      Optional<String> mesh,
      Map<String, String> inherited,
      List<String> keptPlaces) {
    this.job = job;
    this.inherited = inherited;
    provenance =
        new Provenance(version, StudyDocument.toText(job.document().study()), mesh, keptPlaces);
    fingerprints = new HashMap<>(inherited);
    String shared = version + "\n" + mesh.orElse("") + "\n" + StudyWriter.canonical(problem());
    for (Step step : steps()) {
      StringBuilder inputs = new StringBuilder(shared).append(StudyWriter.canonical(step));
      for (Step part : step instanceof Sweep sweep ? sweep.getSteps() : List.of(step)) {
        inputs.append(source(part).map(fingerprints::get).orElse(""));
      }
      byte[] digest = sha256().digest(inputs.toString().getBytes(StandardCharsets.UTF_8));
      fingerprints.put(step.getId(), HexFormat.of().formatHex(digest));
    }
  }

  /** Plans a study, which must have no issues. */
  static Plan of(StudyJob job) {
    return new Plan(job, StudyRunner.VERSION, meshDigest(job), Map.of(), List.of());
  }

  /** Returns the plan that made a stored result, if its study can still be read. */
  static Optional<Plan> recorded(StudyJob job, Provenance provenance) {
    StudyDocument document = StudyDocument.read(provenance.study());
    StudyJob then = new StudyJob(document, job.base(), job.results(), job.name());
    return document.issues().isEmpty()
        ? Optional.of(
            new Plan(
                then,
                provenance.productVersion(),
                provenance.meshDigest(),
                Map.of(),
                provenance.keptPlaces()))
        : Optional.empty();
  }

  /** Returns the id of the step that a step starts from. */
  static Optional<String> source(Step step) {
    return References.from(step).map(StepReference::step);
  }

  /** Plans one case of a sweep, whose steps may start from the steps of this plan. */
  Plan nested(StudyJob inner) {
    return new Plan(
        inner, provenance.productVersion(), provenance.meshDigest(), fingerprints, List.of());
  }

  /** Returns this plan with the places that the run which made a result has kept. */
  Plan resuming(StudyResult stored) {
    return withPlaces(study -> KeptPlaces.restore(study, stored.provenance()));
  }

  /** Returns this plan with the places that its numbers have in the results of some steps. */
  Plan placedIn(List<StepResult> results, List<String> parameters) {
    return withPlaces(study -> KeptPlaces.record(study, results, parameters));
  }

  /** Works on a copy, because the user's study must stay as it is. */
  private Plan withPlaces(Function<Study, List<String>> add) {
    if (!KeptPlaces.areLacking(job.document().study())) {
      return this;
    }
    Study study = EcoreUtil.copy(job.document().study());
    List<String> added = add.apply(study);
    return added.isEmpty()
        ? this
        : new Plan(
            new StudyJob(StudyDocument.of(study), job.base(), job.results(), job.name()),
            provenance.productVersion(),
            provenance.meshDigest(),
            inherited,
            Stream.concat(provenance.keptPlaces().stream(), added.stream()).toList());
  }

  StudyJob job() {
    return job;
  }

  Provenance provenance() {
    return provenance;
  }

  Problem problem() {
    return job.document().study().getProblem();
  }

  List<Step> steps() {
    return job.document().study().getWorkflow().getSteps();
  }

  boolean matches(Plan other) {
    return fingerprints.equals(other.fingerprints);
  }

  String fingerprint(Step step) {
    return fingerprints.get(step.getId());
  }

  /** Returns what is in the results folder, whatever study made it. */
  Optional<StudyResult> stored() throws IOException {
    return job.results().isEmpty() ? Optional.empty() : ResultsFolder.read(job.results().get());
  }

  /** Returns the stored results that a run would keep, in the order of the steps. */
  List<StepResult> storedAndCurrent() throws IOException {
    return stored().map(stored -> resuming(stored).current(stored.steps())).orElse(List.of());
  }

  /** Returns those results that this plan would make again, in the order of its steps. */
  List<StepResult> current(List<StepResult> results) {
    List<StepResult> current = new ArrayList<>();
    for (Step step : steps()) {
      for (StepResult result : results) {
        if (result.id().equals(step.getId()) && result.fingerprint().equals(fingerprint(step))) {
          current.add(result);
        }
      }
    }
    return current;
  }

  private static Optional<String> meshDigest(StudyJob job) {
    if (!(job.document().study().getProblem().getDomain() instanceof Mesh mesh)) {
      return Optional.empty();
    }
    MessageDigest digest = sha256();
    try (InputStream in = Files.newInputStream(Translation.meshFile(job.base(), mesh));
        OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      in.transferTo(out);
      return Optional.of(HexFormat.of().formatHex(digest.digest()));
    } catch (IOException | InvalidPathException e) {
      // No stored result matches a mesh that is gone, and validation says why it cannot run.
      return Optional.empty();
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
