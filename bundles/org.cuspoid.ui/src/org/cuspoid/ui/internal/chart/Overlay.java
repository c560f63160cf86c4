package org.cuspoid.ui.internal.chart;

import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.render.Box;
import org.cuspoid.figure.internal.render.DataPainter;
import org.cuspoid.ui.internal.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** Paints what lies over the lines: markers, their labels, the selection and the read-out. */
final class Overlay {

  private static final int HALO = 12;
  private static final int HALO_ALPHA = 90;
  private static final int PADDING = 5;

  private final GC gc;
  private final Viewport view;

  Overlay(GC gc, Viewport view) {
    this.gc = gc;
    this.view = view;
    gc.setAntialias(SWT.ON);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  void markers(XyChart chart) {
    Box area = new Box(0, 0, view.width(), view.height());
    new DataPainter(chart, Screen.withoutLines(gc), area, area).paint();
  }

  /** Marks a place with a translucent disc, through which its marker and label stay legible. */
  void halo(Target target, Color colour) {
    if (view.contains(target.right(), target.down())) {
      gc.setBackground(colour);
      gc.setAlpha(HALO_ALPHA);
      gc.fillOval(
          (int) Math.round(target.right()) - HALO,
          (int) Math.round(target.down()) - HALO,
          2 * HALO,
          2 * HALO);
      gc.setAlpha(255);
    }
  }

  void band(Point from, Point to) {
    gc.setForeground(Theme.accent());
    gc.setLineWidth(1);
    gc.drawRectangle(
        Math.min(from.x, to.x),
        Math.min(from.y, to.y),
        Math.abs(from.x - to.x),
        Math.abs(from.y - to.y));
  }

  /** Writes a box of text beside the pointer, on the side that has room. */
  void readOut(String text, Point pointer) {
    Point size = gc.textExtent(text, SWT.DRAW_DELIMITER);
    int width = size.x + 2 * PADDING;
    int height = size.y + 2 * PADDING;
    int left =
        Math.max(
            0, pointer.x + 16 + width < view.width() ? pointer.x + 16 : pointer.x - 16 - width);
    int top = Math.max(0, Math.min(pointer.y + 12, view.height() - height - 1));
    gc.setBackground(Theme.paper());
    gc.setForeground(Theme.muted());
    gc.setLineWidth(1);
    gc.fillRoundRectangle(left, top, width, height, 6, 6);
    gc.drawRoundRectangle(left, top, width, height, 6, 6);
    gc.setForeground(Theme.ink());
    gc.drawText(text, left + PADDING, top + PADDING, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
  }
}
