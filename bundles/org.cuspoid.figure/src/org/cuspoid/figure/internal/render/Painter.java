package org.cuspoid.figure.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.GridSurface;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.Ticks;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.render.Canvas.Anchor;

/** Lays a figure out and draws it: the title above, the legend and caption below the data. */
public final class Painter {
  static final double FONT = 12;
  static final double LINE_HEIGHT = 17;

  private static final double MARGIN = 8;
  private static final double TITLE_FONT = 13.5;
  private static final double CAPTION_FONT = 11;
  private static final double BAR_WIDTH = 12;
  private static final double BAR_GAP = 12;

  /** A domain thinner than this is stretched, since nothing could be seen on it. */
  private static final double THINNEST = 8;

  private static final double OUTLINE_RESOLUTION = 1.5;

  private Painter() {}

  /** Draws a figure of the given size, and returns the box that its axes' ranges span. */
  public static Box paint(Figure figure, Canvas canvas, double width, double height) {
    double inner = width - 2 * MARGIN;
    double top = MARGIN;
    for (String line : wrapped(figure.title(), TITLE_FONT, inner)) {
      canvas.text(width / 2, top + LINE_HEIGHT / 2, line, TITLE_FONT, Anchor.MIDDLE);
      top += LINE_HEIGHT;
    }
    double bottom = height - MARGIN;
    for (String line : wrapped(figure.caption(), CAPTION_FONT, inner).reversed()) {
      bottom -= CAPTION_FONT + 4;
      canvas.text(width / 2, bottom + LINE_HEIGHT / 2, line, CAPTION_FONT, Anchor.MIDDLE);
    }
    if (figure instanceof XyChart chart) {
      bottom -= new Legend(chart, inner).paintAbove(canvas, width / 2, bottom);
    }
    Box area = new Box(MARGIN, top + MARGIN, inner, bottom - top - MARGIN);
    return figure instanceof XyChart chart
        ? paintChart(chart, canvas, area)
        : paintMap((HeatMap) figure, canvas, area);
  }

  private static Box paintChart(XyChart chart, Canvas canvas, Box area) {
    Box plot;
    if (chart.framed()) {
      Frame frame = Frame.within(area, chart.x(), chart.y(), Double.NaN);
      frame.paintGrid(canvas);
      frame.paint(canvas);
      plot = frame.plot();
    } else {
      plot = area.fitted(chart.x().range().span() / chart.y().range().span());
    }
    new DataPainter(chart, canvas, plot, chart.framed() ? plot : area).paint();
    return plot;
  }

  private static Box paintMap(HeatMap map, Canvas canvas, Box area) {
    double reserve = BAR_GAP + BAR_WIDTH + Frame.TICK_ROOM + Frame.widest(Ticks.of(map.bar(), 6));
    reserve += needsTitle(map, Ticks.of(map.bar(), 6)) ? LINE_HEIGHT : 0;
    double aspect = map.x().range().span() / map.y().range().span();
    Box rest = new Box(area.left(), area.top(), area.width() - reserve, area.height());
    Frame frame =
        Frame.within(rest, map.x(), map.y(), Math.max(1 / THINNEST, Math.min(THINNEST, aspect)));
    Box plot = frame.plot();
    // A ragged outline needs more pixels than a smooth field does.
    double resolution =
        Math.max(
            canvas.resolution(), map.surface() instanceof GridSurface ? 0 : OUTLINE_RESOLUTION);
    int columns = (int) Math.ceil(plot.width() * resolution);
    canvas.image(plot, map.raster(columns, (int) Math.ceil(plot.height() * resolution)), columns);
    frame.paint(canvas);
    double height = Math.max(plot.height(), Math.min(120, area.height()));
    double middle = plot.top() + plot.height() / 2;
    paintBar(
        map, canvas, Box.around(plot.right() + BAR_GAP + BAR_WIDTH / 2, middle, BAR_WIDTH, height));
    return plot;
  }

  /** Draws a colour bar in a box, with its ticks to the right. */
  public static void paintBar(HeatMap map, Canvas canvas, Box bar) {
    int[] pixels = new int[128];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = 0xff000000 | map.colours().rgb(1 - (i + 0.5) / pixels.length);
    }
    canvas.image(bar, pixels, 1);
    Frame.outline(canvas, bar);
    Ticks ticks = Ticks.of(map.bar(), 6);
    for (Ticks.Tick tick : ticks.ticks()) {
      double y = bar.bottom() - bar.height() * map.bar().fraction(tick.value());
      Frame.stroke(canvas, bar.right(), y, bar.right() + 3, y, Colour.INK);
      canvas.text(bar.right() + Frame.TICK_ROOM, y, tick.label(), FONT, Anchor.START);
    }
    if (needsTitle(map, ticks)) {
      double x = bar.right() + Frame.TICK_ROOM + Frame.widest(ticks) + LINE_HEIGHT / 2;
      canvas.text(x, bar.top() + bar.height() / 2, ticks.title(), FONT, Anchor.UPWARDS);
    }
  }

  private static boolean needsTitle(HeatMap map, Ticks ticks) {
    return !map.title().startsWith(ticks.title());
  }

  private static List<String> wrapped(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.isEmpty() ? new String[0] : text.split("\n")) {
      String line = "";
      for (String word : paragraph.split(" ")) {
        if (!line.isEmpty() && Box.widthOf(line + " " + word, size) > width) {
          lines.add(line);
          line = "";
        }
        line = line.isEmpty() ? word : line + " " + word;
      }
      lines.add(line);
    }
    return lines;
  }
}
