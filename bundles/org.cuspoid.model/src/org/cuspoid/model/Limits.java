package org.cuspoid.model;

/** The largest study that is accepted. Formulas, grids and meshes have limits of their own. */
public final class Limits {
  /** The highest n of a type A_n. */
  public static final int ORDER = 30;

  /** The most parameters, or definitions, in a problem. */
  public static final int PARAMETERS = 200;

  /** The most unknowns of a potential. */
  public static final int UNKNOWNS = 500;

  /** The most steps in a workflow. */
  public static final int STEPS = 1000;

  /** The most cases in a sweep. */
  public static final int CASES = 100_000;

  private Limits() {}
}
