package org.cuspoid.figure.internal.chart;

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

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
