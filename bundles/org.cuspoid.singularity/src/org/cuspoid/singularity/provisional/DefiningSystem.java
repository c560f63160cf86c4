package org.cuspoid.singularity.provisional;

import java.util.OptionalInt;
import org.cuspoid.singularity.Singularity;

/**
 * The equations that single out points of one kind: the gradient vanishes, the Hessian has a
 * kernel, and on a kernel of dimension one r‴ … r⁽ⁿ⁾ vanish.
 *
 * @param kernel the dimension of the kernel; 0 for plain solutions
 * @param order n for A_n; 2 where the kernel is larger
 * @param branchParameter for branch points, the parameter whose force on the kernel vanishes too
 */
public record DefiningSystem(int kernel, int order, OptionalInt branchParameter) {
  /** Plain solutions. */
  public static final DefiningSystem SOLUTION = cuspoid(1);

  /** Returns the system of A_n points. */
  public static DefiningSystem cuspoid(int order) {
    return new DefiningSystem(order == 1 ? 0 : 1, order, OptionalInt.empty());
  }

  /** Returns the system of points with a kernel of this dimension; that of D4 for 2. */
  public static DefiningSystem withKernel(int dimension) {
    return new DefiningSystem(dimension, 2, OptionalInt.empty());
  }

  /** Returns the system of a type: that of A_n, or else that of the umbilics. */
  public static DefiningSystem of(Singularity type) {
    return type.family() == Singularity.Family.A ? cuspoid(type.order()) : withKernel(2);
  }

  /** Returns the system that points of a type solve, if their kernel has this dimension. */
  public static DefiningSystem of(Singularity type, int kernel) {
    return kernel > 1 ? withKernel(kernel) : cuspoid(kernel == 0 ? 1 : Math.max(2, type.order()));
  }

  /** Returns this system for points where branches in a parameter cross, unless it is one. */
  public DefiningSystem branching(int parameter) {
    return branches() ? this : new DefiningSystem(kernel, order, OptionalInt.of(parameter));
  }

  /** Returns this system at another order. */
  DefiningSystem atOrder(int other) {
    return new DefiningSystem(Math.max(1, kernel), other, branchParameter);
  }

  /** Returns this system with more modes in its kernel. */
  DefiningSystem widened(int modes) {
    return new DefiningSystem(kernel + modes, 2, branchParameter);
  }

  /** Tells whether the points are branch points. */
  public boolean branches() {
    return branchParameter.isPresent();
  }

  /** Returns the number of parameters that it takes to meet such a point, without symmetry. */
  public int codimension() {
    int singular = kernel == 1 ? order - 1 : kernel * (kernel + 1) / 2;
    return branches() ? singular + kernel : singular;
  }
}
