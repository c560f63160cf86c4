package org.cuspoid.singularity.internal;

/** The thresholds of this bundle, each with its reason. */
public final class Tolerances {
  // Tests are trusted this far from their noise; a value nearer to it makes a verdict close.
  public static final double CLEARLY_ABOVE_NOISE = 100;
  // Noise levels are generous bounds, so a value just under one is suspect too.
  public static final double CLEARLY_BELOW_NOISE = 0.5;
  // An error that is seen only once, in a solve or between two levels, may be this much larger.
  public static final double SAFETY_FACTOR = 4;
  // The kernel of an umbilic and two eigenvalues beyond it come from one eigenproblem.
  public static final int FIRST_EIGENVALUES = 4;
  // Eigenvalues are good to the square of their vectors' error, so this gives full accuracy.
  public static final double EIGENVECTOR_ERROR = 1e-8;
  // An eigenvector's own rounding enters its Rayleigh quotient squared.
  public static final double SQUARED_ROUNDING = 1e-26;
  // Unknowns in unlike units make a cubic form look degenerate until one axis is stretched.
  public static final double[] KERNEL_STRETCHES = {1e3, 1e-3, 1e6, 1e-6, 1e9, 1e-9};
  // Rounding that hides the type of a multiple root seldom hides more orders than this.
  public static final int HIDDEN_ORDERS = 4;

  // A pattern must be this many times the error of the state for its shifts to be real.
  public static final double LEAST_PATTERN_TO_ERROR = 1e3;
  // A generator below this share of the state is the rounding of a derivative.
  public static final double LEAST_GENERATOR = 1e-6;
  // Generators nearer parallel than this are one: oblique stripes move alike along both axes.
  public static final double LEAST_GENERATOR_ANGLE = 0.05;
  // The soft modes must hold this share of a generator for it to be one of them.
  public static final double LEAST_GENERATOR_OVERLAP = 0.9;
  // Elements break a symmetry by no more, relative to the eigenvalues or the state at hand.
  public static final double LARGEST_BREAKING = 1e-3;
  // On a grid the force that ties a pattern to the nodes is real unless it is this small.
  public static final double LARGEST_BREAKING_ON_GRID = 1e-7;
  // Interpolation leaves less than this share of the difference between two images.
  public static final double IMAGE_ERROR = 1e-2;
  // So many samples to either side resolve patterns of up to eight waves.
  public static final int IMAGES_EACH_WAY = 16;
  // A mode that is already held may stiffen this far on a grid, as the pattern sharpens.
  public static final double LARGEST_BREAKING_WHILE_HELD = 1e-5;

  // Slopes and forces are only as good as the eigenvector, which curves compute to this.
  public static final double SLOPE_ERROR = 1e-3;
  // A mode with a larger cosine to the tangent is where the curve goes, and so no symmetry.
  public static final double LARGEST_ALIGNMENT = 0.1;
  // Each inexact ingredient of a neutral eigenvalue widens its bound by this.
  public static final double NEUTRAL_MARGIN = 10;
  // Branches of one family have an eigenvalue that is this small beside the kernel's others.
  public static final double FAMILY_EIGENVALUE = 1e-4;
  // Their eigenvalues differ by no more, since they start at slightly different distances.
  public static final double FAMILY_SPREAD = 0.02;

  private Tolerances() {}
}
