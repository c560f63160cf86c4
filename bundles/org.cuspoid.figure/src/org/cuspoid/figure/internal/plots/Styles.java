package org.cuspoid.figure.internal.plots;

import java.util.Optional;
import org.cuspoid.figure.internal.chart.Colour;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Marker.Shape;
import org.cuspoid.figure.internal.chart.Marker.Symbol;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;

/** One look for each type of point and curve, in every figure. Shape repeats what colour says. */
public final class Styles {
  private static final Shape[] SHAPES = {
    Shape.CIRCLE, Shape.CIRCLE, Shape.TRIANGLE, Shape.STAR, Shape.DIAMOND
  };

  private static final Shape[] PLAIN_SHAPES = {
    Shape.CIRCLE, Shape.SQUARE, Shape.TRIANGLE, Shape.DIAMOND, Shape.INVERTED_TRIANGLE
  };

  private Styles() {}

  /** Returns the marker of a point at a place in a chart. */
  public static Marker marker(PointResult point, double x, double y) {
    Singularity type = point.type();
    boolean sound = point.trust() == PointResult.Trust.SOUND;
    String name = point.branchPoint() ? "branch point" : type.commonName();
    Shape shape = point.branchPoint() ? Shape.SQUARE : shape(type);
    Colour colour = point.branchPoint() ? Colour.ORANGE : colour(type);
    Symbol symbol = new Symbol(sound ? name : name + ", in doubt", shape, colour, sound);
    return new Marker(x, y, label(point), symbol, Optional.of(point.id()));
  }

  /** Returns the shape for the n-th of several like things; it repeats out of step with colour. */
  static Shape nthShape(int n) {
    return PLAIN_SHAPES[n % PLAIN_SHAPES.length];
  }

  static Colour colour(CurveResult curve) {
    return curve.branchPoints() ? Colour.ORANGE : colour(curve.type());
  }

  static Colour colour(Singularity type) {
    if (type.family() != Singularity.Family.A) {
      return type.family() == Singularity.Family.DEGENERATE ? Colour.GREY : Colour.SKY;
    }
    return type.order() == 1 ? Colour.INK : Colour.nth(Math.min(type.order() - 2, 3));
  }

  /** Returns what the points of a curve are, such as folds. */
  public static String name(CurveResult curve) {
    Singularity type = curve.type();
    if (curve.branchPoints()) {
      return "branch points";
    }
    String name = type.commonName();
    return name.equals(type.label()) ? name + " points" : name.replaceFirst("y$", "ie") + "s";
  }

  private static String label(PointResult point) {
    return switch (point.type().family()) {
      case A -> point.type().order() == 1 ? "" : point.type().label();
      case HYPERBOLIC_UMBILIC, ELLIPTIC_UMBILIC -> point.type().label().replace('-', '−');
      case DEGENERATE, NOT_CRITICAL -> point.branchPoint() ? "BP" : "";
    };
  }

  private static Shape shape(Singularity type) {
    return switch (type.family()) {
      case A -> SHAPES[Math.min(type.order(), SHAPES.length) - 1];
      case HYPERBOLIC_UMBILIC -> Shape.INVERTED_TRIANGLE;
      case ELLIPTIC_UMBILIC -> Shape.DIAMOND;
      case DEGENERATE, NOT_CRITICAL -> Shape.CROSS;
    };
  }
}
