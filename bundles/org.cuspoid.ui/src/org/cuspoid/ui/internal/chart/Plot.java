package org.cuspoid.ui.internal.chart;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.chart.Series;
import org.cuspoid.figure.internal.chart.Ticks;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.render.Box;
import org.cuspoid.figure.internal.render.Canvas.Anchor;
import org.cuspoid.figure.internal.render.Polyline;
import org.cuspoid.ui.internal.Theme;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;

/** Puts the axes and lines of a figure on an SWTChart chart. */
final class Plot {
  /** SWTChart rounds to whole pixels, so a line through vertices closer than a few would wobble. */
  private static final int COARSENING = 8;

  private static final int TICK_LENGTH = 7;

  private final Chart chart;
  private final List<ILineSeries<?>> pool = new ArrayList<>();

  private Figure shown;

  Plot(Composite parent, Font font) {
    chart = Theme.unstyled(new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE));
    Theme.unstyled(area());
    // A blank title leaves room for the upper half of the topmost tick label.
    chart.getTitle().setText("\u00a0");
    chart
        .getTitle()
        .setFont(
            JFaceResources.managerFor(chart).create(FontDescriptor.createFrom(font).setHeight(2)));
    chart.addPaintListener(event -> relabel(event.gc, font));
    chart.getLegend().setVisible(false);
    // Compression takes x to be ascending, and these curves fold back.
    chart.enableCompress(false);
    chart.setBackground(Theme.paper());
    chart.getPlotArea().setBackground(Theme.paper());
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setForeground(Theme.ink());
      axis.getTitle().setFont(font);
      axis.getTick().setForeground(Theme.muted());
      axis.getTick().setFont(font);
      axis.getTick().setFormat(new TickFormat());
      axis.getGrid().setForeground(Theme.faint());
    }
    chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(44);
    chart.getAxisSet().getXAxis(0).getTick().setTickMarkStepHint(76);
  }

  Chart chart() {
    return chart;
  }

  Control area() {
    return chart.getPlotArea().getControl();
  }

  void show(Figure figure) {
    shown = figure;
    chart.suspendUpdate(true);
    try {
      boolean framed = !(figure instanceof XyChart lines) || lines.framed();
      setLines(figure instanceof XyChart lines ? lines.series() : List.of(), figure);
      setAxis(chart.getAxisSet().getXAxis(0), figure.x(), framed, figure instanceof XyChart);
      setAxis(chart.getAxisSet().getYAxis(0), figure.y(), framed, figure instanceof XyChart);
    } finally {
      chart.suspendUpdate(false);
    }
    chart.redraw();
  }

  /** On a logarithmic axis SWTChart writes dots for all but powers of ten, so they are redone. */
  private void relabel(GC gc, Font font) {
    if (shown == null) {
      return;
    }
    Rectangle plot = area().getBounds();
    Viewport view = new Viewport(shown.x(), shown.y(), plot.width, plot.height);
    Screen screen = new Screen(gc, Theme.muted());
    gc.setFont(font);
    gc.setBackground(Theme.paper());
    if (shown.y().scale() == Axis.Scale.LOG) {
      Rectangle strip = chart.getAxisSet().getYAxis(0).getTick().getBounds();
      int edge = strip.x + strip.width - TICK_LENGTH;
      gc.fillRectangle(strip.x, 0, edge - strip.x, chart.getSize().y);
      for (Ticks.Tick tick : Ticks.of(shown.y(), plot.height / 30).ticks()) {
        screen.text(edge - 2, plot.y + view.down(tick.value()), tick.label(), 0, Anchor.END);
      }
    }
    if (shown.x().scale() == Axis.Scale.LOG) {
      Rectangle strip = chart.getAxisSet().getXAxis(0).getTick().getBounds();
      gc.fillRectangle(0, strip.y + TICK_LENGTH, chart.getSize().x, strip.height - TICK_LENGTH);
      for (Ticks.Tick tick : Ticks.of(shown.x(), plot.width / 60).ticks()) {
        screen.text(
            plot.x + view.right(tick.value()),
            strip.y + (TICK_LENGTH + strip.height) / 2,
            tick.label(),
            0,
            Anchor.MIDDLE);
      }
    }
  }

  private static void setAxis(IAxis target, Axis axis, boolean framed, boolean grid) {
    target.getTitle().setText(axis.label());
    target.getTitle().setVisible(framed);
    target.getTick().setVisible(framed);
    target.setDrawAxisLine(framed);
    target.getGrid().setStyle(framed && grid ? LineStyle.SOLID : LineStyle.NONE);
    boolean logarithmic = axis.scale() == Axis.Scale.LOG;
    org.eclipse.swtchart.Range range =
        new org.eclipse.swtchart.Range(axis.range().low(), axis.range().high());
    if (logarithmic != target.isLogScaleEnabled()) {
      target.enableLogScale(logarithmic);
    }
    target.setRange(range);
  }

  /** Series are used again, because making hundreds for each frame of a turn is slow. */
  private void setLines(List<Series> lines, Figure figure) {
    Point size = chart.getParent().getSize();
    Viewport view =
        new Viewport(
            figure.x(),
            figure.y(),
            Math.max(size.x, 400) / COARSENING,
            Math.max(size.y, 400) / COARSENING);
    int used = 0;
    for (Series.Stroke layer :
        List.of(Series.Stroke.GUIDE, Series.Stroke.DASHED, Series.Stroke.SOLID)) {
      for (Series line : lines.stream().filter(candidate -> candidate.stroke() == layer).toList()) {
        for (double[][] run : runs(line, view)) {
          if (layer == Series.Stroke.DASHED) {
            // Two dashed mirror images would fill each other's gaps, and pass for a stable branch.
            draw(series(used++), run, Theme.paper(), Series.Stroke.SOLID);
          }
          draw(series(used++), run, Palette.of(line.colour()), layer);
        }
      }
    }
    while (pool.size() > used) {
      chart.getSeriesSet().deleteSeries(pool.removeLast().getId());
    }
  }

  private ILineSeries<?> series(int index) {
    if (index == pool.size()) {
      pool.add(
          (ILineSeries<?>)
              chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, "line " + index));
    }
    return pool.get(index);
  }

  /** Returns the visible runs of a line, each as {x, y}: far outside, pixel numbers overflow. */
  private static List<double[][]> runs(Series line, Viewport view) {
    double[] right = Arrays.stream(line.x()).map(view::right).toArray();
    double[] down = Arrays.stream(line.y()).map(view::down).toArray();
    return Polyline.visible(right, down, new Box(-1, -1, view.width() + 2, view.height() + 2))
        .stream()
        .map(
            run ->
                new double[][] {
                  Arrays.stream(run.x()).map(view::valueX).toArray(),
                  Arrays.stream(run.y()).map(view::valueY).toArray()
                })
        .toList();
  }

  @SuppressWarnings("unchecked") // createSeries leaves the type of the data open.
  private static void draw(
      ILineSeries<?> target, double[][] run, Color colour, Series.Stroke stroke) {
    ((ILineSeries<Integer>) target)
        .setDataModel(new org.eclipse.swtchart.model.DoubleArraySeriesModel(run[0], run[1]));
    target.setSymbolType(ILineSeries.PlotSymbolType.NONE);
    target.setAntialias(SWT.ON);
    target.setLineColor(colour);
    target.setLineWidth(stroke == Series.Stroke.GUIDE ? 1 : 2);
    target.setLineStyle(stroke == Series.Stroke.DASHED ? LineStyle.DASH : LineStyle.SOLID);
  }

  /** SWTChart's own format shows tiny values as 0, and follows the locale. */
  private static final class TickFormat extends Format {
    private static final long serialVersionUID = 1L;

    @Override
    public StringBuffer format(Object value, StringBuffer text, FieldPosition position) {
      return text.append(Numbers.rounded(((Number) value).doubleValue(), 13));
    }

    @Override
    public Object parseObject(String text, ParsePosition position) {
      return null;
    }
  }
}
