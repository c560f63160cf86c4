package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.ColourMap;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.GridSurface;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Marker.Shape;
import org.cuspoid.figure.internal.chart.Marker.Symbol;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.Series.Stroke;
import org.cuspoid.figure.internal.chart.Stencil;
import org.cuspoid.figure.internal.chart.Surface;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.study.result.PointResult;

/** Pictures of states and jets: a line in 1D, a heat map in 2D and on a cut in 3D. */
public final class FieldPlots {
  private static final String[] AXES = {"x", "y", "z"};
  private static final int LINE_POINTS = 400;

  private FieldPlots() {}

  /** Returns the names of a point's jets, in their order: α, v, F⁽³⁾, …, or α1, α2, …. */
  public static List<String> jetNames(PointResult point) {
    List<String> names = new ArrayList<>();
    for (int k = 1; k <= point.jets().size(); k++) {
      String higher = k == 2 ? "v" : "F⁽" + Numbers.superscript(k) + "⁾";
      names.add(point.kernelDimension() > 1 ? "α" + k : k == 1 ? "α" : higher);
    }
    return names;
  }

  /** Returns the name of a field of a state, or of the jet with a name, such as u, α or α (w). */
  private static String name(Snapshot snapshot, String jet, int field) {
    String name = snapshot.fields().get(field);
    return jet.isEmpty() ? name : snapshot.fields().size() == 1 ? jet : jet + " (" + name + ")";
  }

  /** Returns the number of space coordinates: 0 for a potential, 1 for a ball. */
  public static int dimension(Snapshot snapshot) {
    if (snapshot.geometry() instanceof Geometry.Tensor grid) {
      return grid.axes().length;
    }
    return snapshot.geometry() instanceof Geometry.Simplices mesh
        ? mesh.coordinates()[0].length
        : 0;
  }

  /**
   * Returns a picture for each field of a snapshot; for a potential, one of all its unknowns.
   *
   * @param jet the name of the jet that the snapshot is; empty for a state
   * @param cut matters in three dimensions only
   */
  public static List<Figure> of(Snapshot snapshot, String jet, Cut cut) {
    if (dimension(snapshot) == 0) {
      return List.of(unknowns(snapshot, jet.isEmpty() ? "state" : jet));
    }
    List<Figure> figures = new ArrayList<>();
    for (int field = 0; field < snapshot.fields().size(); field++) {
      String name = name(snapshot, jet, field);
      double[] values = snapshot.values()[field];
      figures.add(
          snapshot.geometry() instanceof Geometry.Tensor grid
              ? onGrid(name, grid, values, cut)
              : onMesh(name, (Geometry.Simplices) snapshot.geometry(), values, cut));
    }
    return figures;
  }

  private static XyChart unknowns(Snapshot snapshot, String name) {
    List<Series> stems = new ArrayList<>();
    List<Marker> markers = new ArrayList<>();
    Symbol dot = new Symbol("", Shape.CIRCLE, Colour.BLUE, true);
    int count = snapshot.fields().size();
    stems.add(Series.guide(0, 0, count + 1, 0, Colour.GREY));
    for (int i = 0; i < count; i++) {
      double value = snapshot.values()[i][0];
      stems.add(Series.guide(i + 1, 0, i + 1, value, Colour.BLUE));
      markers.add(new Marker(i + 1, value, snapshot.fields().get(i), dot, Optional.empty()));
    }
    return XyChart.fitted(name, "unknown", name, stems, markers);
  }

  private static Figure onGrid(String name, Geometry.Tensor grid, double[] values, Cut cut) {
    double[][] axes = grid.axes();
    if (axes.length == 1) {
      return profile(name, grid, values);
    }
    Cut plane = axes.length == 2 ? Cut.MIDDLE : cut;
    Range[] extent = new Range[axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      extent[axis] = Range.of(axes[axis]);
    }
    Surface surface =
        axes.length == 2
            ? new GridSurface(axes[0], axes[1], grid.degree(), values)
            : Sections.ofGrid(grid, values, plane, extent[plane.axis()].at(plane.fraction()));
    return map(name, surface, Range.of(values), extent, plane);
  }

  private static Figure onMesh(String name, Geometry.Simplices mesh, double[] values, Cut cut) {
    Range[] extent = new Range[mesh.coordinates()[0].length];
    Arrays.fill(extent, Range.EMPTY);
    for (double[] node : mesh.coordinates()) {
      for (int axis = 0; axis < extent.length; axis++) {
        extent[axis] = extent[axis].including(node[axis]);
      }
    }
    if (extent.length == 2) {
      return map(name, Sections.ofTriangles(mesh, values), Range.of(values), extent, Cut.MIDDLE);
    }
    // A cut exactly on the boundary would have no node on one side of it.
    double level = extent[cut.axis()].at(Math.max(1e-9, Math.min(1 - 1e-9, cut.fraction())));
    Surface section = Sections.ofTetrahedra(mesh, values, cut, level);
    return map(name, section, Range.of(values), extent, cut);
  }

  /** The colours span the whole field, so that they mean the same on every cut. */
  private static HeatMap map(String name, Surface surface, Range values, Range[] extent, Cut cut) {
    double size = Math.max(-values.low(), values.high());
    boolean signed = Math.min(-values.low(), values.high()) >= 0.02 * size;
    String title = name;
    if (!values.isResolved()) {
      title += " = " + Numbers.rounded(values.high(), 7) + " everywhere";
    } else if (extent.length == 3) {
      Range depth = extent[cut.axis()];
      double level = depth.at(cut.fraction());
      level = Math.abs(level) < 1e-6 * depth.span() ? 0 : level;
      title += " at " + AXES[cut.axis()] + " = " + Numbers.rounded(level, 4);
    }
    return new HeatMap(
        title,
        "",
        Axis.exactly(AXES[cut.across()], extent[cut.across()]),
        Axis.exactly(AXES[cut.upright()], extent[cut.upright()]),
        Axis.exactly(name, signed ? new Range(-size, size) : values),
        signed ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL,
        surface);
  }

  private static XyChart profile(String name, Geometry.Tensor grid, double[] values) {
    double[] nodes = grid.axes()[0];
    int parts = grid.degree() == 1 ? 1 : Math.max(1, LINE_POINTS / nodes.length);
    double[] x = new double[(nodes.length - 1) * parts + 1];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int node = i / parts;
      x[i] = nodes[node];
      y[i] = values[node];
      if (i % parts > 0) {
        x[i] += (nodes[node + 1] - nodes[node]) * (i % parts) / parts;
        y[i] = Stencil.at(nodes, grid.degree(), x[i]).apply(values, 0, 1);
      }
    }
    List<Series> line = List.of(Series.line("", x, y, Colour.BLUE, Stroke.SOLID));
    Axis across = Axis.exactly(grid.ballDimension() > 0 ? "r" : "x", Range.of(nodes));
    return new XyChart(name, "", across, Axis.around(name, Range.of(y)), line, List.of(), true);
  }
}
