package org.cuspoid.study.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.CurveSample;
import org.cuspoid.study.result.Measures;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StudyResult;

/** Curves in the fixed columns of AUTO-07p's b.* files, a branch for each. */
public final class AutoBranches {
  private static final int BRANCH_POINT = 1;
  private static final int FOLD = 2;
  private static final int CUSP_ON_FOLD_CURVE = -22;
  private static final int USER_POINT = -4;
  private static final int END = 9;
  private static final int FAILED_END = -9;

  /** AUTO's counters start again at 1 after this. */
  private static final int LARGEST_COUNT = 9999;

  private final List<String> parameters;
  private final Map<String, PointResult> points = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private int labels;

  private AutoBranches(StudyResult result) {
    parameters = result.parameters();
    result.steps().forEach(step -> step.points().forEach(point -> points.put(point.id(), point)));
  }

  /** Returns the file for some curves of a result. */
  public static String text(StudyResult result, List<CurveResult> curves) {
    AutoBranches file = new AutoBranches(result);
    for (int i = 0; i < curves.size(); i++) {
      if (!curves.get(i).samples().isEmpty()) {
        file.branch(i % LARGEST_COUNT + 1, curves.get(i));
      }
    }
    return file.text.toString();
  }

  private void branch(int number, CurveResult curve) {
    Set<String> names = new LinkedHashSet<>(curve.vary());
    names.addAll(parameters);
    int[] order = names.stream().mapToInt(parameters::indexOf).toArray();
    List<CurveSample> samples = curve.samples();
    List<List<Double>> rows = samples.stream().map(sample -> row(sample, order)).toList();
    text.append("   0");
    for (int column = 0; column < 2; column++) {
      int index = column;
      List<Double> values = rows.stream().map(row -> row.get(index)).toList();
      append(" %11.4E %11.4E", Collections.min(values), Collections.max(values));
    }
    text.append("\n   0\n   0    PT  TY  LAB");
    List<String> headings = new ArrayList<>(Arrays.stream(order).mapToObj(this::heading).toList());
    headings.addAll(1, List.of("L2-NORM", "MAX |U|", "MEAN U"));
    headings.forEach(heading -> append("  %-17s", heading));
    for (int i = 0; i < samples.size(); i++) {
      // A negative point number says that the step which led to the point is stable.
      int unstable =
          samples.get(i).unstableModes() + samples.get(Math.max(0, i - 1)).unstableModes();
      int count = i % LARGEST_COUNT + 1;
      int type = type(curve, i);
      int label = type == 0 ? 0 : labels++ % LARGEST_COUNT + 1;
      append("\n%4d%6d%4d%5d", number, unstable == 0 ? -count : count, type, label);
      rows.get(i).forEach(value -> append("%19.10E", value));
    }
    text.append('\n');
  }

  private static List<Double> row(CurveSample sample, int[] order) {
    List<Double> row =
        new ArrayList<>(Arrays.stream(order).mapToObj(p -> sample.parameters()[p]).toList());
    Measures measures = sample.measures();
    row.addAll(1, List.of(measures.norm(), measures.max(), measures.mean()));
    return row;
  }

  /** Points that AUTO has no name for are marked as points that the user asked for. */
  private int type(CurveResult curve, int index) {
    PointResult point = points.get(curve.samples().get(index).point().orElse(null));
    if (point != null) {
      if (point.branchPoint() && !curve.branchPoints()) {
        return BRANCH_POINT;
      }
      return switch (curve.type().label() + " " + point.type().label()) {
        case "A1 A2" -> FOLD;
        case "A2 A3" -> CUSP_ON_FOLD_CURVE;
        default -> USER_POINT;
      };
    }
    if (index > 0 && index < curve.samples().size() - 1) {
      return 0;
    }
    List<CurveEnd> ends = curve.ends();
    boolean failed =
        !ends.isEmpty()
            && (index == 0 ? ends.getFirst() : ends.getLast()).reason() == CurveEnd.Reason.FAILED;
    return failed ? FAILED_END : END;
  }

  private String heading(int parameter) {
    String name = parameters.get(parameter);
    return name.matches("\\w{1,17}") ? name : "PAR(" + (parameter + 1) + ")";
  }

  private void append(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values));
  }
}
