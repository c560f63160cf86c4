package org.cuspoid.continuation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.cuspoid.continuation.provisional.Metric;
import org.cuspoid.linalg.provisional.Vectors;
import org.cuspoid.singularity.Energy;
import org.cuspoid.singularity.provisional.DefiningSystem;
import org.cuspoid.singularity.provisional.Jets;
import org.cuspoid.singularity.provisional.Linearised;
import org.cuspoid.singularity.provisional.Position;
import org.cuspoid.singularity.provisional.Reduction;
import org.cuspoid.singularity.provisional.Reduction.Response;
import org.cuspoid.singularity.provisional.Uncertainty;

/** Evaluates the scalar equations that a defining system adds to G = 0. */
final class Conditions {
  private Conditions() {}

  /**
   * An equation.
   *
   * @param unit the factor that gives it the units of a force on a mode
   * @param noise bounds the rounding error of its value
   */
  record Condition(Linearised equation, double unit, DoubleSupplier noise) {
    double scaledNoise() {
      return unit * noise.getAsDouble();
    }
  }

  static List<Condition> of(DefiningSystem system, Reduction reduction, int[] free, Metric metric) {
    List<Condition> conditions = new ArrayList<>();
    Uncertainty exact =
        new Uncertainty(0, new double[metric.widths().length], Uncertainty.ROUNDING);
    for (double[] direction : directions(system.kernel(), reduction.width())) {
      Jets jets = reduction.jets(direction);
      double stride = metric.stride(jets.jet(1));
      List<Linearised> terms = jets.linearised(system.order() - 1, free);
      for (int j = 1; j <= terms.size(); j++) {
        int power = j;
        conditions.add(
            new Condition(terms.get(j - 1), Math.pow(stride, j), () -> jets.noise(power, exact)));
      }
    }
    system
        .branchParameter()
        .ifPresent(q -> conditions.addAll(forces(system.kernel(), q, reduction, free, metric)));
    return conditions;
  }

  /** A quadratic form vanishes if it does along the axes and their bisectors. */
  private static List<double[]> directions(int kernel, int width) {
    List<double[]> directions = new ArrayList<>();
    for (int i = 0; i < kernel; i++) {
      for (int j = i; j < kernel; j++) {
        double[] sum = Vectors.plus(Vectors.axis(width, i), 1, Vectors.axis(width, j));
        directions.add(Vectors.times(1 / Vectors.norm(sum), sum));
      }
    }
    return directions;
  }

  /** The force wᵀ ∂G/∂q of the branch parameter on each mode w of the kernel. */
  private static List<Condition> forces(
      int kernel, int parameter, Reduction reduction, int[] free, Metric metric) {
    Energy energy = reduction.energy();
    Position position = reduction.position();
    double width = metric.widths()[parameter];
    double[] force = energy.parameterSeries(position.atRest(), 0, new int[] {parameter})[0][0];
    Response response = reduction.respond(Vectors.times(width, force));
    Position drift =
        new Position(response.variation(), metric.alongParameter(parameter).parameters());
    double[][][] series = energy.parameterSeries(position.along(drift), 1, free);
    List<Condition> forces = new ArrayList<>();
    for (int i = 0; i < kernel; i++) {
      double[] mode = reduction.mode(i).variation();
      // The mixed second derivative of G along the drift and the mode, by polarisation.
      Position across = metric.alongMode(mode);
      double[] ahead = energy.gradientSeries(position.along(drift.plus(1, across)), 2)[2];
      double[] behind = energy.gradientSeries(position.along(drift.plus(-1, across)), 2)[2];
      double[] byState = Vectors.times(0.5 / metric.stride(mode), Vectors.plus(ahead, -1, behind));
      double[] byParameter =
          Arrays.stream(series).mapToDouble(each -> Vectors.dot(mode, each[1])).toArray();
      forces.add(
          new Condition(new Linearised(response.reduced()[i], byState, byParameter), 1, () -> 0));
    }
    return forces;
  }
}
