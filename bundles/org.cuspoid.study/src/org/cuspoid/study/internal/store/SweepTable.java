package org.cuspoid.study.internal.store;

import java.util.List;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.SweepResult;

/** A sweep as CSV: a row for each point, and one for each case that found none. */
public final class SweepTable {
  static final String PREFIX = "sweep-";

  private static final String FIRST = "case";
  private static final String MIDDLE = ",failure,point,type,grid,trust";
  private static final String LAST = ",uMax,uNorm,uMean,unstableModes";

  private SweepTable() {}

  static String name(SweepResult sweep) {
    return PREFIX + FileNames.distinct(sweep.id()) + ".csv";
  }

  /** Returns the file of a sweep. */
  public static String text(List<String> parameters, SweepResult sweep) {
    StringBuilder csv = new StringBuilder(FIRST);
    sweep.swept().forEach(name -> csv.append(',').append(Csv.text("swept " + name)));
    csv.append(MIDDLE).append(Csv.parameterHeadings(parameters, FIRST + MIDDLE + LAST));
    csv.append(LAST).append('\n');
    for (SweepResult.Case run : sweep.cases()) {
      String start =
          run.number() + cells(run.values()) + "," + Csv.text(String.join(" ", run.failures()));
      for (PointResult point : run.points()) {
        csv.append(start).append(',').append(Csv.text(point.id()));
        csv.append(',').append(point.type().label()).append(',').append(Csv.text(point.grid()));
        csv.append(',').append(JsonOut.label(point.trust())).append(cells(point.parameters()));
        Measures measures = point.measures();
        csv.append(cells(measures.max(), measures.norm(), measures.mean()));
        csv.append(',').append(point.unstableModes()).append('\n');
      }
      if (run.points().isEmpty()) {
        csv.append(start).append(",".repeat(parameters.size() + 8)).append('\n');
      }
    }
    return csv.toString();
  }

  private static String cells(double... values) {
    StringBuilder cells = new StringBuilder();
    for (double value : values) {
      cells.append(',').append(value);
    }
    return cells.toString();
  }
}
