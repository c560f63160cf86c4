import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.cuspoid.formula.Input;
import org.cuspoid.formula.Output;
import org.cuspoid.formula.Program;
import org.cuspoid.formula.Scope;

/** Times the Taylor series of the main example's source, beside Commons Math's. */
public final class SeriesKernel {
  private static final int POINTS = 100_000;
  private static final int ORDER = 4;
  private static final int REPEATS = 200;
  private static final double L1 = 7.93;
  private static final double L2 = 0.123;
  private static final double L3 = 0.635;

  private SeriesKernel() {}

  /** Prints the least processor time per point of each. */
  public static void main(String[] args) {
    Random random = new Random(1);
    double[][] u = {random.doubles(POINTS).toArray(), random.doubles(POINTS).toArray()};
    Scope scope = new Scope(List.of("u", "l1", "l2", "l3"), Map.of());
    Program program = new Program(List.of(scope.parse("l1*exp(u/(1+l2*u))+l3*sin(l1*u)")));
    Input[] inputs = {Input.of(u), Input.uniform(L1), Input.uniform(L2), Input.uniform(L3)};
    double[][] ours = new double[ORDER + 1][POINTS];
    double[][] theirs = new double[ORDER + 1][POINTS];
    report("Cuspoid", () -> program.evaluate(inputs, ORDER, 0, POINTS, Output.into(ours)));
    report("DerivativeStructure", () -> library(u, theirs));
    for (int i = 0; i < POINTS; i++) {
      if (!(Math.abs(ours[ORDER][i] - theirs[ORDER][i]) < 1e-10)) {
        throw new IllegalStateException("The series differ at point " + i);
      }
    }
  }

  private static void library(double[][] u, double[][] series) {
    for (int i = 0; i < POINTS; i++) {
      DerivativeStructure x = new DerivativeStructure(1, ORDER, u[0][i], u[1][i], 0, 0, 0);
      DerivativeStructure growth = x.divide(x.multiply(L2).add(1)).exp().multiply(L1);
      double[] derivatives = growth.add(x.multiply(L1).sin().multiply(L3)).getAllDerivatives();
      double factorial = 1;
      for (int k = 0; k <= ORDER; k++) {
        series[k][i] = derivatives[k] / factorial;
        factorial *= k + 1;
      }
    }
  }

  private static void report(String name, Runnable work) {
    long least = Long.MAX_VALUE;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.run();
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    System.out.printf(Locale.ROOT, "%s: %.0f ns per point%n", name, (double) least / POINTS);
  }
}
