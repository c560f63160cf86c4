package org.cuspoid.ui.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.render.Box;
import org.cuspoid.figure.internal.render.Legend;
import org.cuspoid.figure.internal.render.Painter;
import org.cuspoid.ui.internal.Theme;
import org.cuspoid.ui.internal.Ui;
import org.cuspoid.ui.internal.run.Place;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swtchart.Chart;

/** Shows a figure on SWTChart, with its legend and colour bar, zoom, selection and a read-out. */
public final class FigureChart extends Composite {
  /** A domain longer than this many times its width is drawn stretched. */
  private static final double MOST_ASPECT = 8;

  private static final int MOST_CORRECTIONS = 4;
  private static final int BAR_ROOM = 84;
  private static final int BAR_WIDTH = 12;

  /** The size in pixels that figures are laid out for. */
  private static final int FONT_PIXELS = 12;

  private final Plot plot;
  private final Heat heat = new Heat();
  private final Label caption;
  private final Font font;
  private final Gestures gestures;
  private final Consumer<String> onSelect;
  private final Function<String, Optional<String>> describe;
  private int corrections;
  private Figure whole;
  private Figure shown;
  private List<Object> subject = List.of();
  private Optional<Viewport> zoom = Optional.empty();
  private Optional<Place> selection = Optional.empty();

  /**
   * Creates an empty chart.
   *
   * @param onSelect hears the reference of a point or sample that the user picks
   * @param describe gives the read-out for such a reference
   */
  public FigureChart(
      Composite parent, Consumer<String> onSelect, Function<String, Optional<String>> describe) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.onSelect = onSelect;
    this.describe = describe;
    Theme.unstyled(this).setBackground(Theme.paper());
    int points = Util.isMac() ? FONT_PIXELS : FONT_PIXELS * 72 / 96;
    font =
        JFaceResources.managerFor(this)
            .create(JFaceResources.getDefaultFontDescriptor().setHeight(points));
    setFont(font);
    plot = new Plot(this, font);
    caption = Theme.unstyled(new Label(this, SWT.WRAP));
    caption.setFont(font);
    caption.setForeground(Theme.muted());
    caption.setBackground(Theme.paper());
    gestures = new Gestures(this, plot.area());
    plot.chart().getPlotArea().addCustomPaintListener(event -> paintOverLines(event.gc));
    addListener(SWT.Paint, event -> paintMargins(event.gc));
    addListener(SWT.Resize, event -> render());
    // How much room the axes take is known only once the chart has laid itself out.
    plot.area()
        .addListener(
            SWT.Resize,
            event -> {
              if (corrections++ < MOST_CORRECTIONS) {
                Ui.later(this, this::place);
              }
            });
  }

  /** Shows a figure. The zoom stays while the source and the axes are the same. */
  public void show(Figure figure, Object source, Optional<Place> selected) {
    boolean framed = !(figure instanceof XyChart lines) || lines.framed();
    List<Object> next =
        List.of(source, figure.title(), figure.x().label(), figure.y().label(), framed);
    if (!next.equals(subject)) {
      subject = next;
      zoom = Optional.empty();
    }
    whole = figure;
    selection = selected;
    render();
  }

  /** Returns the figure as it is on screen, zoom included. */
  public Optional<Figure> figure() {
    return Optional.ofNullable(shown);
  }

  /** Returns the SWTChart chart. */
  public Chart chart() {
    return plot.chart();
  }

  /** Undoes all zooming and panning. */
  public void fit() {
    zoom = Optional.empty();
    render();
  }

  /** Makes a drag turn the picture, by so many pixels to the right and down. */
  public void setTurning(BiConsumer<Integer, Integer> turn) {
    gestures.setTurning(turn);
  }

  /** Sets what fills the context menu. */
  public void setContextMenu(IMenuListener filler) {
    plot.area().setMenu(Ui.menu(plot.area(), filler));
  }

  /** Moves the keyboard's focus here, if the chart is on show. */
  public boolean takeFocus() {
    return plot.area().forceFocus();
  }

  /** Returns where the selected place is drawn, if it is. */
  public Optional<Target> selectedTarget() {
    return shown instanceof XyChart lines
        ? selection.flatMap(place -> Target.of(lines, viewport(), place))
        : Optional.empty();
  }

  Viewport viewport() {
    Point size = plot.area().getSize();
    return new Viewport(shown.x(), shown.y(), size.x, size.y);
  }

  void zoom(Viewport viewport) {
    zoom = Optional.of(viewport);
    render();
  }

  void selectNear(Point pixel) {
    near(pixel).ifPresent(target -> onSelect.accept(target.reference()));
  }

  /** Selects a neighbouring sample of the selected curve. */
  void walk(int samples) {
    selection
        .flatMap(Place::position)
        .ifPresent(
            on -> {
              int index = Math.clamp(on.index() + samples, 0, on.curve().samples().size() - 1);
              onSelect.accept(new Place.OnCurve(on.curve(), index).reference());
            });
  }

  private Optional<Target> near(Point pixel) {
    return shown instanceof XyChart lines
        ? Target.near(lines, viewport(), pixel.x, pixel.y)
        : Optional.empty();
  }

  private void render() {
    if (whole == null) {
      return;
    }
    shown =
        zoom.map(
                view ->
                    switch (whole) {
                      case XyChart lines ->
                          (Figure) lines.showing(view.x().range(), view.y().range());
                      case HeatMap map -> map.showing(view.x().range(), view.y().range());
                    })
            .orElse(whole);
    plot.show(shown);
    caption.setText(Ui.literal(captionText()));
    corrections = 0;
    place();
  }

  /** A cut's level is in its title; the other titles only repeat the view's name. */
  private String captionText() {
    return shown instanceof HeatMap map && !map.title().equals(map.bar().label())
        ? map.title()
        : shown.caption();
  }

  private void place() {
    if (shown == null) {
      return;
    }
    Rectangle room = getClientArea();
    int top = shown instanceof XyChart lines ? (int) new Legend(lines, room.width).height() : 0;
    int captionHeight =
        caption.getText().isEmpty()
            ? 0
            : caption.computeSize(Math.max(1, room.width - 24), SWT.DEFAULT).y + 4;
    caption.setBounds(12, room.height - captionHeight, room.width - 24, captionHeight);
    int bar = shown instanceof HeatMap ? BAR_ROOM : 6;
    Rectangle bounds =
        new Rectangle(
            0, top, Math.max(0, room.width - bar), Math.max(0, room.height - top - captionHeight));
    if (!(shown instanceof XyChart lines) || !lines.framed()) {
      equaliseScales(bounds);
    }
    plot.chart().setBounds(bounds);
    redraw();
  }

  /** Shrinks and centres the bounds, so that a unit is as long on one axis as on the other. */
  private void equaliseScales(Rectangle bounds) {
    Point outer = plot.chart().getSize();
    Point inner = plot.area().getSize();
    Point area = new Point(bounds.width - (outer.x - inner.x), bounds.height - (outer.y - inner.y));
    double aspect =
        Math.clamp(
            shown.x().range().span() / shown.y().range().span(), 1 / MOST_ASPECT, MOST_ASPECT);
    int spareWidth = Math.max(0, area.x - (int) (area.y * aspect));
    int spareHeight = Math.max(0, area.y - (int) (area.x / aspect));
    bounds.x += spareWidth / 2;
    bounds.width -= spareWidth;
    bounds.y += spareHeight / 2;
    bounds.height -= spareHeight;
  }

  private void paintMargins(GC gc) {
    if (shown instanceof HeatMap map) {
      Rectangle outer = plot.chart().getBounds();
      Rectangle inner = plot.area().getBounds();
      Painter.paintBar(
          map,
          new Screen(gc, Theme.muted()),
          new Box(outer.x + outer.width + 4, outer.y + inner.y, BAR_WIDTH, inner.height));
    } else if (shown instanceof XyChart lines) {
      Legend legend = new Legend(lines, getClientArea().width);
      legend.paintAbove(new Screen(gc), getClientArea().width / 2.0, legend.height());
    }
  }

  private void paintOverLines(GC gc) {
    if (shown == null) {
      return;
    }
    gc.setFont(font);
    Overlay overlay = new Overlay(gc, viewport());
    selectedTarget().ifPresent(target -> overlay.halo(target, Theme.accent()));
    gestures.hover().flatMap(this::near).ifPresent(target -> overlay.halo(target, Theme.muted()));
    switch (shown) {
      case HeatMap map -> heat.paint(gc, map, viewport());
      case XyChart lines -> overlay.markers(lines);
    }

    gestures.paintBox(overlay);
    gestures
        .hover()
        .ifPresent(pointer -> readOut(pointer).ifPresent(text -> overlay.readOut(text, pointer)));
  }

  /** Returns what the read-out says at a pixel of the plot area. */
  public Optional<String> readOut(Point pixel) {
    double x = viewport().valueX(pixel.x);
    double y = viewport().valueY(pixel.y);
    String place = reading(shown.x(), x) + "\n" + reading(shown.y(), y);
    return switch (shown) {
      case HeatMap map ->
          map.valueAt(x, y).stream()
              .mapToObj(value -> place + "\n" + reading(map.bar(), value))
              .findFirst();
      case XyChart lines ->
          near(pixel)
              .flatMap(target -> describe.apply(target.reference()))
              .or(() -> Optional.of(place).filter(text -> lines.framed()));
    };
  }

  /** Gives as many digits as a pixel tells apart. */
  private static String reading(Axis axis, double value) {
    double finer = Math.log10(Math.max(1, Math.abs(value) / axis.range().span()));
    return axis.label() + " = " + Numbers.rounded(value, 4 + (int) finer);
  }
}
