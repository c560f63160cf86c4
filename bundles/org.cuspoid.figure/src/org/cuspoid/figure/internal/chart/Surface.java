package org.cuspoid.figure.internal.chart;

/** A function on a plane domain, given by its values at nodes. */
public sealed interface Surface permits GridSurface, TriangleSurface {
  /**
   * Returns the values at the centres of the pixels that tile a window, row by row from the top
   * left, with NaN outside the domain.
   */
  double[] sample(Range windowX, Range windowY, int width, int height);

  /** Returns the value at each node. */
  double[] values();

  /** Returns the first coordinate of a node. */
  double nodeX(int node);

  /** Returns the second coordinate of a node. */
  double nodeY(int node);
}
