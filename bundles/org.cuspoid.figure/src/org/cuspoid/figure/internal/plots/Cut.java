package org.cuspoid.figure.internal.plots;

/**
 * The plane on which a three-dimensional field is shown.
 *
 * @param axis the axis across it: 0 for x, 1 for y, 2 for z
 * @param fraction where it lies in the domain's extent along that axis, from 0 to 1
 */
public record Cut(int axis, double fraction) {
  /** The horizontal plane through the middle. */
  public static final Cut MIDDLE = new Cut(2, 0.5);

  /** Returns the axis that runs to the right in the plane. */
  int across() {
    return axis == 0 ? 1 : 0;
  }

  /** Returns the axis that runs up in the plane. */
  int upright() {
    return axis == 2 ? 1 : 2;
  }
}
