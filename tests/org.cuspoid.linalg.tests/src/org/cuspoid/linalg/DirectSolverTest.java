package org.cuspoid.linalg;

import java.util.List;
import org.cuspoid.linalg.Grids.Line;

class DirectSolverTest extends HessianContract {
  @Override
  Hessian hessian(List<Line> lines, double[] diagonal) {
    return Grids.direct(Grids.axes(lines), diagonal);
  }
}
