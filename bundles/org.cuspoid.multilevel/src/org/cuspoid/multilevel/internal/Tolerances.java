package org.cuspoid.multilevel.internal;

/** The thresholds of this bundle, each with its reason. Lengths are those of the metric. */
public final class Tolerances {
  // Eight digits are more than a paper prints, and smooth problems reach them in a few levels.
  public static final double DEFAULT_TOLERANCE = 1e-8;
  // Unknowns, by the number of axes, at which a search still takes seconds.
  public static final long[] MOST_TO_EXPLORE = {1600, 3200, 7000};
  // Unknowns at which the refinement of one point does.
  public static final long[] MOST_TO_REFINE = {6000, 40_000, 150_000};
  // A Lagrangian has no fast solver, and its factors fill in as the degree rises.
  public static final int MOST_TO_FACTOR = 12_000;
  // A guess that fails on all coarser grids is not worth minutes on a larger one.
  public static final int MOST_TO_GUESS_ON = 70_000;
  // Up to so many unknowns, deflation is a cheap way round a guess that fails.
  public static final int MOST_TO_RETRY = 400;
  // A guess that fails on so many levels is not failing for want of resolution.
  public static final int MOST_FAILED_LEVELS = 3;
  // Fractions of the range; a branch that only reaches into it is met near an end.
  public static final double[] DEFLATION_PLACES = {0.1, 0.3, 0.5, 0.7, 0.9, 0.001, 0.999};
  // Further solutions at one such place mostly lie on the same curves.
  public static final int MOST_SOLUTIONS_TO_SEED = 20;
  // A smaller value is zero but for rounding, and no unit.
  public static final double ZERO_PARAMETER = 1e-10;
  // A smaller state or parameter is noise, whose shape or digits mean nothing.
  public static final double NOISE = 1e-9;

  // An expansion with a smaller tail gives a curve four digits.
  public static final double SURELY_SMOOTH = 1e-4;
  // One with a larger tail does not; between the two, the next level decides.
  public static final double SURELY_ROUGH = 3e-3;
  // An eigenvalue is good to about the square of its mode's tail.
  public static final double ROUGHEST_MODE = 1e-3;
  // A level holds a solution that the next corrects by less.
  public static final double LARGEST_CORRECTION = 1e-4;
  // Roots at two levels, one of them refined, are the same point to this error.
  public static final double LEVEL_ERROR = 1e-5;
  // It holds coefficients whose integrals the finest level changes by less.
  public static final double LARGEST_ALIASING = 1e-3;
  // It holds a singular point that the next level moves by less.
  public static final double LARGEST_POINT_MOVE = 2e-2;
  // A parameter near zero may move this far, though that is most of its value.
  public static final double LEAST_POINT_MOVE = 1e-6;
  // A solution that the next level moves farther is its own level's artefact.
  public static final double LARGEST_SOLUTION_MOVE = 0.05;
  // Where no level can take over, a curve good to three digits is better than none.
  public static final double LAST_LEVEL_LENIENCE = 10;
  // Along a curve the next level is asked this seldom, since it costs a solve.
  public static final int CHECK_INTERVAL = 6;
  // It is asked at once when the tail has grown by this factor.
  public static final double ROUGHENING = 1.3;
  // A split of eigenvalues of which the next level keeps more is real.
  public static final double PERSISTENT_SPLIT = 0.5;

  // A move below this share of the one before may be a chance agreement.
  public static final double BELIEVABLE_GAIN = 1e-2;
  // The geometric tail of slower convergence would be all error.
  public static final double SLOWEST_RATE = 0.9;
  // A tail or a correction that is itself estimated may be this much larger.
  public static final double SAFETY_FACTOR = 2;
  // A smooth problem is seldom still converging slowly after so many moves.
  public static final int SMOOTH_MOVES = 3;
  // No parameter is claimed to more digits.
  public static final double ROUNDING = 1e-12;
  // Moves this short that no longer halve are rounding, which finer levels make worse.
  public static final double ROUNDING_MOVE = 1e-11;
  // A point that still moves this far, and hardly slows, has no limit.
  public static final double ARTEFACT_MOVE = 1e-3;
  // Moves that shrink by less have all but stopped shrinking.
  public static final double STALLED_RATE = 0.7;
  // An eigenvalue or discriminant that changes by less has settled its verdict.
  public static final double SETTLED_TEST = 1e-2;
  // The leading derivative is wanted to two digits fewer than the parameters.
  public static final double DERIVATIVE_TO_TOLERANCE = 100;

  // Grids that show a lower order of convergence show none.
  public static final double LEAST_ORDER = 0.25;
  // A higher one is a chance agreement.
  public static final double GREATEST_ORDER = 16;
  // The fitted order enters the limit, so it is solved for to the grids' own digits.
  public static final double ORDER_ACCURACY = 1e-9;
  // Far more than bisection would need for that.
  public static final int MOST_FIT_STEPS = 200;
  // An order this near 2 bears out an error series in h².
  public static final double SECOND_ORDER_MARGIN = 0.2;
  // Grids nearer in spacing amplify rounding in a fit, so others are preferred.
  public static final double LEAST_SPACING_RATIO = 1.25;
  // The distance from the extrapolated limit is rounded up by this.
  public static final double LIMIT_MARGIN = 1.1;

  // Grids up to this size are cheap enough to start on.
  public static final int COARSE_NODES = 1000;
  // Grids up to this size are cheap enough to hold a Jacobian.
  public static final int MOST_MODEL_NODES = 5000;
  // Fewer nodes do not show the shape of a mode.
  public static final int FEWEST_ON_AXIS = 7;
  // An axis with no more nodes is left alone while another has twice as many.
  public static final int SHORT_AXIS = 20;
  // A model, or a grid that no extrapolation needs, pays only if this much smaller.
  public static final int WORTHWHILE_SAVING = 7;
  // A quadratic in h² starts the next grid within a sweep of its root.
  public static final int EXTRAPOLATED_GRIDS = 3;
  // Nearer spacings make that magnify errors more than it removes.
  public static final double LEAST_EXTRAPOLATION_RATIO = 1.03;
  // The coarse Jacobian only steers, so differences to half the digits serve.
  public static final double DIFFERENCE_STEP = 1e-7;
  // More two-grid sweeps cost as much as Newton's method.
  public static final int MOST_SWEEPS = 30;
  // Sweeps stop at the grid's rounding, ε / h², but not above this.
  public static final double COARSEST_SWEEP_TOLERANCE = 2e-10;
  // However fast the first sweeps converge, the next is not trusted to gain more.
  public static final double BEST_SWEEP_RATE = 0.03;
  // Sweeps this short that no longer shrink are made of rounding.
  public static final double SWEEP_STAGNATION = 1e-8;
  // After a longer one the coarse Jacobian no longer holds.
  public static final double LONGEST_SWEEP = 0.1;

  // Where its equations are singular, a stored point is located to about half its digits.
  public static final double BLURRED_PLACE = 1e-4;
  // Moments converge more slowly than parameters, so a refined point is not taken to be better.
  public static final double LEAST_PLACE_ERROR = 1e-6;
  // A field far below the largest state may be mere noise, so its scale is at least this share.
  public static final double LEAST_FIELD_SHARE = 1e-3;
  // What is never larger than this is zero but for rounding, and is measured absolutely.
  public static final double ZERO_SIZE = 1e-12;
  // Steps turn so little that even their chords are this close, so no estimate may be larger.
  public static final double LARGEST_SAG = 1e-3;
  // Samples closer than this share of a step would amplify their noise, so one is passed over.
  public static final double LEAST_SAMPLE_GAP = 1e-3;
  // Each projection along the chord gains a factor of the step's turn, about a digit.
  public static final int PROJECTIONS = 8;
  // A field is scaled by its size over so many steps each way, or a small one would bend the curve.
  public static final int FIELD_SCALE_REACH = 4;

  private Tolerances() {}
}
