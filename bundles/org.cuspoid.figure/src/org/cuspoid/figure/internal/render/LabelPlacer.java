package org.cuspoid.figure.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuspoid.figure.internal.chart.Marker;

/** Finds room for labels: never on a marker or another label, and on as little line as it can. */
final class LabelPlacer {
  private static final double CELL = 3;
  private static final int AMBIGUITY = 1000;
  private static final double MARKER = 11;
  private static final double CLEARANCE = 8;
  private static final int[][] DIRECTIONS = {
    {1, -1}, {1, 0}, {0, -1}, {-1, -1}, {-1, 0}, {1, 1}, {0, 1}, {-1, 1}
  };

  private final Box room;
  private final List<Box> taken = new ArrayList<>();
  private final List<Marker> markers = new ArrayList<>();
  private final List<Box> labels = new ArrayList<>();
  private final boolean[][] inked;

  LabelPlacer(Box room) {
    this.room = room;
    inked = new boolean[Math.max(0, row(room.bottom())) + 1][Math.max(0, column(room.right())) + 1];
  }

  void reserve(Marker marker) {
    markers.add(marker);
    taken.add(Box.around(marker.x(), marker.y(), MARKER, MARKER));
  }

  void avoid(Polyline line) {
    for (int i = 1; i < line.x().length; i++) {
      double dx = line.x()[i] - line.x()[i - 1];
      double dy = line.y()[i] - line.y()[i - 1];
      int steps = 1 + (int) ((Math.abs(dx) + Math.abs(dy)) / CELL);
      for (int step = 0; step < steps; step++) {
        int row = row(line.y()[i] - dy * step / steps);
        int column = column(line.x()[i] - dx * step / steps);
        if (row >= 0 && row < inked.length && column >= 0 && column < inked[0].length) {
          inked[row][column] = true;
        }
      }
    }
  }

  /** Takes a box, moved sideways as far as the room demands, if it is free. */
  Optional<Box> at(Box box) {
    double left = Math.max(room.left(), Math.min(room.right() - box.width(), box.left()));
    Box inside = new Box(left, box.top(), box.width(), box.height());
    return take(isFree(inside) ? inside : null);
  }

  /** Takes the best place beside the marker on which a box is centred, if there is one. */
  Optional<Box> beside(Box centred, String label) {
    // The first label of a cluster is that of its chief marker, and must not be crowded out.
    boolean chief = !overlapsAny(centred.grown(2 * CLEARANCE), labels);
    Box best = null;
    int leastCost = Integer.MAX_VALUE;
    for (int[] direction : DIRECTIONS) {
      double gap = direction[0] * direction[1] == 0 ? CLEARANCE : 0.7 * CLEARANCE;
      double left = centred.left() + direction[0] * (gap + centred.width() / 2);
      double top = centred.top() + direction[1] * (gap + centred.height() / 2);
      Box box = new Box(left, top, centred.width(), centred.height());
      boolean clear = isUnambiguous(box, label);
      if (room.contains(box.grown(1)) && isFree(box) && (clear || chief)) {
        int cost = ink(box) + (clear ? 0 : AMBIGUITY);
        best = cost < leastCost ? box : best;
        leastCost = Math.min(cost, leastCost);
      }
    }
    return take(best);
  }

  private Optional<Box> take(Box box) {
    if (box != null) {
      taken.add(box.grown(1));
      labels.add(box);
    }
    return Optional.ofNullable(box);
  }

  private boolean isFree(Box box) {
    return !overlapsAny(box, taken);
  }

  private static boolean overlapsAny(Box box, List<Box> others) {
    for (Box other : others) {
      if (other.overlaps(box)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether no marker of another kind is so near that the label could be read as its. */
  private boolean isUnambiguous(Box box, String label) {
    for (Marker marker : markers) {
      double dx = Math.max(0, Math.max(box.left() - marker.x(), marker.x() - box.right()));
      double dy = Math.max(0, Math.max(box.top() - marker.y(), marker.y() - box.bottom()));
      if (dx * dx + dy * dy < 2 * CLEARANCE * CLEARANCE && !marker.label().equals(label)) {
        return false;
      }
    }
    return true;
  }

  private int ink(Box box) {
    int ink = 0;
    for (int row = row(box.top()); row <= row(box.bottom()); row++) {
      for (int column = column(box.left()); column <= column(box.right()); column++) {
        ink += inked[row][column] ? 1 : 0;
      }
    }
    return ink;
  }

  private int row(double y) {
    return (int) ((y - room.top()) / CELL);
  }

  private int column(double x) {
    return (int) ((x - room.left()) / CELL);
  }
}
