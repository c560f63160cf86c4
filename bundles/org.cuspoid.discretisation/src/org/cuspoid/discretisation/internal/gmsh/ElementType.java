package org.cuspoid.discretisation.internal.gmsh;

import java.util.Locale;

/** A type of element, by its number in Gmsh's files. */
record ElementType(Shape shape, int nodes) {
  static final String SUPPORTED = "only triangles and tetrahedra of order 1 or 2 are supported";

  private static final ElementType[] TYPES = new ElementType[37];

  static {
    define(Shape.POINTS, 15, 1);
    define(Shape.LINES, 1, 2, 8, 3, 26, 4, 27, 5, 28, 6);
    define(Shape.TRIANGLES, 2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21);
    define(Shape.QUADRANGLES, 3, 4, 10, 9, 16, 8, 36, 16);
    define(Shape.TETRAHEDRA, 4, 4, 11, 10, 29, 20, 30, 35, 31, 56);
    define(Shape.HEXAHEDRA, 5, 8, 12, 27, 17, 20);
    define(Shape.PRISMS, 6, 6, 13, 18, 18, 15);
    define(Shape.PYRAMIDS, 7, 5, 14, 14, 19, 13);
  }

  /** The simplices come first, in the order of their dimension. */
  enum Shape {
    POINTS,
    LINES,
    TRIANGLES,
    TETRAHEDRA,
    QUADRANGLES,
    HEXAHEDRA,
    PRISMS,
    PYRAMIDS
  }

  /** Returns the type with this number, or null if it is unknown. */
  static ElementType of(int number) {
    return number >= 0 && number < TYPES.length ? TYPES[number] : null;
  }

  /** Tells whether this is a simplex of degree 1 or 2. */
  boolean isSupported() {
    int corners = dimension() + 1;
    return shape.compareTo(Shape.TETRAHEDRA) <= 0 && nodes <= corners * (corners + 1) / 2;
  }

  /** Returns the dimension of a simplex. */
  int dimension() {
    return shape.ordinal();
  }

  String describe(int count) {
    String plural = shape.name().toLowerCase(Locale.ROOT);
    return count + " " + plural + (shape == Shape.POINTS ? "" : " of " + nodes + " nodes");
  }

  private static void define(Shape shape, int... numbersAndNodes) {
    for (int i = 0; i < numbersAndNodes.length; i += 2) {
      TYPES[numbersAndNodes[i]] = new ElementType(shape, numbersAndNodes[i + 1]);
    }
  }
}
