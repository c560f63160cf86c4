package org.cuspoid.discretisation.internal.gmsh;

/** A type of element, by its number in Gmsh's files. */
record ElementType(Shape shape, int nodes) {
  private static final ElementType[] TYPES = new ElementType[37];

  static {
    define(Shape.POINT, 15, 1);
    define(Shape.LINE, 1, 2, 8, 3, 26, 4, 27, 5, 28, 6);
    define(Shape.TRIANGLE, 2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21);
    define(Shape.QUADRANGLE, 3, 4, 10, 9, 16, 8, 36, 16);
    define(Shape.TETRAHEDRON, 4, 4, 11, 10, 29, 20, 30, 35, 31, 56);
    define(Shape.HEXAHEDRON, 5, 8, 12, 27, 17, 20);
    define(Shape.PRISM, 6, 6, 13, 18, 18, 15);
    define(Shape.PYRAMID, 7, 5, 14, 14, 19, 13);
  }

  /** The simplices come first, in the order of their dimension. */
  enum Shape {
    POINT("points"),
    LINE("lines"),
    TRIANGLE("triangles"),
    TETRAHEDRON("tetrahedra"),
    QUADRANGLE("quadrangles"),
    HEXAHEDRON("hexahedra"),
    PRISM("prisms"),
    PYRAMID("pyramids");

    private final String plural;

    Shape(String plural) {
      this.plural = plural;
    }
  }

  /** Returns the type with this number, or null if it is unknown. */
  static ElementType of(int number) {
    return number >= 0 && number < TYPES.length ? TYPES[number] : null;
  }

  /** Tells whether this is a simplex of degree 1 or 2. */
  boolean isSupported() {
    int corners = dimension() + 1;
    return shape.compareTo(Shape.TETRAHEDRON) <= 0 && nodes <= corners * (corners + 1) / 2;
  }

  /** Returns the dimension of a simplex. */
  int dimension() {
    return shape.ordinal();
  }

  String describe(int count) {
    return count + " " + shape.plural + (shape == Shape.POINT ? "" : " of " + nodes + " nodes");
  }

  private static void define(Shape shape, int... numbersAndNodes) {
    for (int i = 0; i < numbersAndNodes.length; i += 2) {
      TYPES[numbersAndNodes[i]] = new ElementType(shape, numbersAndNodes[i + 1]);
    }
  }
}
