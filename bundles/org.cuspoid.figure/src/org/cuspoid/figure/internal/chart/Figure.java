package org.cuspoid.figure.internal.chart;

/** A picture described without a toolkit. All its numbers are finite, and its text is plain. */
public sealed interface Figure permits XyChart, HeatMap {
  /** Returns a few words that name the picture. */
  String title();

  /** Returns what the reader needs to know beyond the title; often empty. */
  String caption();

  /** Returns the horizontal axis. */
  Axis x();

  /** Returns the vertical axis. */
  Axis y();
}
