package org.cuspoid.continuation.provisional;

/** The thresholds of this bundle, each with its reason. Lengths are those of the {@link Metric}. */
public final class Tolerances {
  // Rounding alone can put two roots of one system this far apart.
  public static final double SAME_POINT = 1e-8;
  // Newton's last step understates the error where convergence is slow.
  public static final double SAME_POINT_PER_ERROR = 10;
  // The samples of a curve, and the seeds of others, are at least this accurate.
  public static final double CURVE_ERROR = 1e-8;
  // A sample from a coarser level is no farther from the finer level's curve.
  public static final double CARRIED_ERROR = 1e-3;
  // A finer level follows this much of a curve again; a point that was resolved moves less.
  public static final double RETRACED = 0.05;
  // A point that moves farther between two resolutions is another point.
  public static final double FARTHEST_MOVE = 0.25;
  // A root from another resolution that takes longer is not there.
  public static final int CARRIED_ITERATIONS = 30;
  // This near a degenerate point all tests are small, and one warning serves for all.
  public static final double NEIGHBOURHOOD = 1e-3;
  // Rounding may put a point on a bound this far beyond it.
  public static final double ON_BOUND = 1e-11;
  // The end of a curve is put on the limit of the maximum to nearly all digits.
  public static final double MAX_U_ACCURACY = 1e-12;
  // Solved again, as the start of another curve, it may lie this far beyond.
  public static final double ON_MAX_U = 1e-9;

  // The nonlinearity that sets the amplitude is sought up to this power of the state.
  public static final int HIGHEST_POWER = 6;
  // Fewer powers tell the units of fields apart, and each field costs a series.
  public static final int HIGHEST_FIELD_POWER = 4;
  // Fields whose stiffnesses differ by less keep the plain L² norm.
  public static final double LEAST_STIFFNESS_RATIO = 300;
  // More unknowns than this are taken to be of one kind.
  public static final int MOST_WEIGHTED_FIELDS = 200;
  // A stiffness this small beside its terms is a singular point, not a small unit.
  public static final double CANCELLED_STIFFNESS = 1e-6;
  // A level start of so many amplitudes, such as a temperature in kelvin, is subtracted.
  public static final double LEAST_OFFSET = 30;

  // Newton's method stops at this step, after which only rounding is left.
  public static final double FULL_ACCURACY = 1e-11;
  // A short step ends the iteration only if its contraction leaves less error.
  public static final double LARGEST_ERROR_LEFT = 1e-9;
  // Steps this short that do not shrink end it, if rounding explains them or they persist.
  public static final double STAGNATION = 1e-6;
  // A corrector that stalls farther above its tolerance has not converged.
  public static final double STALL_TO_TOLERANCE = 100;
  // Even at a root of high multiplicity the steps shrink faster.
  public static final double STALLED_CONTRACTION = 0.95;
  // So many stalled steps are no accident.
  public static final int MOST_STALLS = 5;
  // A step halved this often is too short to get anywhere.
  public static final int MOST_RETREATS = 12;
  // Enough for the linear convergence to a multiple root.
  public static final int MOST_ITERATIONS = 80;
  // Newton's method takes longer only where its Jacobian is nearly singular.
  public static final int QUADRATIC_ITERATIONS = 14;
  // Its last step then shrinks by less than this factor.
  public static final double QUADRATIC_CONTRACTION = 0.1;
  // A root that is known less well may be a multiple one.
  public static final double SIMPLE_ROOT_ERROR = 1e-8;
  // A root that is known less well does not count as located to full accuracy.
  public static final double ROUGH_ROOT_ERROR = 1e-7;
  // No root is known better than rounding allows.
  public static final double LEAST_ROOT_ERROR = 1e-15;
  // The tests allow for a point this many times its estimated error away.
  public static final double ROOT_ERROR_MARGIN = 4;
  // Rounding can hide this distance from a root of multiplicity four.
  public static final double FARTHEST_HIDDEN_ROOT = 1e-4;
  // The true point behind a multiple root is sought this far away.
  public static final double SHARPENING_RADIUS = 3e-3;
  // The longest Newton step from a guess: half the size of the problem.
  public static final double GUESS_RADIUS = 0.5;
  // The longest once that has failed, or from a point that was solved before.
  public static final double CAUTIOUS_RADIUS = 0.1;
  // So many of those cross the ranges several times.
  public static final int CAUTIOUS_ITERATIONS = 200;
  // At most so many steps make a guess solve the equation outside the kernel.
  public static final int BALANCING_STEPS = 12;
  // A balancing step this short leaves the tests meaningful.
  public static final double BALANCED = 1e-3;

  // Equations that symmetry makes redundant agree to this.
  public static final double LARGEST_MISMATCH = 1e-7;
  // A larger force on the kernel is an imperfection, and no branch point.
  public static final double LARGEST_FORCE_LEFT = 1e-11;
  // A parameter whose force is this small beside its terms exerts none.
  public static final double NO_FORCE = 1e-9;
  // A value this small is zero but for rounding.
  public static final double ROUNDED_ZERO = 1e-14;
  // Branch points this close are taken as one, with a kernel for them all.
  public static final double CLUSTER = 1e-6;

  // In a regular system only singular values at rounding count as zero.
  public static final double SINGULAR_CUT = 1e-14;
  // A null direction is allowed the rounding of some more operations.
  public static final double TANGENT_CUT = 1e-12;
  // A second null direction is allowed the error of the root as well.
  public static final double NULLITY_CUT = 1e-11;
  // In a redundant system the smaller singular values are the error of the iterate.
  public static final double REDUNDANT_CUT = 1e-9;
  // A direction that the equations see less than this is free, to half the digits.
  public static final double NULL_CUT = 1e-7;
  // Noise levels allow for sixteen ulps in every term, all with the same sign.
  public static final double ROUNDING_TO_NOISE = 1.0 / 64;

  // A curve begins cautiously, and doubles its step from there.
  public static final double FIRST_STEP = 0.01;
  // A curve has at least ten samples across each range.
  public static final double LONGEST_STEP = 0.1;
  // What a step this short cannot explain is passed, with a warning.
  public static final double FINEST_STEP = 1e-9;
  // A curve that cannot make a step of this length is stuck.
  public static final double SHORTEST_STEP = 1e-11;
  // How far a step may pass a predicted zero. No whole number: an m-fold zero lies at m.
  public static final double OVERSHOOT = 3.6;
  // A test function that only touches zero is never resolved; this step passes it.
  public static final double STEP_OVER_TOUCH = 1e-3;
  // The next test has a pole where the kernel grows; only so short a step ignores it.
  public static final double STEP_OVER_POLE = 2e-3;
  // The turn of the tangent that a step aims for, in radians; twice that is refused.
  public static final double AIMED_TURN = 0.12;
  // The corrector stops at this share of the step, or at STAGNATION.
  public static final double CORRECTOR_ACCURACY = 1e-3;
  // A correction longer than this share of the step may reach another curve.
  public static final double CORRECTOR_RADIUS = 0.3;
  // A corrector that needs more has failed; one that needs half holds the step.
  public static final int CORRECTOR_ITERATIONS = 8;
  // A redundant system has a curve only if it has a root this far along the tangent.
  public static final double CURVE_PROBE = 3e-3;
  // A heading at a wider angle to its curve, in radians, may miss that of a finer level.
  public static final double WIDEST_HEADING = 1.5;
  // A curve that meets a bound this steeply is aimed at it directly.
  public static final double STEEP_RATE = 0.3;
  // A curve that meets a bound less steeply only touches the region there.
  public static final double GRAZING_RATE = 1e-4;
  // At a fold of high order the parameter moves too little for its turn to be seen.
  public static final double UPRIGHT_RATE = 1e-7;
  // The sign of a smaller rate is rounding.
  public static final double ROUNDED_RATE = 1e-9;
  // The most that a curve strays from a chord, relative to its length, with a wide margin.
  public static final double SAG = 0.15;
  // Two passages through a point are of one curve only if they head the same way.
  public static final double SAME_WAY_COSINE = 0.8;
  // A state this many times its first size is on its way to infinity.
  public static final double UNBOUNDED_GROWTH = 1e6;

  // A test function whose slopes miss its change by more is not resolved.
  public static final double HERMITE_MISMATCH = 0.25;
  // Tangent lines that meet zero within so many steps of each other leave room for a dip.
  public static final double DIP_REACH = 1.2;
  // The ratios of Taylor coefficients fit those of a pole to this share.
  public static final double POLE_FIT = 0.2;
  // A weaker singularity, such as that of a root, is no pole.
  public static final double LEAST_POLE_ORDER = 0.5;
  // So many are watched along a curve, and more while they form one cluster.
  public static final int WATCHED_EIGENVALUES = 4;
  // Eigenvalues within this ratio are one cluster.
  public static final double CLUSTER_WIDTH = 1.01;
  // Slopes need no better eigenvectors, and the values are good to its square.
  public static final double WATCHED_VECTOR_ERROR = 1e-3;
  // Bordering vectors and starts of searches need only be near the modes.
  public static final double BORDER_VECTOR_ERROR = 1e-4;
  // Beside a branch point the eigenvalues are tiny, and need better vectors.
  public static final double KERNEL_VECTOR_ERROR = 1e-6;
  // At most one of several orthogonal modes overlaps another by more.
  public static final double SAME_MODE_OVERLAP = 0.7;
  // A mode with a larger squared overlap with the phase conditions is one of them.
  public static final double PHASE_OVERLAP = 0.6;
  // A test that a move this short could explain vanishes all along its curve.
  public static final double VANISHING_TEST = 1e-10;
  // A pattern below this share of the amplitude is noise.
  public static final double LEAST_PATTERN = 1e-8;
  // The residual of a smaller state is set against a state of this size.
  public static final double SMALL_STATE = 1e-3;

  // Side branches are sought this far from their branch point, or nearer.
  public static final double SWITCH_RADIUS = 1e-2;
  // So near that the other eigenvalues change by less than this share.
  public static final double SWITCH_DISTURBANCE = 0.1;
  // The starts in a kernel of dimension two: three for each branch of a square.
  public static final int SWITCH_ANGLES = 24;
  // The radius shrinks so often, eightfold each time, until a branch is found.
  public static final int SWITCH_ATTEMPTS = 4;
  // A start that takes longer to reach a side branch lies between two.
  public static final int SWITCH_ITERATIONS = 30;
  // A root farther from the branch point may belong to another branch.
  public static final double FARTHEST_SIDE_BRANCH = 0.06;
  // A direction with a smaller part in the kernel singles out no mode.
  public static final double LEAST_KERNEL_SHARE = 0.1;
  // Half branches that leave within two degrees of each other are one.
  public static final double SAME_BRANCH_COSINE = 0.9995;

  // Further solutions mostly lie along the softest few modes of a known one.
  public static final int DEFLATION_MODES = 4;
  // They are sought near, at a moderate distance and far off, on both sides.
  public static final double[] DEFLATION_PUSHES = {0.3, -0.3, 1.5, -1.5, 5, -5};
  // A deflated iteration that wanders longer seldom arrives.
  public static final int DEFLATION_ITERATIONS = 50;
  // Nor does one that passes so many times the limit on the maximum.
  public static final double DEFLATION_EXCURSION = 10;
  // From a step this short on, plain Newton's method finishes.
  public static final double DEFLATION_HANDOVER = 1e-5;

  // The normal form holds to this share of the distance where the next term rivals it.
  public static final double NORMAL_FORM_SHARE = 0.03;
  // A slice stays this near its swallowtail, whatever the next terms allow.
  public static final double FARTHEST_SLICE = 0.05;
  // A slice is followed so many distances of its cusps; it crosses itself at √3.
  public static final double SLICE_EXTENT = 2.2;
  // So many steps to a cusp draw its shape.
  public static final int SLICE_STEPS = 16;

  private Tolerances() {}
}
