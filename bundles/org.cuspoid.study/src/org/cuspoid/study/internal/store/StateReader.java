package org.cuspoid.study.internal.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;

/** Reads the data files that a result.json names, each checked against its checksum. */
final class StateReader {
  private final Path folder;
  private final Map<String, String> checksums;
  private final JsonArray descriptions;
  private final Map<Integer, List<Geometry>> geometries = new HashMap<>();

  StateReader(Path folder, Map<String, String> checksums, JsonArray descriptions) {
    this.folder = folder;
    this.checksums = checksums;
    this.descriptions = descriptions;
  }

  byte[] bytes(JsonElement file) throws IOException {
    String name = file.getAsString();
    if (!FileNames.isSafe(name) || !Files.isRegularFile(folder.resolve(name))) {
      throw new IOException(name + " is missing");
    }
    byte[] bytes = Files.readAllBytes(folder.resolve(name));
    if (!Checksums.of(bytes).equals(checksums.get(name))) {
      throw new IOException(name + " was changed");
    }
    return bytes;
  }

  /** Returns the states in the file that an entry names. */
  List<Snapshot> states(JsonObject entry, int count) throws IOException {
    List<String> fields = ResultReader.texts(entry.get("fields"));
    DoubleBuffer data = doubles(entry.get("file"));
    int nodes = data.remaining() / count / fields.size();
    int index = entry.get("geometry").getAsInt();
    if (!geometries.containsKey(index)) {
      geometries.put(index, geometry(descriptions.get(index).getAsJsonObject()));
    }
    List<Geometry> places = geometries.get(index);
    List<Snapshot> states = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Geometry geometry = places.get(places.size() == 1 ? 0 : i);
      states.add(new Snapshot(geometry, fields, rows(data, fields.size(), nodes)));
    }
    return states;
  }

  private List<Geometry> geometry(JsonObject json) throws IOException {
    return switch (json.get("kind").getAsString()) {
      case "finite" -> List.of(new Geometry.Finite());
      case "grid" -> grids(json);
      case "mesh" -> List.of(mesh(json));
      default -> throw new JsonParseException("unknown geometry " + json.get("kind"));
    };
  }

  private List<Geometry> grids(JsonObject json) throws IOException {
    DoubleBuffer data = doubles(json.get("axes"));
    JsonArray nodes = json.getAsJsonArray("nodes");
    List<Geometry> grids = new ArrayList<>();
    while (data.hasRemaining()) {
      int before = data.remaining();
      double[][] axes = new double[nodes.size()][];
      for (int axis = 0; axis < axes.length; axis++) {
        axes[axis] = rows(data, 1, nodes.get(axis).getAsInt())[0];
      }
      if (data.remaining() == before) {
        throw new JsonParseException("a grid has no nodes");
      }
      int degree = json.get("degree").getAsInt();
      grids.add(new Geometry.Tensor(axes, degree, json.get("ballDimension").getAsInt()));
    }
    return grids;
  }

  private Geometry mesh(JsonObject json) throws IOException {
    DoubleBuffer nodes = doubles(json.get("nodes"));
    int dimension = json.get("dimension").getAsInt();
    IntBuffer indices = Npy.elements(bytes(json.get("cells"))).asIntBuffer();
    int width = json.get("cellNodes").getAsInt();
    int[][] cells = new int[indices.remaining() / width][width];
    for (int[] cell : cells) {
      indices.get(cell);
    }
    double[][] coordinates = rows(nodes, nodes.remaining() / dimension, dimension);
    return new Geometry.Simplices(coordinates, cells, json.get("degree").getAsInt());
  }

  private DoubleBuffer doubles(JsonElement file) throws IOException {
    return Npy.elements(bytes(file)).asDoubleBuffer();
  }

  private static double[][] rows(DoubleBuffer data, int count, int length) {
    if ((long) count * length > data.remaining()) {
      throw new JsonParseException("an array is shorter than its description");
    }
    double[][] rows = new double[count][length];
    for (double[] row : rows) {
      data.get(row);
    }
    return rows;
  }
}
