package org.cuspoid.study.internal.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.continuation.Diagnostic;
import org.cuspoid.continuation.provisional.Messages;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.study.internal.store.ResultsException.Reason;
import org.cuspoid.study.provisional.WorkflowKind;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.DiagnosticResult;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.Provenance;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;

/** Reads a results folder back. Members of the JSON that it does not know are ignored. */
final class ResultReader {
  static final List<String> POINT_LISTS = List.of("points", "rejected", "repeated");

  private static final int ATTEMPTS = 5;

  private final JsonObject root;
  private final List<String> parameters;
  private final StateReader data;
  private boolean incomplete;

  private ResultReader(Path folder, JsonObject root) {
    this.root = root;
    parameters = texts(root.get("parameters"));
    data = new StateReader(folder, files(root), root.getAsJsonArray("geometries"));
  }

  static Optional<StudyResult> read(Path folder) throws ResultsException {
    try {
      JsonObject root = parse(folder);
      for (int attempt = 1; root != null; attempt++) {
        ResultReader reader = new ResultReader(folder, root);
        StudyResult result = reader.study();
        // A run in progress may have replaced result.json, and its files, since it was parsed.
        JsonObject latest = reader.incomplete && attempt < ATTEMPTS ? parse(folder) : root;
        if (latest == root || root.equals(latest)) {
          return Optional.of(result);
        }
        root = latest;
      }
      return Optional.empty();
    } catch (RuntimeException e) {
      throw unreadable(folder, "is damaged", e);
    }
  }

  /** Returns the checksums of the files that the folder's result names; none if it has none. */
  static Map<String, String> listedFiles(Path folder) throws ResultsException {
    try {
      JsonObject root = parse(folder);
      return root == null ? Map.of() : files(root);
    } catch (RuntimeException e) {
      throw unreadable(folder, "is damaged", e);
    }
  }

  static List<String> texts(JsonElement array) {
    List<String> texts = new ArrayList<>();
    for (JsonElement text : array.getAsJsonArray()) {
      texts.add(text.getAsString());
    }
    return List.copyOf(texts);
  }

  private static JsonObject parse(Path folder) throws ResultsException {
    Path file = folder.resolve(ResultsFolder.RESULT);
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return null;
    }
    JsonElement json;
    try {
      json = JsonParser.parseString(Files.readString(file));
    } catch (IOException | JsonParseException e) {
      throw unreadable(folder, "cannot be read as JSON", e);
    }
    if (!(json instanceof JsonObject root)
        || !new JsonPrimitive(ResultJson.FORMAT).equals(root.get("format"))) {
      throw unreadable(folder, "was not written by Cuspoid", null);
    }
    if (root.get("version").getAsDouble() > ResultJson.VERSION) {
      String message =
          file
              + " has format version "
              + root.get("version")
              + ", but this Cuspoid knows versions up to "
              + ResultJson.VERSION
              + ". It was left untouched: use a newer Cuspoid, or another folder.";
      throw new ResultsException(Reason.NEWER_VERSION, message, null);
    }
    if (!root.has("files")) {
      throw unreadable(folder, "is saved output of --json, not a stored result", null);
    }
    return root;
  }

  private static ResultsException unreadable(Path folder, String why, Exception cause) {
    String mend = ". It was left untouched: move it away, or use another folder.";
    String message = folder.resolve(ResultsFolder.RESULT) + " " + why + mend;
    return new ResultsException(Reason.UNREADABLE, message, cause);
  }

  private static Map<String, String> files(JsonObject root) {
    Map<String, String> files = new HashMap<>();
    for (Map.Entry<String, JsonElement> file : root.getAsJsonObject("files").entrySet()) {
      files.put(file.getKey(), file.getValue().getAsString());
    }
    return files;
  }

  private StudyResult study() {
    List<StepResult> steps = new ArrayList<>();
    for (JsonObject step : objects(root, "steps")) {
      try {
        steps.add(step(step));
      } catch (IOException e) {
        incomplete = true;
        Diagnostic why = WorkflowKind.RESULT_INCOMPLETE.with(String.valueOf(e.getMessage()));
        steps.add(
            StepResult.of(
                text(step, "id"),
                "",
                StepResult.Status.FAILED,
                List.of(DiagnosticResult.of(why, new Messages(parameters)::of))));
      }
    }
    JsonObject origin = root.getAsJsonObject("provenance");
    Optional<String> mesh =
        origin.get("meshDigest").isJsonNull()
            ? Optional.empty()
            : Optional.of(text(origin, "meshDigest"));
    List<String> kept = origin.has("keptPlaces") ? texts(origin.get("keptPlaces")) : List.of();
    Provenance provenance =
        new Provenance(text(origin, "productVersion"), text(origin, "study"), mesh, kept);
    return new StudyResult(
        text(root, "name"), text(root, "equation"), parameters, provenance, List.copyOf(steps));
  }

  private StepResult step(JsonObject json) throws IOException {
    String id = text(json, "id");
    Map<String, JsonObject> byId = new HashMap<>();
    for (String list : POINT_LISTS) {
      for (JsonObject point : ofStep(list, id)) {
        byId.put(text(point, "id"), point);
      }
    }
    List<PointResult> points = new ArrayList<>();
    for (String point : texts(json.get("points"))) {
      points.add(point(byId.get(point)));
    }
    List<CurveResult> curves = new ArrayList<>();
    for (JsonObject curve : ofStep("curves", id)) {
      curves.add(curve(curve));
    }
    List<Convergence> convergence = new ArrayList<>();
    for (JsonObject refinement : ofStep("convergence", id)) {
      convergence.add(convergence(refinement));
    }
    return new StepResult(
        id,
        text(json, "fingerprint"),
        constant(StepResult.Status.values(), json, "status"),
        List.copyOf(points),
        List.copyOf(curves),
        List.copyOf(convergence),
        texts(json.get("notes")),
        json.has("diagnostics")
            ? objects(json, "diagnostics").stream().map(this::diagnostic).toList()
            : List.of());
  }

  private DiagnosticResult diagnostic(JsonObject json) {
    Diagnostic.Severity severity = constant(Diagnostic.Severity.values(), json, "severity");
    return new DiagnosticResult(
        Kinds.of(text(json, "kind"), severity),
        text(json, "message"),
        byParameter(json, "parameters"));
  }

  private PointResult point(JsonObject json) throws IOException {
    List<TestValue> tests = new ArrayList<>();
    for (JsonObject test : objects(json, "tests")) {
      TestValue.Quantity quantity = constant(TestValue.Quantity.values(), test, "quantity");
      int index = test.get("index").getAsInt();
      tests.add(new TestValue(quantity, index, number(test, "value"), number(test, "noise")));
    }
    List<Snapshot> jets = new ArrayList<>();
    JsonObject states = json.getAsJsonObject("states");
    for (String name : states.keySet()) {
      if (!name.equals("u")) {
        jets.addAll(data.states(states.getAsJsonObject(name), 1));
      }
    }
    return new PointResult(
        text(json, "id"),
        Singularity.parse(text(json, "type")).orElseThrow(),
        byParameter(json, "parameters").orElseThrow(),
        texts(json.get("vary")),
        text(json, "grid"),
        new Measures(number(json, "uMax"), number(json, "uNorm"), number(json, "uMean")),
        json.get("kernelDimension").getAsInt(),
        json.get("unstableModes").getAsInt(),
        json.get("branchPoint").getAsBoolean(),
        optional(json, "leadingDerivative"),
        number(json, "residual"),
        byParameter(json, "errorEstimate"),
        constant(PointResult.Trust.values(), json, "trust"),
        List.copyOf(tests),
        texts(json.get("remarks")),
        data.states(states.getAsJsonObject("u"), 1).get(0),
        List.copyOf(jets));
  }

  private CurveResult curve(JsonObject json) throws IOException {
    Map<Integer, String> points = new HashMap<>();
    for (JsonObject point : objects(json, "points")) {
      points.put(point.get("sample").getAsInt(), text(point, "id"));
    }
    Map<Integer, Snapshot> states = new HashMap<>();
    for (JsonObject run : objects(json, "states")) {
      int sample = run.get("first").getAsInt();
      for (Snapshot state : data.states(run, run.get("count").getAsInt())) {
        states.put(sample++, state);
      }
    }
    List<CurveEnd> ends = new ArrayList<>();
    for (JsonObject end : objects(json, "ends")) {
      ends.add(
          new CurveEnd(constant(CurveEnd.Reason.values(), end, "reason"), text(end, "detail")));
    }
    String csv = new String(data.bytes(json.get("file")), StandardCharsets.UTF_8);
    return new CurveResult(
        text(json, "id"),
        Singularity.parse(text(json, "type")).orElseThrow(),
        json.get("branchPoints").getAsBoolean(),
        texts(json.get("vary")),
        text(json, "grid"),
        CurveTable.samples(csv, parameters.size(), points, states),
        List.copyOf(ends));
  }

  private Convergence convergence(JsonObject json) {
    List<Convergence.Rung> levels = new ArrayList<>();
    for (JsonObject level : objects(json, "rungs")) {
      double[] values = byParameter(level, "parameters").orElseThrow();
      levels.add(new Convergence.Rung(text(level, "grid"), number(level, "spacing"), values));
    }
    return new Convergence(
        text(json, "point"),
        List.copyOf(levels),
        optional(json, "order"),
        byParameter(json, "limit"));
  }

  private Optional<double[]> byParameter(JsonObject json, String name) {
    if (json.get(name).isJsonNull()) {
      return Optional.empty();
    }
    double[] values = new double[parameters.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = number(json.getAsJsonObject(name), parameters.get(i));
    }
    return Optional.of(values);
  }

  private List<JsonObject> ofStep(String list, String step) {
    List<JsonObject> own = objects(root, list);
    own.removeIf(item -> !text(item, "step").equals(step));
    return own;
  }

  private static List<JsonObject> objects(JsonObject json, String name) {
    List<JsonObject> objects = new ArrayList<>();
    for (JsonElement item : json.getAsJsonArray(name)) {
      objects.add(item.getAsJsonObject());
    }
    return objects;
  }

  private static String text(JsonObject json, String name) {
    return json.get(name).getAsString();
  }

  private static double number(JsonObject json, String name) {
    return optional(json, name).orElse(Double.NaN);
  }

  private static OptionalDouble optional(JsonObject json, String name) {
    JsonElement value = json.get(name);
    return value.isJsonNull() ? OptionalDouble.empty() : OptionalDouble.of(value.getAsDouble());
  }

  private static <E extends Enum<E>> E constant(E[] constants, JsonObject json, String name) {
    for (E constant : constants) {
      if (JsonOut.label(constant).equals(text(json, name))) {
        return constant;
      }
    }
    throw new JsonParseException("unknown " + name + " " + json.get(name));
  }
}
