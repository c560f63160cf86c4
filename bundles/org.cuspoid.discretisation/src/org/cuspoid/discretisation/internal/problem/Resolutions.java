package org.cuspoid.discretisation.internal.problem;

import java.util.List;
import org.cuspoid.discretisation.Discretisation;

/** An equation on one kind of domain, and the levels at which it can be discretised. */
public interface Resolutions {
  /** Returns the number of levels. */
  int levels();

  /** Returns the number of unknowns of a level, or the largest long if there are more. */
  long unknownsAt(int level);

  /** Makes a level. */
  Discretisation level(int level);

  /** Returns the names of the parts of the boundary. */
  List<String> boundaryNames();
}
