package org.cuspoid.figure.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.plots.FieldPlots;
import org.cuspoid.figure.internal.plots.Styles;
import org.cuspoid.figure.internal.plots.TestPlots;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.singularity.TestValue;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.SweepResult;

/** The tables of a report. */
final class Tables {
  private static final int DIGITS = 10;

  private final Page page;
  private final List<String> parameters;

  /** The largest size of each parameter, and last of max |u|, among the points. */
  private final double[] scales;

  Tables(Page page, List<String> parameters, List<PointResult> points) {
    this.page = page;
    this.parameters = parameters;
    scales = new double[parameters.size() + 1];
    for (PointResult point : points) {
      for (int i = 0; i < scales.length; i++) {
        scales[i] =
            Math.max(
                scales[i],
                i < parameters.size() ? Math.abs(point.parameters()[i]) : point.measures().max());
      }
    }
  }

  /** Returns a point's parameters in one line. */
  String place(PointResult point) {
    StringJoiner place = new StringJoiner(", ");
    for (int i = 0; i < parameters.size(); i++) {
      place.add(parameters.get(i) + " = " + beside(point.parameters()[i], scales[i], DIGITS));
    }
    return point.grid().isEmpty() ? place.toString() : place + " on " + point.grid();
  }

  /** Lists the state and jets of a potential. */
  void unknowns(PointResult point) {
    List<String> headings = new ArrayList<>(List.of("Unknown", "#Value"));
    for (String jet : FieldPlots.jetNames(point)) {
      headings.add("#" + jet);
    }
    page.beginTable(headings);
    for (int i = 0; i < point.state().fields().size(); i++) {
      page.raw("<tr>").element("td", point.state().fields().get(i));
      page.element(
          "td class=n", beside(point.state().values()[i][0], scales[parameters.size()], DIGITS));
      for (Snapshot jet : point.jets()) {
        page.element("td class=n", beside(jet.values()[i][0], 1, 7));
      }
    }
    page.endTable();
  }

  /** Gives one digit of a value that is mere rounding beside others of its kind. */
  private static String beside(double value, double scale, int digits) {
    return Numbers.significant(value, Math.abs(value) < 1e-13 * scale ? 1 : digits);
  }

  /** Returns a point's type in words, such as A3 cusp (+). */
  static String type(PointResult point) {
    Singularity type = point.type();
    boolean named = type.order() > 0 && !type.commonName().equals(type.label());
    String name = named ? type.label() + " " + type.commonName() : type.commonName();
    if (point.signature() != 0) {
      name += point.signature() > 0 ? " (+)" : " (−)";
    }
    if (type.family() == Singularity.Family.DEGENERATE) {
      name = "degenerate, kernel of dimension " + point.kernelDimension();
    }
    return point.branchPoint() ? name + ", branch point" : name;
  }

  static String doubt(PointResult point) {
    return switch (point.trust()) {
      case SOUND -> "";
      case CLOSE_VERDICT -> "close verdict";
      case TOLERANCE_MISSED -> "tolerance missed";
      case ARTEFACT -> "artefact of the grid";
    };
  }

  /** Lists points; the first {@code linked} have sections of their own. */
  void points(List<PointResult> points, int linked) {
    page.beginTable(
        headings(List.of("Point", "Type"), "#max |u|", "#Unstable", "Grid", "#Residual", ""));
    for (int i = 0; i < points.size(); i++) {
      PointResult point = points.get(i);
      page.raw("<tr><td>").element(i < linked ? "a href=#point" + i : "span", point.id());
      page.element("td", type(point));
      parameters(point);
      page.element("td class=n", beside(point.measures().max(), scales[parameters.size()], 7));
      page.element("td class=n", Integer.toString(point.unstableModes()));
      page.element("td", point.grid());
      number(point.residual(), 1);
      page.element("td class=warning", doubt(point));
    }
    page.endTable();
  }

  void tests(List<TestValue> tests) {
    page.beginTable(List.of("Test", "#Value", "#Noise", "Verdict"));
    for (TestValue test : tests) {
      page.raw("<tr>").element("td", TestPlots.name(test));
      number(test.value(), test.vanishes() ? 2 : 7);
      number(test.noise(), 2);
      String verdict = test.vanishes() ? "vanishes" : "does not vanish";
      page.element(
          test.isClose() ? "td class=warning" : "td",
          test.isClose() ? verdict + " (close)" : verdict);
    }
    page.endTable();
  }

  void curves(List<CurveResult> curves) {
    page.beginTable(List.of("Curve", "Of", "Varies", "Grid", "#Samples", "Ends"));
    for (CurveResult curve : curves) {
      Set<String> ends = new LinkedHashSet<>();
      boolean cutShort = curve.ends().isEmpty();
      for (CurveEnd end : curve.ends()) {
        ends.add(end.detail().isEmpty() ? end.reason().label() : end.detail());
        cutShort |= end.reason().compareTo(CurveEnd.Reason.STEPS) >= 0;
      }
      page.raw("<tr>").element("td", curve.id()).element("td", Styles.name(curve));
      page.element("td", String.join(", ", curve.vary())).element("td", curve.grid());
      page.element("td class=n", Integer.toString(curve.samples().size()));
      page.element(
          cutShort ? "td class=\"long warning\"" : "td class=long",
          ends.isEmpty() ? "unfinished" : String.join("; ", ends));
    }
    page.endTable();
  }

  void convergence(Convergence convergence) {
    page.beginTable(headings(List.of("Grid")));
    for (Convergence.Rung level : convergence.rungs()) {
      page.raw("<tr>").element("td", level.grid());
      numbers(level.parameters());
    }
    if (convergence.limit().isPresent()) {
      page.raw("<tr class=total>").element("td", "extrapolated");
      numbers(convergence.limit().get());
    }
    page.endTable();
  }

  void sweep(SweepResult sweep) {
    List<String> leading = new ArrayList<>(List.of("#Case"));
    for (String name : sweep.swept()) {
      leading.add("#swept " + name);
    }
    leading.add("Type");
    page.beginTable(headings(leading, "#max |u|", "Grid", ""));
    for (SweepResult.Case run : sweep.cases()) {
      for (PointResult point : run.points()) {
        beginCase(run).element("td", type(point));
        parameters(point);
        number(point.measures().max(), 7);
        page.element("td", point.grid()).element("td class=warning", doubt(point));
      }
      if (run.points().isEmpty() || !run.failures().isEmpty()) {
        String outcome =
            run.failures().isEmpty() ? "no point" : "failed: " + String.join(" ", run.failures());
        beginCase(run)
            .element("td class=\"long warning\" colspan=" + (parameters.size() + 4), outcome);
      }
    }
    page.endTable();
  }

  private Page beginCase(SweepResult.Case run) {
    page.raw("<tr>").element("td class=n", Integer.toString(run.number()));
    numbers(run.values());
    return page;
  }

  private void parameters(PointResult point) {
    for (int i = 0; i < parameters.size(); i++) {
      page.raw("<td class=n>").raw(beside(point.parameters()[i], scales[i], DIGITS));
      if (point.errorEstimate().isPresent() && point.errorEstimate().get()[i] > 0) {
        page.element("small", "± " + Numbers.rounded(point.errorEstimate().get()[i], 2));
      }
    }
  }

  private void numbers(double[] values) {
    for (double value : values) {
      number(value, DIGITS);
    }
  }

  private void number(double value, int digits) {
    page.element("td class=n", Numbers.significant(value, digits));
  }

  private List<String> headings(List<String> leading, String... trailing) {
    List<String> headings = new ArrayList<>(leading);
    for (String name : parameters) {
      headings.add("#" + name);
    }
    Collections.addAll(headings, trailing);
    return headings;
  }
}
