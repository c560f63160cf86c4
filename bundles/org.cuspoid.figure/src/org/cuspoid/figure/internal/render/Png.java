package org.cuspoid.figure.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Figure;

/** Figures as PNG, drawn by Java2D without a display. Only this class loads AWT. */
final class Png implements Canvas {
  /** Pixels per unit: about 300 to the inch at the figure's natural size. */
  private static final int SCALE = 3;

  private static final float[] DASHES = {5, 3.5f};

  private final Graphics2D graphics;

  private Png(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static byte[] of(Figure figure, int width, int height) throws IOException {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    BufferedImage image =
        new BufferedImage(SCALE * width, SCALE * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setBackground(Color.WHITE);
      graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(SCALE, SCALE);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      Painter.paint(figure, new Png(graphics), width, height);
    } finally {
      graphics.dispose();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  @Override
  public void line(double[] x, double[] y, Colour colour, double width, boolean dashed) {
    Path2D path = path(x, y);
    if (dashed) {
      draw(path, Color.WHITE, width + 0.6, null);
    }
    draw(path, new Color(colour.rgb()), width, dashed ? DASHES : null);
  }

  @Override
  public void polygon(double[] x, double[] y, Colour colour, boolean filled) {
    Path2D path = path(x, y);
    path.closePath();
    graphics.setColor(filled ? new Color(colour.rgb()) : Color.WHITE);
    graphics.fill(path);
    draw(path, filled ? Color.WHITE : new Color(colour.rgb()), filled ? 0.8 : 1.4, null);
  }

  @Override
  public void text(double x, double y, String text, double size, Anchor anchor) {
    AffineTransform saved = graphics.getTransform();
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size));
    graphics.setColor(new Color(Colour.INK.rgb()));
    double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
    graphics.translate(x, y);
    graphics.rotate(anchor == Anchor.UPWARDS ? -Math.PI / 2 : 0);
    double start = anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width : -width / 2;
    graphics.drawString(text, (float) start, (float) (0.35 * size));
    graphics.setTransform(saved);
  }

  @Override
  public void image(Box box, int[] pixels, int columns) {
    int rows = pixels.length / columns;
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, columns, rows, pixels, 0, columns);
    AffineTransform place = AffineTransform.getTranslateInstance(box.left(), box.top());
    place.scale(box.width() / columns, box.height() / rows);
    graphics.drawImage(image, place, null);
  }

  @Override
  public double resolution() {
    return SCALE;
  }

  private void draw(Path2D path, Color colour, double width, float[] dashes) {
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(path);
  }

  private static Path2D path(double[] x, double[] y) {
    Path2D path = new Path2D.Double();
    path.moveTo(x[0], y[0]);
    for (int i = 1; i < x.length; i++) {
      path.lineTo(x[i], y[i]);
    }
    return path;
  }
}
