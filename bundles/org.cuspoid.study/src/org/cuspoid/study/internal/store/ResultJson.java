package org.cuspoid.study.internal.store;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.Provenance;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;

/** A result as JSON. The stored form is the printed one plus provenance and the names of files. */
public final class ResultJson {
  static final String FORMAT = "cuspoid-result";
  static final int VERSION = 1;

  private final StudyResult result;
  private final JsonOut json;

  /** Null, as is {@link #states}, for the printed form. */
  private final Commit commit;

  private final StateWriter states;

  private ResultJson(StudyResult result, JsonOut json, Commit commit) {
    this.result = result;
    this.json = json;
    this.commit = commit;
    states = commit == null ? null : new StateWriter(json, commit);
  }

  /** Returns what the command line prints, ending in a line break. */
  public static String printed(StudyResult result) {
    try {
      return stored(result, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stores the data files in a commit and returns the text of result.json. */
  static String stored(StudyResult result, Commit commit) throws IOException {
    StringWriter text = new StringWriter();
    new ResultJson(result, new JsonOut(text, result.parameters()), commit).write();
    return text.append('\n').toString();
  }

  private void write() throws IOException {
    json.beginObject().name("format").value(FORMAT).name("version").value(VERSION);
    json.name("name").value(result.name()).name("equation").value(result.equation());
    json.texts("parameters", result.parameters());
    writePoints();
    json.name("curves").beginArray();
    for (StepResult step : result.steps()) {
      for (CurveResult curve : step.curves()) {
        writeCurve(step, curve);
      }
    }
    json.endArray().name("convergence").beginArray();
    for (StepResult step : result.steps()) {
      for (Convergence convergence : step.convergence()) {
        writeConvergence(step, convergence);
      }
    }
    json.endArray().name("steps").beginArray();
    for (StepResult step : result.steps()) {
      writeStep(step);
    }
    json.endArray();
    if (commit == null) {
      writeSweeps();
    } else {
      writeStorage();
    }
    json.endObject();
  }

  private void writePoints() throws IOException {
    Set<PointResult> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    distinct.addAll(DistinctPoints.of(result.steps()));
    for (String list : commit == null ? List.of("points", "rejected") : ResultReader.POINT_LISTS) {
      json.name(list).beginArray();
      for (StepResult step : result.steps()) {
        for (PointResult point : step.points()) {
          boolean rejected = point.type().family() == Singularity.Family.NOT_CRITICAL;
          if (list.equals(
              rejected ? "rejected" : distinct.contains(point) ? "points" : "repeated")) {
            writePoint(step.id(), point);
          }
        }
      }
      json.endArray();
    }
  }

  private void writePoint(String step, PointResult point) throws IOException {
    json.beginObject().name("id").value(point.id()).name("step").value(step);
    json.name("type").value(point.type().label());
    json.byParameter("parameters", point.parameters());
    json.texts("vary", point.vary());
    json.name("grid").value(point.grid());
    json.number("uMax", point.measures().max());
    json.number("uNorm", point.measures().norm());
    json.number("uMean", point.measures().mean());
    json.name("kernelDimension").value(point.kernelDimension());
    json.name("unstableModes").value(point.unstableModes());
    json.name("branchPoint").value(point.branchPoint());
    json.number("leadingDerivative", point.leadingDerivative().orElse(Double.NaN));
    json.name("signature")
        .value(point.signature() == 0 ? null : Integer.valueOf(point.signature()));
    json.number("residual", point.residual());
    json.byParameter("errorEstimate", point.errorEstimate().orElse(null));
    json.name("trust").value(JsonOut.label(point.trust()));
    json.name("tests").beginArray();
    for (TestValue test : point.tests()) {
      json.beginObject().name("quantity").value(JsonOut.label(test.quantity()));
      json.name("index").value(test.index());
      json.number("value", test.value());
      json.number("noise", test.noise());
      json.name("vanishes").value(test.vanishes()).name("close").value(test.isClose()).endObject();
    }
    json.endArray();
    json.texts("remarks", point.remarks());
    if (commit != null) {
      states.writePoint(point);
    }
    json.endObject();
  }

  private void writeCurve(StepResult step, CurveResult curve) throws IOException {
    json.beginObject().name("id").value(curve.id()).name("step").value(step.id());
    json.name("type").value(curve.type().label()).name("branchPoints").value(curve.branchPoints());
    json.texts("vary", curve.vary());
    json.name("grid").value(curve.grid()).name("samples").value(curve.samples().size());
    CurveEnd.Reason notable = null;
    json.name("ends").beginArray();
    for (CurveEnd end : curve.ends()) {
      json.beginObject().name("reason").value(end.reason().label());
      json.name("detail").value(end.detail()).endObject();
      notable = notable == null || end.reason().compareTo(notable) > 0 ? end.reason() : notable;
    }
    json.endArray().name("end").value(notable == null ? null : notable.label());
    json.name("points").beginArray();
    for (int i = 0; i < curve.samples().size(); i++) {
      Optional<String> point = curve.samples().get(i).point();
      if (point.isPresent()) {
        json.beginObject().name("sample").value(i).name("id").value(point.get()).endObject();
      }
    }
    json.endArray();
    if (commit != null) {
      String name = CurveTable.FOLDER + FileNames.stem(curve.id()) + ".csv";
      Content table = out -> Content.of(CurveTable.text(result.parameters(), curve)).writeTo(out);
      json.name("file").value(commit.put(name, curve.samples(), table));
      states.writeCurve(curve);
    }
    json.endObject();
  }

  private void writeConvergence(StepResult step, Convergence convergence) throws IOException {
    json.beginObject().name("point").value(convergence.point()).name("step").value(step.id());
    json.number("order", convergence.order().orElse(Double.NaN));
    json.byParameter("limit", convergence.limit().orElse(null));
    json.name("rungs").beginArray();
    for (Convergence.Rung level : convergence.rungs()) {
      json.beginObject().name("grid").value(level.grid());
      json.number("spacing", level.spacing());
      json.byParameter("parameters", level.parameters());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private void writeStep(StepResult step) throws IOException {
    json.beginObject().name("id").value(step.id());
    json.name("status").value(JsonOut.label(step.status()));
    json.texts("notes", step.notes());
    json.name("diagnostics").beginArray();
    for (DiagnosticResult diagnostic : step.diagnostics()) {
      json.beginObject().name("kind").value(diagnostic.kind().label());
      json.name("severity").value(JsonOut.label(diagnostic.kind().severity()));
      json.name("message").value(diagnostic.message());
      json.byParameter("parameters", diagnostic.parameters().orElse(null));
      json.endObject();
    }
    json.endArray();
    if (commit != null) {
      json.name("fingerprint").value(step.fingerprint()).name("points").beginArray();
      for (PointResult point : step.points()) {
        json.value(point.id());
      }
      json.endArray();
    }
    json.endObject();
  }

  /** A sweep's cases are stored in folders of their own, so only the printed form lists them. */
  private void writeSweeps() throws IOException {
    json.name("sweeps").beginArray();
    for (SweepResult sweep : result.sweeps()) {
      json.beginObject().name("id").value(sweep.id()).name("cases").beginArray();
      for (SweepResult.Case run : sweep.cases()) {
        json.beginObject().name("case").value(run.number()).name("values").beginObject();
        for (int i = 0; i < run.values().length; i++) {
          json.number(sweep.swept().get(i), run.values()[i]);
        }
        json.endObject();
        json.texts("failures", run.failures());
        json.name("points").beginArray();
        for (PointResult point : run.points()) {
          writePoint(sweep.id(), point);
        }
        json.endArray().endObject();
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private void writeStorage() throws IOException {
    Provenance provenance = result.provenance();
    json.name("provenance").beginObject().name("productVersion").value(provenance.productVersion());
    json.name("meshDigest").value(provenance.meshDigest().orElse(null));
    json.texts("keptPlaces", provenance.keptPlaces());
    json.name("study").value(provenance.study()).endObject();
    states.writeGeometries();
    json.name("files").beginObject();
    for (Map.Entry<String, String> file : commit.checksums().entrySet()) {
      json.name(file.getKey()).value(file.getValue());
    }
    json.endObject();
  }
}
