package org.cuspoid.linalg.internal.tensor;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cuspoid.linalg.Hessian;
import org.cuspoid.linalg.internal.Tolerances;

/** Chooses the solver for a grid's Hessians, and keeps what they share. */
public final class TensorGrid {
  private final Stencil shape;
  private final Consumer<String> notices;

  /**
   * Measures the direct solver's work: the nodes of a cut across the longest axis, times about the
   * degree of the elements. Zero on a line, and where transforms are too costly.
   */
  private final double cut;

  private Assembly assembly;
  private AxisModes[] modes;
  private ModalBasis basis;
  private boolean reported;

  /** Keeps the stencil, which the Hessians' own may differ from by factors. */
  public TensorGrid(Stencil shape, Consumer<String> notices) {
    this.shape = shape;
    this.notices = notices;
    Axis longest = shape.axis(0);
    boolean affordable = shape.lines() > 1;
    for (int a = 0; a < Stencil.AXES; a++) {
      longest = shape.axis(a).size() > longest.size() ? shape.axis(a) : longest;
      affordable = affordable && AxisModes.areAffordable(shape.axis(a));
    }
    double degree = Math.max(1, (double) longest.stiffness().length / longest.size() - 2);
    cut = affordable ? degree * shape.size() / longest.size() : 0;
  }

  /** Returns the stiffness plus a diagonal, with the solver that suits the grid. */
  public Hessian hessian(Stencil stencil, double[] diagonal) {
    return cut < Tolerances.LEAST_TRANSFORMED_CUT
        ? direct(stencil, diagonal)
        : new TensorHessian(this, stencil, diagonal, cut >= Tolerances.LEAST_FAST_CUT);
  }

  /** Returns the stiffness plus a diagonal, solved by factorisation. */
  public synchronized Hessian direct(Stencil stencil, double[] diagonal) {
    if (assembly == null) {
      assembly = new Assembly(shape);
    }
    return assembly.hessian(stencil, diagonal);
  }

  synchronized ModalBasis basis(Stencil stencil) {
    if (modes == null) {
      modes = new AxisModes[Stencil.AXES];
      for (int a = 0; a < modes.length; a++) {
        boolean repeated = a > 0 && isSame(shape.axis(a), shape.axis(a - 1));
        modes[a] = repeated ? modes[a - 1] : AxisModes.of(shape.axis(a));
      }
    }
    if (basis == null || basis.stencil() != stencil) {
      basis = new ModalBasis(stencil, modes);
    }
    return basis;
  }

  private static boolean isSame(Axis first, Axis second) {
    return Arrays.equals(first.mass(), second.mass())
        && Arrays.equals(first.stiffness(), second.stiffness())
        && Arrays.equals(first.graph().columns(), second.graph().columns());
  }

  synchronized void report(StallException stall) {
    if (!reported) {
      reported = true;
      notices.accept(
          "The direct solver took over from the fast one, because " + stall.getMessage() + ".");
    }
  }
}
