package org.cuspoid.study.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.Measures;

/** The samples of a curve as CSV, with every digit, so that they read back exactly. */
public final class CurveTable {
  static final String FOLDER = "curves/";

  private static final String FIRST = "sample";
  private static final String LAST = ",uMax,uNorm,uMean,unstableModes,test,eigenvalue,point";

  private CurveTable() {}

  /** Returns the file of a curve. */
  public static String text(List<String> parameters, CurveResult curve) {
    StringBuilder csv = new StringBuilder(FIRST);
    csv.append(Csv.parameterHeadings(parameters, FIRST + LAST)).append(LAST).append('\n');
    int index = 0;
    for (CurveSample sample : curve.samples()) {
      csv.append(index++);
      for (double value : sample.parameters()) {
        csv.append(',').append(value);
      }
      Measures measures = sample.measures();
      csv.append(',').append(measures.max()).append(',').append(measures.norm());
      csv.append(',').append(measures.mean()).append(',').append(sample.unstableModes());
      csv.append(',').append(cell(sample.test())).append(',').append(cell(sample.eigenvalue()));
      csv.append(',').append(Csv.text(sample.point().orElse(""))).append('\n');
    }
    return csv.toString();
  }

  /** Reads the samples, taking their points' ids and their states from maps by sample index. */
  static List<CurveSample> samples(
      String csv, int parameterCount, Map<Integer, String> points, Map<Integer, Snapshot> states) {
    List<CurveSample> samples = new ArrayList<>();
    String[] lines = csv.split("\n");
    for (int i = 0; i + 1 < lines.length; i++) {
      String[] cells = lines[i + 1].split(",", -1);
      double[] numbers = new double[parameterCount + 3];
      Arrays.setAll(numbers, k -> Double.parseDouble(cells[k + 1]));
      int next = parameterCount;
      samples.add(
          new CurveSample(
              Arrays.copyOf(numbers, parameterCount),
              new Measures(numbers[next], numbers[next + 1], numbers[next + 2]),
              Integer.parseInt(cells[next + 4]),
              optional(cells[next + 5]),
              optional(cells[next + 6]),
              Optional.ofNullable(points.get(i)),
              Optional.ofNullable(states.get(i))));
    }
    return List.copyOf(samples);
  }

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? Double.toString(value.getAsDouble()) : "";
  }

  private static OptionalDouble optional(String cell) {
    return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
  }
}
