package org.cuspoid.ui.internal.chart;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.render.Box;
import org.cuspoid.figure.internal.render.Canvas;
import org.cuspoid.ui.internal.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Transform;

/** Lets the code that draws exported figures draw markers, legends and colour bars on screen. */
class Screen implements Canvas {
  private final GC gc;

  private final Color textColour;

  Screen(GC gc) {
    this(gc, Theme.ink());
  }

  Screen(GC gc, Color textColour) {
    this.gc = gc;
    this.textColour = textColour;
    gc.setAntialias(SWT.ON);
  }

  /** Returns a canvas that leaves the lines to SWTChart. */
  static Screen withoutLines(GC gc) {
    return new Screen(gc) {
      @Override
      public void line(double[] x, double[] y, Colour colour, double width, boolean dashed) {
        // The painter still learns where they run, and keeps labels off them.
      }
    };
  }

  /** Returns a picture from rows of 0xAARRGGBB pixels, in which 0 is the paper. */
  static ImageData picture(int[] pixels, int columns) {
    RGB paper = Theme.paper().getRGB();
    int outside = paper.red << 16 | paper.green << 8 | paper.blue;
    int[] opaque =
        Arrays.stream(pixels).map(pixel -> pixel == 0 ? outside : pixel & 0xffffff).toArray();
    ImageData data =
        new ImageData(
            columns, pixels.length / columns, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, opaque.length, opaque, 0);
    return data;
  }

  @Override
  public void line(double[] x, double[] y, Colour colour, double width, boolean dashed) {
    gc.setForeground(Palette.of(colour));
    gc.setLineWidth(width > 1 ? 2 : 1);
    gc.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
    trace(x, y, gc::drawPath);
  }

  @Override
  public void polygon(double[] x, double[] y, Colour colour, boolean filled) {
    gc.setBackground(filled ? Palette.of(colour) : Theme.paper());
    gc.setForeground(filled ? Theme.paper() : Palette.of(colour));
    gc.setLineWidth(1);
    gc.setLineStyle(SWT.LINE_SOLID);
    trace(
        x,
        y,
        path -> {
          path.close();
          gc.fillPath(path);
          gc.drawPath(path);
        });
  }

  @Override
  public void text(double x, double y, String text, double size, Anchor anchor) {
    Point extent = gc.stringExtent(text);
    gc.setForeground(textColour);
    if (anchor != Anchor.UPWARDS) {
      double left =
          x - (anchor == Anchor.START ? 0 : anchor == Anchor.END ? extent.x : extent.x / 2.0);
      gc.drawString(text, (int) Math.round(left), (int) Math.round(y - extent.y / 2.0), true);
      return;
    }
    Transform upright = new Transform(gc.getDevice());
    try {
      upright.translate(Math.round(x), Math.round(y));
      upright.rotate(-90);
      gc.setTransform(upright);
      gc.drawString(text, -extent.x / 2, -extent.y / 2, true);
    } finally {
      gc.setTransform(null);
      upright.dispose();
    }
  }

  @Override
  public void image(Box box, int[] pixels, int columns) {
    image(box, picture(pixels, columns));
  }

  void image(Box box, ImageData data) {
    Image image = new Image(gc.getDevice(), data);
    try {
      gc.drawImage(
          image,
          0,
          0,
          data.width,
          data.height,
          (int) box.left(),
          (int) box.top(),
          (int) box.width(),
          (int) box.height());
    } finally {
      image.dispose();
    }
  }

  @Override
  public double resolution() {
    return 1;
  }

  private void trace(double[] x, double[] y, Consumer<Path> painter) {
    Path path = new Path(gc.getDevice());
    try {
      path.moveTo((float) x[0], (float) y[0]);
      for (int i = 1; i < x.length; i++) {
        path.lineTo((float) x[i], (float) y[i]);
      }
      painter.accept(path);
    } finally {
      path.dispose();
    }
  }
}
