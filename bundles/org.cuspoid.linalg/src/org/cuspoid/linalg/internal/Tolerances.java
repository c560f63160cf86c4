package org.cuspoid.linalg.internal;

import static org.cuspoid.linalg.provisional.Vectors.EPSILON;

/** The thresholds of this bundle, each with its reason. */
public final class Tolerances {
  // Iterative refinement reaches rounding or stagnates within a few steps.
  public static final int DENSE_REFINEMENTS = 5;
  // A residual cannot be computed more closely than the rounding of its own terms.
  public static final double DENSE_BACKWARD_ERROR = 2 * EPSILON;
  // A refinement that does not divide the error by this has stagnated.
  public static final double LEAST_REFINEMENT_GAIN = 2;
  // Jacobi's method keeps small eigenvalues, but is slower than QL, so its size is bounded.
  public static final int LARGEST_FOR_JACOBI = 48;
  // Jacobi and QL converge at least quadratically, so this only rules out an endless loop.
  public static final int EIGENVALUE_SWEEPS = 60;
  // In a matrix of unit size a smaller row is zero, and its reflector might underflow.
  public static final double LEAST_REFLECTED_NORM = EPSILON * EPSILON;
  // In a matrix of unit size a smaller coupling moves no eigenvalue beyond rounding.
  public static final double QL_DEFLATION = EPSILON / 4;
  // A vector of which less than this is new to a basis holds only rounding errors.
  public static final double LEAST_INDEPENDENT_SHARE = 1e-14;
  // Orthogonalising once is enough if it leaves this much of a vector.
  public static final double REORTHOGONALISE_BELOW = 0.01;
  // A pass about halves the exponents, so this covers the whole range of doubles.
  public static final int EQUILIBRATION_PASSES = 40;
  // Dividing by a smaller pivot of an equilibrated matrix would lose over three digits.
  public static final double LEAST_PIVOT = 1e-3;
  // Each raised pivot costs a full vector, and an elliptic problem has few.
  public static final int MOST_RAISED_PIVOTS = 1000;
  // Refinement wins back what small pivots lost within a few steps, or stagnates.
  public static final int SPARSE_REFINEMENTS = 6;
  // The residual of a sparse row is itself rounded by about this, so refinement stops.
  public static final double SPARSE_BACKWARD_ERROR = 16 * EPSILON;
  // If refinement leaves more, the bordered matrix is too near to singular to be trusted.
  public static final double LARGEST_BACKWARD_ERROR = 1e-11;
  // A smaller matrix is too cheap to factor for a second order to be worth trying.
  public static final int LEAST_DISSECTED_SIZE = 1000;
  // Dense fronts pay once the columns of L are, on average, this long.
  public static final int LEAST_FRONTAL_COLUMN = 24;
  // A part this small has little fill in any order.
  public static final int LARGEST_UNDISSECTED = 8;
  // A supernode may hold this share of zeros to be wider, since dense loops are faster.
  public static final double SUPERNODE_ZERO_SHARE = 0.1;
  // It may hold this many more, or the smallest could never merge.
  public static final int SUPERNODE_ZEROS = 16;
  // A factorisation with fewer multiplications is not worth waking another thread for.
  public static final double LEAST_PARALLEL_WORK = 2e6;
  // The update of a front with fewer columns is not worth waking another thread for.
  public static final int LEAST_PARALLEL_FRONT = 256;
  // A transform of fewer entries is not worth waking another thread for.
  public static final int LEAST_PARALLEL_TRANSFORM = 1 << 14;
  // Looser eigenvectors give values too rough to prove that none was missed.
  public static final double LOOSEST_EIGENVECTOR = 1e-2;
  // Rounding in the solves keeps inverse iteration from giving better eigenvectors.
  public static final double TIGHTEST_EIGENVECTOR = 1e-12;
  // Generous, since a cluster is taken in a few eigenvalues at a time.
  public static final int INVERSE_ITERATIONS = 300;
  // More missed eigenvalues than this suggest a poor start rather than a cluster.
  public static final int LARGEST_CLUSTER = 200;
  // Each shift that is kept beside zero holds a factorisation in memory.
  public static final int MOST_SHIFTS = 4;
  // A new shift costs a factorisation, so it waits for this many rounds of slow progress.
  public static final int ROUNDS_PER_SHIFT = 5;
  // A shift stays this share short of its Ritz value, so that H − σ W is regular.
  public static final double SHIFT_OFFSET = 1e-6;
  // It also stays this share of the wanted range away, so as not to swamp the other vectors.
  public static final double SHIFT_OFFSET_IN_SPREAD = 1e-3;
  // A close neighbour tightens the tolerance by at most this, or a tie would never converge.
  public static final double MOST_CROWDING = 100;
  // Solves without refinement serve down to this error; rounding excuses no larger one.
  public static final double UNREFINED_ERROR = 1e-6;
  // An iterate goes on moving by about this many rounding errors of its eigenvalue.
  public static final double EIGENVECTOR_NOISE = 8;
  // A smaller new part of an iterate has lost half its digits, and would add noise.
  public static final double LEAST_NEW_SHARE = 1e-8;
  // A correction below this share of the tolerance is not worth a vector of the basis.
  public static final double LEAST_CORRECTION = 0.25;
  // Rounding errors in an inertia count, in units of those in H, since small pivots grow.
  public static final double INERTIA_NOISE = 1e3;
  // A count is made this share of the range beyond the eigenvalues, so that none is on it.
  public static final double INERTIA_MARGIN = 1e-7;
  // A single or multiple eigenvalue has no range, so this share of its size stands in.
  public static final double LEAST_SPREAD = 1e-3;
  // From this many nodes in a cut across the grid, the fast solver beats the direct one.
  public static final int LEAST_FAST_CUT = 190;
  // Below this cut, even one transform costs more than a direct solve.
  public static final int LEAST_TRANSFORMED_CUT = 32;
  // Allows for a spacing that was taken from the rounded coordinates of the nodes.
  public static final double UNIFORMITY = 1e-11;
  // Up to this length a matrix product is faster than a Fourier transform.
  public static final int LARGEST_MATRIX_TRANSFORM = 100;
  // The modes of an axis that is not uniform cost the cube of its length.
  public static final int LARGEST_DIAGONALISED = 1500;
  // Projecting on the low modes of an axis costs the square of their number.
  public static final int MOST_AXIS_MODES = 24;
  // A radix costs in proportion to itself, so larger primes go to Bluestein's method.
  public static final int LARGEST_RADIX = 31;
  // The low block must hold the eigenvalues that are asked for, however flat q is.
  public static final int LEAST_LOW_MODES = 16;
  // Without an iteration to mend the split's errors, it pays to have more low modes.
  public static final int ESTIMATE_LOW_MODES = 100;
  // A dense block of this order is cheap on any grid; larger grids afford more.
  public static final int CHEAP_LOW_MODES = 100;
  // The dense block costs the cube of its order, at every Hessian.
  public static final int MOST_LOW_MODES = 400;
  // High modes are nearly uncoupled once they lie this many times above the variation of q.
  public static final double DOMINANCE = 12;
  // A solve takes about a dozen steps, and each keeps a vector of the whole grid.
  public static final int GMRES_RESTART = 24;
  // Beyond so many restarts the preconditioner is poor, and the direct solver takes over.
  public static final int GMRES_CYCLES = 6;
  // A cycle that does not divide the error by this has stagnated.
  public static final double LEAST_GMRES_GAIN = 10;
  // The true residual is rounded, so it may exceed the one that a cycle aimed at by this.
  public static final double GMRES_MARGIN = 10;
  // The relative error that a cycle aims at, to match the direct solver.
  public static final double GMRES_ERROR = 1e-13;
  // The error that is accepted when rounding, amplified by a fine grid, stops the progress.
  public static final double LARGEST_GMRES_ERROR = 1e-9;
  // Rounding in the transforms keeps Davidson's method from giving better eigenvectors.
  public static final double TIGHTEST_DAVIDSON = 1e-11;
  // It needs more only with a poor preconditioner, and then the direct solver takes over.
  public static final int DAVIDSON_ITERATIONS = 80;
  // Each eigenvalue that is added to prove a count costs several vectors of the whole grid.
  public static final int MOST_EXTRA_EIGENVALUES = 24;
  // A small gap tightens its tolerance by at most this, or a tie would never converge.
  public static final double MOST_FEEDBACK = 10;
  // A correction of which less than this is new to the basis is mostly rounding.
  public static final double LEAST_DAVIDSON_SHARE = 1e-10;
  // Estimates of eigenvalues promise about three digits.
  public static final double WIDEST_ENCLOSURE = 2e-3;
  // Covers rounding, and takes in eigenvalues that tie with the end of an interval.
  public static final double ENCLOSURE_MARGIN = 1e-10;
  // Where no enclosure is narrow, eigenvectors this good give an estimate its three digits.
  public static final double ESTIMATE_ERROR = 1e-4;
  // Components this near in size tie, so that noise cannot flip the sign of a vector.
  public static final double COMPONENT_TIE = 1e-7;

  private Tolerances() {}
}
