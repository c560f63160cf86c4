package org.cuspoid.continuation.provisional;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cuspoid.singularity.provisional.Position;

/** Interpolates from one resolution of a problem to another. */
public interface Transfer {
  /** Interpolates a state, whose boundary values count. */
  Position position(Position position);

  /** Interpolates a variation of the state at a position. */
  double[] variation(double[] variation, Position where);

  /** Interpolates a direction at a position. */
  default Position direction(Position direction, Position where) {
    return new Position(variation(direction.state(), where), direction.parameters());
  }

  /** Interpolates a root, which then solves its system only roughly. */
  default Root root(Root root) {
    Position where = root.position();
    UnaryOperator<double[][]> all =
        modes -> Arrays.stream(modes).map(mode -> variation(mode, where)).toArray(double[][]::new);
    Bordering modes = root.bordering();
    return root.at(
        position(where),
        new Bordering(all.apply(modes.vectors()), all.apply(modes.phaseConditions())));
  }
}
