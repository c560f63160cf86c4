package org.cuspoid.figure.internal.chart;

import java.util.ArrayList;
import java.util.List;

/** The three far walls of a projection's cube, with grid lines, tick labels and axis titles. */
final class Cage {
  private static final double LABEL_GAP = 0.13;
  private static final double CHARACTER = 0.035;
  private static final double SHORTEST_EDGE = 0.6;

  private final Camera camera;
  private final List<Series> lines = new ArrayList<>();
  private final List<Marker> labels = new ArrayList<>();

  Cage(Camera camera, List<Axis> axes) {
    this.camera = camera;
    double[][] edges = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      edges[axis] = labelledEdge(axis);
      mark(axis, axes.get(axis), edges[axis]);
    }
    for (int axis = 0; axis < 3; axis++) {
      join(with(edges[axis], axis, -1), with(edges[axis], axis, 1), Colour.INK);
    }
  }

  List<Series> lines() {
    return lines;
  }

  List<Marker> labels() {
    return labels;
  }

  /** Returns the middle of the edge that carries an axis: the lowest, or for z the leftmost. */
  private double[] labelledEdge(int axis) {
    double[] best = null;
    for (int corner = 0; corner < 4; corner++) {
      double[] middle = new double[3];
      middle[(axis + 1) % 3] = corner % 2 == 0 ? -1 : 1;
      middle[(axis + 2) % 3] = corner < 2 ? -1 : 1;
      if (best == null || rank(axis, middle) < rank(axis, best)) {
        best = middle;
      }
    }
    return best;
  }

  private double rank(int axis, double[] middle) {
    return axis == 2 ? camera.right(middle) : camera.up(middle);
  }

  private void mark(int axis, Axis scale, double[] edge) {
    double[] along = with(new double[3], axis, 2);
    double length = Math.hypot(camera.right(along), camera.up(along));
    Ticks ticks = Ticks.of(scale, (int) (3.3 * length));
    rule(axis, -1);
    rule(axis, 1);
    for (Ticks.Tick tick : ticks.ticks()) {
      rule(axis, 2 * scale.fraction(tick.value()) - 1);
    }
    if (length < SHORTEST_EDGE) {
      return;
    }
    double[] out = {camera.up(along) / length, -camera.right(along) / length};
    if (out[0] * camera.right(edge) + out[1] * camera.up(edge) < 0) {
      out = new double[] {-out[0], -out[1]};
    }
    double widest = 0;
    for (Ticks.Tick tick : ticks.ticks()) {
      double[] place = with(edge, axis, 2 * scale.fraction(tick.value()) - 1);
      widest = Math.max(widest, write(place, out, LABEL_GAP, tick.label()));
    }
    if (axis == 2) {
      write(with(edge, axis, 1), new double[] {0, 1}, 1.5 * LABEL_GAP, ticks.title());
    } else {
      write(edge, out, 2.3 * LABEL_GAP + 2 * widest, ticks.title());
    }
  }

  /** Puts text at a gap outside a place, and returns how far it reaches from its own centre. */
  private double write(double[] place, double[] out, double gap, String text) {
    double reach = CHARACTER * (text.length() - 1) * Math.abs(out[0]);
    double x = camera.right(place) + (gap + reach) * out[0];
    labels.add(Marker.text(x, camera.up(place) + (gap + reach) * out[1], text, Colour.INK));
    return reach;
  }

  /** Draws the level of one axis on the two far walls that it runs along. */
  private void rule(int axis, double level) {
    double[] corner = {camera.farSide(0), camera.farSide(1), camera.farSide(2)};
    corner[axis] = level;
    for (int other = 0; other < 3; other++) {
      if (other != axis) {
        join(corner, with(corner, other, -corner[other]), Colour.FAINT);
      }
    }
  }

  private void join(double[] from, double[] to, Colour colour) {
    lines.add(
        Series.guide(camera.right(from), camera.up(from), camera.right(to), camera.up(to), colour));
  }

  private static double[] with(double[] place, int axis, double value) {
    double[] moved = place.clone();
    moved[axis] = value;
    return moved;
  }
}
