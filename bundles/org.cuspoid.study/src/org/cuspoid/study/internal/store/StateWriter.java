package org.cuspoid.study.internal.store;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.PointResult;

/** Stores states and their geometry, and writes the JSON that names the files. */
final class StateWriter {
  static final String STATES = "states/";
  static final String GEOMETRY = "geometry/";

  private final JsonOut json;
  private final Commit commit;

  /** The index of each geometry's description, which many states share. */
  private final Map<String, Integer> geometries = new LinkedHashMap<>();

  private final Map<Geometry, Integer> seen = new IdentityHashMap<>();

  StateWriter(JsonOut json, Commit commit) {
    this.json = json;
    this.commit = commit;
  }

  void writePoint(PointResult point) throws IOException {

    json.name("states").beginObject();
    for (Map.Entry<String, Snapshot> named : StateArrays.named(point).entrySet()) {
      Snapshot state = named.getValue();
      String name = STATES + FileNames.stem(point.id()) + "-" + named.getKey() + ".npy";
      json.name(named.getKey()).beginObject();
      describe(commit.put(name, state, StateArrays.of(state)), List.of(state));
      json.endObject();
    }
    json.endObject();
  }

  /** Packs each run of consecutive states of one shape; a curve nearly always has just one. */
  void writeCurve(CurveResult curve) throws IOException {
    List<CurveSample> samples = curve.samples();
    String stem = STATES + FileNames.stem(curve.id());
    json.name("states").beginArray();
    int first = 0;
    while (first < samples.size()) {
      List<Snapshot> run = run(samples, first);
      if (!run.isEmpty()) {
        String name = first == 0 ? stem + ".npy" : stem + "-from" + first + ".npy";
        json.beginObject().name("first").value(first).name("count").value(run.size());
        describe(commit.put(name, samples, out -> StateArrays.stacked(run).writeTo(out)), run);
        json.endObject();
      }
      first += Math.max(1, run.size());
    }
    json.endArray();
  }

  void writeGeometries() throws IOException {
    json.name("geometries").beginArray();
    for (String description : geometries.keySet()) {
      json.jsonValue(description);
    }
    json.endArray();
  }

  private void describe(String file, List<Snapshot> states) throws IOException {
    json.name("file").value(file);
    json.texts("fields", states.get(0).fields());
    json.name("geometry").value(geometry(states));
  }

  private int geometry(List<Snapshot> states) throws IOException {
    Geometry geometry = states.get(0).geometry();
    boolean moving = isMoving(states);
    if (!moving && seen.containsKey(geometry)) {
      return seen.get(geometry);
    }
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.beginObject();
      if (geometry instanceof Geometry.Tensor grid) {
        describeGrid(out, grid, moving ? states : states.subList(0, 1));
      } else if (geometry instanceof Geometry.Simplices mesh) {
        describeMesh(out, mesh);
      } else {
        out.name("kind").value("finite");
      }
      out.endObject();
    }
    geometries.putIfAbsent(text.toString(), geometries.size());
    if (!moving) {
      seen.put(geometry, geometries.get(text.toString()));
    }
    return geometries.get(text.toString());
  }

  /** The axes lie end to end in one row, or in a row per state where the box changes its size. */
  private void describeGrid(JsonWriter out, Geometry.Tensor grid, List<Snapshot> states)
      throws IOException {
    out.name("kind").value("grid").name("degree").value(grid.degree());
    out.name("ballDimension").value(grid.ballDimension()).name("nodes").beginArray();
    int total = 0;
    for (double[] axis : grid.axes()) {
      out.value(axis.length);
      total += axis.length;
    }
    List<double[]> rows = new ArrayList<>();
    for (Snapshot state : states) {
      Collections.addAll(rows, ((Geometry.Tensor) state.geometry()).axes());
    }
    double[][] axes = rows.toArray(new double[0][]);
    Content content = Npy.of(new int[] {states.size(), total}, axes);
    out.endArray().name("axes").value(commit.put(name("axes", axes), grid, content));
  }

  private void describeMesh(JsonWriter out, Geometry.Simplices mesh) throws IOException {
    double[][] nodes = mesh.coordinates();
    Content coordinates = Npy.of(new int[] {nodes.length, nodes[0].length}, nodes);
    out.name("kind").value("mesh").name("degree").value(mesh.degree());
    out.name("dimension").value(nodes[0].length).name("cellNodes").value(mesh.cells()[0].length);
    out.name("nodes").value(commit.put(name("nodes", nodes), nodes, coordinates));
    int[][] cells = mesh.cells();
    out.name("cells").value(commit.put(name("cells", cells), cells, Npy.of(cells)));
  }

  /** Names a file by its content, so that equal geometries share it. */
  private static String name(String kind, Object[] rows) {
    return GEOMETRY + kind + "-" + HexFormat.of().toHexDigits(Arrays.deepHashCode(rows)) + ".npy";
  }

  private static boolean isMoving(List<Snapshot> states) {
    for (Snapshot state : states) {
      if (state.geometry() instanceof Geometry.Tensor grid
          && states.get(0).geometry() instanceof Geometry.Tensor first
          && !Arrays.deepEquals(grid.axes(), first.axes())) {
        return true;
      }
    }
    return false;
  }

  private static List<Snapshot> run(List<CurveSample> samples, int first) {
    List<Snapshot> run = new ArrayList<>();
    for (CurveSample sample : samples.subList(first, samples.size())) {
      Snapshot state = sample.state().orElse(null);
      if (state == null || !run.isEmpty() && !alike(run.get(0).geometry(), state.geometry())) {
        break;
      }
      run.add(state);
    }
    return run;
  }

  private static boolean alike(Geometry a, Geometry b) {
    if (a instanceof Geometry.Tensor x && b instanceof Geometry.Tensor y) {
      boolean alike = x.degree() == y.degree();
      for (int axis = 0; axis < x.axes().length; axis++) {
        alike &= x.axes()[axis].length == y.axes()[axis].length;
      }
      return alike;
    }
    if (a instanceof Geometry.Simplices x && b instanceof Geometry.Simplices y) {
      return Arrays.deepEquals(x.coordinates(), y.coordinates())
          && Arrays.deepEquals(x.cells(), y.cells());
    }
    return a.getClass() == b.getClass();
  }
}
