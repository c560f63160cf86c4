package org.cuspoid.figure.internal.render;

import java.util.Base64;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.study.internal.export.Markup;

/** Figures as SVG that refers to nothing outside itself, and can stand alone or inside HTML. */
public final class Svg implements Canvas {
  private final StringBuilder out = new StringBuilder();
  private final double resolution;
  private String tooltip = "";

  private Svg(double resolution) {
    this.resolution = resolution;
  }

  /** Returns an svg element; a heat map in it has {@code resolution} pixels per unit. */
  public static String of(Figure figure, int width, int height, double resolution) {
    Svg svg = new Svg(resolution);
    svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    svg.out.append(" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" aria-label=\"");
    svg.out.append(Markup.escaped(figure.title())).append("\" viewBox=\"0 0 ");
    svg.out.append(width).append(' ').append(height).append('"');
    svg.attribute("width", width).attribute("height", height).colour("fill", Colour.INK);
    svg.out.append(" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\"");
    svg.out.append(" stroke-linejoin=\"round\">\n<rect");
    svg.attribute("width", width).attribute("height", height).out.append(" fill=\"#fff\"/>\n");
    Painter.paint(figure, svg, width, height);
    return svg.out.append("</svg>\n").toString();
  }

  @Override
  public void line(double[] x, double[] y, Colour colour, double width, boolean dashed) {
    if (dashed) {
      points("polyline", x, y).attribute("stroke-width", width + 0.6);
      out.append(" fill=\"none\" stroke=\"#fff\"/>\n");
    }
    points("polyline", x, y).attribute("stroke-width", width).colour("stroke", colour);
    out.append(dashed ? " fill=\"none\" stroke-dasharray=\"5 3.5\"/>\n" : " fill=\"none\"/>\n");
  }

  @Override
  public void polygon(double[] x, double[] y, Colour colour, boolean filled) {
    points("polygon", x, y).colour(filled ? "fill" : "stroke", colour);
    out.append(filled ? " stroke=\"#fff\"" : " fill=\"#fff\"");
    attribute("stroke-width", filled ? 0.8 : 1.4);
    out.append('>').append(tooltip).append("</polygon>\n");
    tooltip = "";
  }

  @Override
  public void identify(String point) {
    tooltip = "<title>" + Markup.escaped(point) + "</title>";
  }

  @Override
  public void text(double x, double y, String text, double size, Anchor anchor) {
    // Not every program that reads SVG knows dominant-baseline.
    out.append("<text");
    attribute("x", x).attribute("y", y + 0.35 * size).attribute("font-size", size);
    if (anchor != Anchor.START) {
      out.append(anchor == Anchor.END ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
    }
    if (anchor == Anchor.UPWARDS) {
      out.append(" transform=\"rotate(-90 ");
      number(x).append(' ');
      number(y).append(")\"");
    }
    out.append('>').append(Markup.escaped(text)).append("</text>\n");
  }

  @Override
  public void image(Box box, int[] pixels, int columns) {
    out.append("<image");
    attribute("x", box.left()).attribute("y", box.top());
    attribute("width", box.width()).attribute("height", box.height());
    out.append(" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,");
    out.append(Base64.getEncoder().encodeToString(PalettePng.of(pixels, columns))).append("\"/>\n");
  }

  @Override
  public double resolution() {
    return resolution;
  }

  private Svg points(String element, double[] x, double[] y) {
    out.append('<').append(element).append(" points=\"");
    for (int i = 0; i < x.length; i++) {
      number(x[i]).append(',');
      number(y[i]).append(i == x.length - 1 ? '"' : ' ');
    }
    return this;
  }

  private Svg attribute(String name, double value) {
    out.append(' ').append(name).append("=\"");
    number(value).append('"');
    return this;
  }

  private Svg colour(String name, Colour colour) {
    out.append(' ').append(name).append("=\"#");
    out.append(Integer.toHexString(0x1000000 | colour.rgb()), 1, 7).append('"');
    return this;
  }

  private StringBuilder number(double value) {
    int hundredths = (int) (Math.abs(value) * 100 + 0.5);
    out.append(value < 0 ? "-" : "").append(hundredths / 100);
    int rest = hundredths % 100;
    return rest == 0 ? out : out.append(rest < 10 ? ".0" : ".").append(rest);
  }
}
