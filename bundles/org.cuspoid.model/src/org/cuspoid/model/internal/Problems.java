package org.cuspoid.model.internal;

import java.util.List;
import java.util.Objects;
import org.cuspoid.model.study.Box;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.Problem;

/** What several bundles read off a problem. */
public final class Problems {
  private Problems() {}

  /** Returns the names of the parameters that have one, in order. */
  public static List<String> parameterNames(Problem problem) {
    return problem.getParameters().stream()
        .map(Parameter::getName)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Returns the number of axes of a grid: those of a box, or the radius of a ball. */
  public static int axes(Problem problem) {
    return problem.getDomain() instanceof Box box ? box.getAxes().size() : 1;
  }
}
