package org.cuspoid.linalg.internal.tensor;

import java.util.function.Consumer;
import org.cuspoid.linalg.Hessian;

/** Chooses the solver for a grid's Hessians, and keeps what they share. */
public final class TensorGrid {
  private final Stencil shape;
  private Assembly assembly;

  /** Keeps the stencil, which the Hessians' own may differ from by factors. */
  public TensorGrid(Stencil shape, Consumer<String> notices) {
    this.shape = shape;
  }

  /** Returns the stiffness plus a diagonal. */
  public Hessian hessian(Stencil stencil, double[] diagonal) {
    return assembly().hessian(stencil, diagonal);
  }

  private synchronized Assembly assembly() {
    if (assembly == null) {
      assembly = new Assembly(shape);
    }
    return assembly;
  }
}
