import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuspoid.linalg.Hessians;
import org.cuspoid.linalg.SparsePattern;

/**
 * DirectLaplacian NODES AXES prints the seconds that the solver of meshes takes, once warm, to
 * order, factor and solve the difference Laplacian. It is told nothing of the grid.
 */
final class DirectLaplacian {
  private static final int WARMING_RUNS = 2;
  private static final int TIMED_RUNS = 3;

  private DirectLaplacian() {}

  public static void main(String[] arguments) {
    int nodes = Integer.parseInt(arguments[0]);
    int axes = Integer.parseInt(arguments[1]);
    int size = (int) Math.pow(nodes, axes);
    List<int[]> edges = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (int stride = 1; stride < size; stride *= nodes) {
        if (row / stride % nodes > 0) {
          edges.add(new int[] {row, row - stride});
        }
      }
    }
    double[] seconds = new double[WARMING_RUNS + TIMED_RUNS];
    Arrays.setAll(seconds, run -> time(SparsePattern.of(size, edges.toArray(int[][]::new)), axes));
    Arrays.sort(seconds, WARMING_RUNS, seconds.length);
    System.out.println(seconds[WARMING_RUNS + TIMED_RUNS / 2]);
  }

  private static double time(SparsePattern pattern, int axes) {
    double[] values = new double[pattern.slotCount()];
    Arrays.fill(values, -1);
    for (int row = 0; row < pattern.size(); row++) {
      values[pattern.slot(row, row)] = 2 * axes;
    }
    double[] ones = new double[pattern.size()];
    Arrays.fill(ones, 1);
    double[] solution = new double[ones.length];
    long start = System.nanoTime();
    Hessians.sparseLumped(pattern, values, ones).border().solve(ones, new double[0], solution);
    double seconds = (System.nanoTime() - start) / 1e9;
    double[] product = new double[ones.length];
    pattern.multiply(values, solution, product);
    if (!Arrays.stream(product).allMatch(entry -> Math.abs(entry - 1) < 1e-8)) {
      throw new IllegalStateException("The solution is wrong");
    }
    return seconds;
  }
}
