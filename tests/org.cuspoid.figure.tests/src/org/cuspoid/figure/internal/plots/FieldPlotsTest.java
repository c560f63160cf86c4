package org.cuspoid.figure.internal.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cuspoid.discretisation.Geometry;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.figure.Examples;
import org.cuspoid.figure.internal.chart.ColourMap;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldPlotsTest {
  private static HeatMap map(Snapshot snapshot, Cut cut) {
    return (HeatMap) FieldPlots.of(snapshot, "", cut).get(0);
  }

  /** Returns x + 2y + 4z on the unit simplex, as one cell. */
  private static Snapshot onSimplex(int dimension, int degree) {
    List<double[]> nodes = new ArrayList<>();
    for (int corner = 0; corner <= dimension; corner++) {
      nodes.add(
          Arrays.copyOfRange(
              new double[] {0, 0, 0, 1, 0, 0, 0}, 4 - corner, 4 - corner + dimension));
    }
    int[][] edges = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};
    for (int e = 0; degree == 2 && e < 3 * (dimension - 1); e++) {
      double[] a = nodes.get(edges[e][0]);
      double[] b = nodes.get(edges[e][1]);
      nodes.add(IntStream.range(0, dimension).mapToDouble(k -> (a[k] + b[k]) / 2).toArray());
    }
    double[] values =
        nodes.stream()
            .mapToDouble(p -> p[0] + 2 * p[1] + (dimension == 3 ? 4 * p[2] : 0))
            .toArray();
    int[][] cells = {IntStream.range(0, nodes.size()).toArray()};
    Geometry mesh = new Geometry.Simplices(nodes.toArray(new double[0][]), cells, degree);
    return new Snapshot(mesh, List.of("u"), new double[][] {values});
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void cutsOfAGridReproducePolynomialsOfItsDegree(int axis) {
    ToDoubleFunction<double[]> cubic = p -> p[0] * p[0] * p[0] + 2 * p[1] * p[1] * p[2] - p[2];
    double[][] places = {{0.4, 0.15, 0.8}, {0.15, 0.4, 0.8}, {0.15, 0.8, 0.4}};
    HeatMap map = map(Examples.onGrid(3, 7, 3, cubic), new Cut(axis, 0.4));
    assertEquals(cubic.applyAsDouble(places[axis]), map.valueAt(0.15, 0.8).orElseThrow(), 1e-12);
    assertEquals(OptionalDouble.empty(), map.valueAt(1.1, 0.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void meshesAreCoveredWithoutHolesAndNotBeyond(int degree) {
    for (double level : new double[] {0, 0.2, 0.5, 0.7}) {
      HeatMap map = map(onSimplex(level == 0 ? 2 : 3, degree), new Cut(2, level));
      for (double x = 0.013; x < 1; x += 0.05) {
        for (double y = 0.021; y < 1; y += 0.05) {
          double expected = x + y + level < 1 ? x + 2 * y + 4 * level : Double.NaN;
          assertEquals(expected, map.valueAt(x, y).orElse(Double.NaN), 1e-9);
        }
      }
    }
  }

  @Test
  void rasterHasYUpwardsAndIsClearOutsideTheDomain() {
    int[] pixels = map(onSimplex(2, 1), Cut.MIDDLE).raster(4, 4);
    assertEquals(0, pixels[3]);
    assertEquals(0xff, pixels[12] >>> 24);
  }

  @Test
  void fieldOfBothSignsHasZeroInTheMiddleOfItsColours() {
    HeatMap map = map(Examples.onGrid(2, 3, 1, p -> 3 * p[0] - 1), Cut.MIDDLE);
    assertEquals(ColourMap.DIVERGING, map.colours());
    assertEquals(new Range(-2, 2), map.bar().range());
  }

  @Test
  void oddModeIsNotShownOnThePlaneWhereItVanishes() {
    Snapshot odd = Examples.onGrid(3, 5, 1, p -> Math.sin(2 * Math.PI * p[2]));
    assertEquals(new Cut(2, 0.25), Cut.telling(odd));
  }
}
