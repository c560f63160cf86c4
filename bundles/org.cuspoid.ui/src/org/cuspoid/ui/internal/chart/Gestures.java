package org.cuspoid.ui.internal.chart;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * The mouse and keyboard on a chart. A click selects and a drag pans, or turns a picture in space;
 * with Shift it marks a box to zoom to. The arrow keys walk along the selected curve.
 */
final class Gestures {
  private static final double ZOOM_STEP = 1.25;
  private static final int CLICK_SLACK = 4;
  private static final int KEY_STRIDE = 12;

  private final FigureChart chart;
  private Optional<Point> pointer = Optional.empty();
  private Optional<Point> pressed = Optional.empty();
  private Optional<BiConsumer<Integer, Integer>> turning = Optional.empty();
  private boolean dragging;
  private boolean boxing;

  Gestures(FigureChart chart, Control area) {
    this.chart = chart;
    area.addListener(SWT.MouseDown, this::press);
    area.addListener(SWT.MouseMove, this::move);
    area.addListener(SWT.MouseUp, this::release);
    area.addListener(SWT.MouseDoubleClick, event -> chart.fit());
    area.addListener(
        SWT.MouseVerticalWheel, event -> zoom(event.x, event.y, Integer.signum(event.count)));
    area.addListener(SWT.KeyDown, this::key);
    area.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    area.addListener(
        SWT.MouseExit,
        event -> {
          pointer = Optional.empty();
          area.redraw();
        });
    area.addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail == SWT.MENU_MOUSE) {
            chart.selectNear(area.toControl(event.x, event.y));
          }
        });
  }

  void setTurning(BiConsumer<Integer, Integer> turn) {
    turning = Optional.of(turn);
  }

  /** Returns where the pointer rests. */
  Optional<Point> hover() {
    return pointer.filter(at -> !dragging);
  }

  void paintBox(Overlay overlay) {
    if (dragging && boxing && pointer.isPresent()) {
      overlay.band(pressed.orElseThrow(), pointer.get());
    }
  }

  private void press(Event event) {
    chart.takeFocus();
    pressed = event.button == 3 ? Optional.empty() : Optional.of(new Point(event.x, event.y));
    boxing = (event.stateMask & SWT.SHIFT) != 0;
    dragging = false;
  }

  private void move(Event event) {
    pointer = Optional.of(new Point(event.x, event.y));
    if (pressed.isPresent() && (event.stateMask & SWT.BUTTON_MASK) != 0) {
      int right = event.x - pressed.get().x;
      int down = event.y - pressed.get().y;
      dragging |= Math.hypot(right, down) > CLICK_SLACK;
      if (dragging && !boxing) {
        pressed = pointer;
        drag(right, down, (event.stateMask & (SWT.BUTTON2 | SWT.MOD1)) != 0);
      }
    }
    ((Control) event.widget).redraw();
  }

  private void release(Event event) {
    Point to = new Point(event.x, event.y);
    pressed.ifPresent(
        from -> {
          if (!dragging) {
            chart.selectNear(to);
          } else if (boxing) {
            chart.zoom(
                chart
                    .viewport()
                    .showing(
                        Math.min(from.x, to.x),
                        Math.min(from.y, to.y),
                        Math.max(from.x, to.x),
                        Math.max(from.y, to.y)));
          }
        });
    pressed = Optional.empty();
    dragging = false;
  }

  private void drag(int right, int down, boolean alwaysPan) {
    if (turning.isPresent() && !alwaysPan) {
      turning.get().accept(right, down);
    } else {
      Viewport view = chart.viewport();
      chart.zoom(view.showing(-right, -down, view.width() - right, view.height() - down));
    }
  }

  private void zoom(double right, double down, int steps) {
    Viewport view = chart.viewport();
    double kept = Math.pow(ZOOM_STEP, -steps);
    chart.zoom(
        view.showing(
            right * (1 - kept),
            down * (1 - kept),
            right + (view.width() - right) * kept,
            down + (view.height() - down) * kept));
  }

  private void key(Event event) {
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    Viewport view = chart.viewport();
    if (event.character == '+' || event.character == '-') {
      Optional<Target> centre =
          chart.selectedTarget().filter(target -> view.contains(target.right(), target.down()));
      zoom(
          centre.map(Target::right).orElse(view.width() / 2.0),
          centre.map(Target::down).orElse(view.height() / 2.0),
          event.character == '+' ? 1 : -1);
    } else if (event.keyCode == SWT.HOME) {
      chart.fit();
    } else if ((right != 0 || down != 0) && (event.stateMask & SWT.SHIFT) != 0) {
      drag(KEY_STRIDE * right, KEY_STRIDE * down, false);
    } else if (right != 0) {
      chart.walk(right);
    }
  }
}
