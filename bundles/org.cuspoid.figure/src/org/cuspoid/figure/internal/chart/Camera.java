package org.cuspoid.figure.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An orthogonal view of the cube [−1, 1]³, as three unit vectors. */
final class Camera {
  private final double[] toRight;
  private final double[] toTop;
  private final double[] toEye;

  Camera(double azimuth, double elevation) {
    double cos = Math.cos(azimuth);
    double sin = Math.sin(azimuth);
    double level = Math.cos(elevation);
    double lift = Math.sin(elevation);
    toRight = new double[] {cos, -sin, 0};
    toTop = new double[] {sin * lift, cos * lift, level};
    toEye = new double[] {-sin * level, -cos * level, lift};
  }

  double right(double[] place) {
    return dot(toRight, place);
  }

  double up(double[] place) {
    return dot(toTop, place);
  }

  /** Returns the coordinate, −1 or 1, of the face across an axis that is farther from the eye. */
  double farSide(int axis) {
    return toEye[axis] >= 0 ? -1 : 1;
  }

  static boolean isInCube(double[] place) {
    return Math.max(Math.abs(place[0]), Math.max(Math.abs(place[1]), Math.abs(place[2]))) <= 1;
  }

  /**
   * Returns the view of each stretch of a line inside the cube; a cut end stands for the sample
   * beyond.
   */
  List<Series> insideCube(Series line, double[][] places) {
    List<Series> pieces = new ArrayList<>();
    List<double[]> piece = new ArrayList<>();
    for (int i = 1; i < places.length; i++) {
      Range part = Range.of(0, 1);
      for (int axis = 0; axis < 3; axis++) {
        part = part.whereInside(places[i - 1][axis], places[i][axis], Range.of(-1, 1));
      }
      if (part.span() < 0) {
        continue;
      }
      if (piece.isEmpty()) {
        piece.add(between(places[i - 1], places[i], part.low()));
      }
      piece.add(between(places[i - 1], places[i], part.high()));
      if (part.high() < 1 || i == places.length - 1) {
        pieces.add(view(line, piece, i + 1 - piece.size()));
        piece.clear();
      }
    }
    return pieces;
  }

  private Series view(Series line, List<double[]> piece, int first) {
    double[] right = new double[piece.size()];
    double[] up = new double[right.length];
    for (int i = 0; i < right.length; i++) {
      right[i] = right(piece.get(i));
      up[i] = up(piece.get(i));
    }
    Optional<Series.Source> source =
        line.source().map(whole -> new Series.Source(whole.curve(), whole.first() + first));
    return new Series(line.name(), right, up, line.colour(), line.stroke(), source);
  }

  private static double[] between(double[] a, double[] b, double t) {
    return new double[] {
      a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])
    };
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
