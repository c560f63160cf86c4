package org.cuspoid.discretisation.internal;

/** The thresholds of this bundle, each with its reason. */
public final class Tolerances {
  // Coordinates in a file are rounded, so nodes may miss a plane by this share of the mesh.
  public static final double OFF_PLANE = 1e-9;
  // A stored state is of this mesh if the vertices differ by no more than rounding.
  public static final double VERTEX_DISTANCE = 1e-12;
  // A cell below this share of the box on its edges is flat, to rounding.
  public static final double LEAST_CELL_VOLUME = 1e-13;
  // A mesh splits the double eigenvalues of a symmetric domain by about this much.
  public static final double MESH_SPLITTING = 1e-6;
  // The most by which elements that hold two modes split their common eigenvalue.
  public static final double ELEMENT_SPLITTING = 1e-5;
  // A long axis gets more elements, so that each stays about this many times as long as wide.
  public static final double ELEMENT_ASPECT = 2;
  // It gets at most this many times as many, since every level grows by that factor.
  public static final int MOST_ELEMENT_FACTOR = 4;
  // In a ball of more dimensions a high degree would magnify rounding at the centre.
  public static final int HIGH_DEGREE_DIMENSION = 6;
  // That rounding grows with degree and dimension alike, so their product is bounded.
  public static final int DEGREE_TIMES_DIMENSION = 130;
  // With a lower degree, halving the elements would converge too slowly.
  public static final int LOWEST_DEGREE = 3;
  // Each of those levels doubles the cost, and shrinks the weight of the centre.
  public static final int MOST_BALL_LEVELS = 9;
  // The levels end while the innermost element's volume leaves room above the least weight.
  public static final double LEAST_CENTRE_VOLUME = 1e-220;
  // Products with a smaller quadrature weight would underflow.
  public static final double LEAST_CENTRE_WEIGHT = 1e-280;
  // Up to this dimension of a ball, accuracy in L² is accuracy at the centre too.
  public static final int L2_DIMENSION = 3;
  // Beyond it, eigenvectors are iterated until no node shows noise of this relative size.
  public static final double NODAL_CHANGE = 1e-6;
  // Each such iteration costs a bordered solve per vector, and rounding may never let it end.
  public static final int NODAL_ITERATIONS = 12;
  // A resolved peak rises little above its nodes, so lower ones cannot hold max |u|.
  public static final double LEAST_PEAK_SHARE = 0.8;
  // Only the highest few peaks are searched, since an oscillating state has many.
  public static final int MOST_PEAKS = 6;
  // A search along the axes is slow on an oblique ridge, where the height hardly changes.
  public static final int PEAK_SWEEPS = 60;
  // Heights this near are equal, to the rounding of the interpolant.
  public static final double PEAK_HEIGHT_ERROR = 1e-11;
  // A step shrinks no faster, so that the three samples of a parabola stay apart.
  public static final double LEAST_PEAK_STEP_RATIO = 0.1;
  // A nearly constant field is measured against this share of its size, not its variation.
  public static final double LEAST_VARIATION = 1e-3;
  // A field below this share of the largest may be noise, which no level resolves.
  public static final double LEAST_FIELD_SHARE = 1e-6;
  // At a high degree the coefficients fall slowly, so two would understate the rest.
  public static final int DEGREES_PER_TAIL_TERM = 8;
  // One step polishes a Gauss node to rounding, and the next takes its weight there.
  public static final int NODE_NEWTON_STEPS = 2;

  private Tolerances() {}
}
