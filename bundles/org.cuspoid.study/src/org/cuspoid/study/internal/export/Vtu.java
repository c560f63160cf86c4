package org.cuspoid.study.internal.export;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.study.internal.store.StateArrays;
import org.cuspoid.study.result.PointResult;

/** A point's state and jets as a VTK unstructured grid, with its parameters as field data. */
record Vtu(List<String> parameters, PointResult point) implements Content {
  /** The types of VTK's arrays that are used. */
  private enum Type {
    FLOAT("Float64", Double.BYTES),
    INDEX("Int64", Long.BYTES),
    BYTE("UInt8", 1);

    private final String label;
    private final int bytes;

    Type(String label, int bytes) {
      this.label = label;
      this.bytes = bytes;
    }
  }

  /** Gives the elements of an array; an index is exact in a double. */
  private interface Elements {
    double at(long index);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    VtkCells cells = VtkCells.of(point.state().geometry());
    int nodes = point.state().values()[0].length;
    int width = cells.nodesPerCell();
    text(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"UnstructuredGrid\"");
    text(out, " version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n");
    text(out, "<UnstructuredGrid>\n<FieldData>\n");
    for (int p = 0; p < parameters.size(); p++) {
      double value = point.parameters()[p];
      array(out, named(parameters.get(p)) + " NumberOfTuples=\"1\"", Type.FLOAT, 1, i -> value);
    }
    text(out, "</FieldData>\n<Piece NumberOfPoints=\"" + nodes + "\"");
    text(out, " NumberOfCells=\"" + cells.count() + "\">\n<Points>\n");
    Elements coordinates = i -> cells.coordinate((int) (i / 3), (int) (i % 3));
    array(out, "NumberOfComponents=\"3\"", Type.FLOAT, 3L * nodes, coordinates);
    text(out, "</Points>\n<Cells>\n");
    Elements corners = i -> cells.node((int) (i / width), (int) (i % width));
    array(out, named("connectivity"), Type.INDEX, (long) width * cells.count(), corners);
    array(out, named("offsets"), Type.INDEX, cells.count(), i -> (i + 1) * width);
    array(out, named("types"), Type.BYTE, cells.count(), i -> cells.type());
    List<String> fields = point.state().fields();
    text(out, "</Cells>\n<PointData Scalars=\"" + Markup.escaped(fields.get(0)) + "\">\n");
    for (Map.Entry<String, Snapshot> state : StateArrays.named(point).entrySet()) {
      for (int field = 0; field < fields.size(); field++) {
        double[] values = state.getValue().values()[field];
        array(
            out,
            named(name(state.getKey(), fields.get(field))),
            Type.FLOAT,
            nodes,
            i -> values[(int) i]);
      }
    }
    text(out, "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  /** Returns u, alpha, v for the lone field u, and otherwise such as w, alpha_w, v_w. */
  private String name(String state, String field) {
    if (point.state().fields().equals(List.of("u"))) {
      return state;
    }
    return state.equals("u") ? field : state + "_" + field;
  }

  private static String named(String name) {
    return "Name=\"" + Markup.escaped(name) + "\"";
  }

  private static void array(
      OutputStream out, String attributes, Type type, long count, Elements elements)
      throws IOException {
    text(out, "<DataArray type=\"" + type.label + "\" " + attributes + " format=\"binary\">");
    try (DataOutputStream data =
        new DataOutputStream(
            new BufferedOutputStream(Base64.getEncoder().wrap(new LeftOpen(out))))) {
      data.writeLong(Long.reverseBytes(count * type.bytes));
      for (long i = 0; i < count; i++) {
        double value = elements.at(i);
        if (type == Type.BYTE) {
          data.writeByte((int) value);
        } else {
          long bits = type == Type.FLOAT ? Double.doubleToLongBits(value) : (long) value;
          data.writeLong(Long.reverseBytes(bits));
        }
      }
    }
    text(out, "</DataArray>\n");
  }

  private static void text(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** An encoder writes its padding only when it is closed, which must not end the file. */
  private static final class LeftOpen extends FilterOutputStream {
    LeftOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
