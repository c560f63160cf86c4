package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cuspoid.discretisation.Snapshot;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.Marker;
import org.cuspoid.figure.internal.chart.Numbers;
import org.cuspoid.figure.internal.chart.Range;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.study.internal.store.DistinctPoints;
import org.cuspoid.study.result.Convergence;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;
import org.cuspoid.study.result.SweepResult;

/** Chooses the figures that tell a result's story, for the report and for export. */
public final class Gallery {
  private static final int FEW_FAMILIES = 2;
  private static final double SETTLED = 1e-9;
  private static final int MOST_TESTS = 3;
  private static final int MOST_REFINEMENTS = 3;

  private Gallery() {}

  /** Returns the diagrams, tests, slice, convergence and sweep of one step. */
  public static List<XyChart> of(StudyResult result, StepResult step) {
    List<XyChart> charts = new ArrayList<>();
    List<PointResult> known = new ArrayList<>(step.points());
    for (StepResult other : result.steps()) {
      known.addAll(other == step ? List.of() : other.points());
    }
    Findings findings = new Findings(result.parameters(), step.curves(), known);
    List<List<CurveResult>> families = families(step.curves());
    for (List<CurveResult> family : families) {
      XyChart chart = diagram(findings.along(family));
      // A search follows the faces of its box, where most curves lead to nothing.
      if (families.size() <= FEW_FAMILIES
          || !chart.markers().isEmpty()
          || family == families.getLast()) {
        charts.add(chart);
      }
    }
    Optional<XyChart> slice = SlicePlot.of(result.parameters(), step);
    if (slice.isPresent()) {
      charts.add(slice.get());
    } else {
      charts.addAll(tests(findings));
    }
    int refinements = 0;
    for (Convergence refinement : step.convergence().reversed()) {
      if (showsMoreThanRounding(refinement) && refinements++ < MOST_REFINEMENTS) {
        charts.add(ConvergencePlot.of(result.parameters(), refinement));
      }
    }
    for (SweepResult sweep : result.sweeps()) {
      if (sweep.id().equals(step.id()) && !sweep.cases().isEmpty()) {
        charts.add(SweepPlot.of(result.parameters(), sweep));
      }
    }
    return charts;
  }

  /** Returns the distinct points without the coarser levels of refinements, the rarest first. */
  public static List<PointResult> principalPoints(StudyResult result) {
    List<PointResult> points = new ArrayList<>();
    List<PointResult> distinct = DistinctPoints.of(result.steps());
    for (PointResult point : distinct) {
      if (!isCoarserLevel(result, point)) {
        points.add(point);
      }
    }
    points.sort((a, b) -> rank(b) - rank(a));
    return points;
  }

  /** Returns the state and the first two jets of a point, each for every field. */
  public static List<Figure> fields(PointResult point) {
    List<Figure> figures =
        new ArrayList<>(FieldPlots.of(point.state(), "", Cut.telling(point.state())));
    List<String> names = FieldPlots.jetNames(point);
    for (int k = 0; k < Math.min(2, names.size()); k++) {
      Snapshot jet = point.jets().get(k);
      figures.addAll(FieldPlots.of(jet, names.get(k), Cut.telling(jet)));
    }
    return figures;
  }

  private static boolean showsMoreThanRounding(Convergence refinement) {
    List<Convergence.Rung> levels = refinement.rungs();
    for (int p = 0; levels.size() > 2 && p < levels.getFirst().parameters().length; p++) {
      double finest = levels.getLast().parameters()[p];
      if (Math.abs(levels.getFirst().parameters()[p] - finest) > SETTLED * Math.abs(finest)
          && Math.abs(finest) > Math.abs(levels.get(levels.size() - 2).parameters()[p] - finest)) {
        return true;
      }
    }
    return levels.size() > 2 && refinement.order().isPresent();
  }

  /** Of two points of one order, the one that was refined matters more. */
  private static int rank(PointResult point) {
    return 2 * point.type().order() + (point.errorEstimate().isPresent() ? 1 : 0);
  }

  private static boolean isCoarserLevel(StudyResult result, PointResult point) {
    boolean found = false;
    for (StepResult step : result.steps()) {
      for (Convergence refinement : step.convergence()) {
        if (refinement.point().equals(point.id())) {
          return false;
        }
        for (Convergence.Rung coarser : refinement.rungs()) {
          found |=
              coarser.grid().equals(point.grid())
                  && Arrays.equals(coarser.parameters(), point.parameters());
        }
      }
    }
    return found;
  }

  /** Groups curves by the parameters that they vary, the fewest first. */
  private static List<List<CurveResult>> families(List<CurveResult> curves) {
    Map<String, List<CurveResult>> families = new TreeMap<>();
    for (CurveResult curve : curves) {
      if (curve.samples().size() > 1) {
        String key = (char) curve.vary().size() + new TreeSet<>(curve.vary()).toString();
        families.putIfAbsent(key, new ArrayList<>());
        families.get(key).add(curve);
      }
    }
    return new ArrayList<>(families.values());
  }

  private static XyChart diagram(Findings family) {
    CurveResult first = family.curves().get(0);
    List<Coordinate> axes =
        new Findings(family.parameters(), family.curves(), List.of()).coordinates();
    Coordinate x = axes.get(0);
    Coordinate y = axes.get(Math.max(1, first.vary().size() - 1));
    StringJoiner held = new StringJoiner(", ", "At ", ". ").setEmptyValue("");
    StringJoiner hidden = new StringJoiner(", ", "Projected along ", ".").setEmptyValue("");
    for (Coordinate other : axes) {
      if (other instanceof Coordinate.Parameter && other != x && other != y) {
        Range range = Range.EMPTY;
        for (CurveResult curve : family.curves()) {
          range = range.including(Diagrams.values(curve, other));
        }
        if (range.isResolved()) {
          hidden.add(other.label());
        } else {
          held.add(other.label() + " = " + Numbers.rounded(range.low(), 7));
        }
      }
    }
    Set<String> names = new LinkedHashSet<>();
    for (CurveResult curve : family.curves()) {
      names.add(Styles.name(curve));
    }
    String title =
        (family.curves().size() == 1 ? "Curve of " : "Curves of ") + String.join(" and ", names);
    return Diagrams.plane(family, x, y).titled(title, (held.toString() + hidden).strip());
  }

  /**
   * Returns the tests along the curves of the highest order, those with the most roots, or else
   * one.
   */
  private static List<XyChart> tests(Findings findings) {
    int highest = 0;
    for (CurveResult curve : findings.curves()) {
      highest = Math.max(highest, curve.branchPoints() ? 0 : curve.type().order());
    }
    List<XyChart> charts = new ArrayList<>();
    for (CurveResult curve : findings.curves()) {
      if (curve.type().order() == highest) {
        TestPlots.test(findings, curve).ifPresent(charts::add);
      }
    }
    charts.sort((a, b) -> roots(b) - roots(a));
    int count = Math.min(MOST_TESTS, charts.size());
    while (count > 1 && roots(charts.get(count - 1)) == 0) {
      count--;
    }
    return charts.subList(0, count);
  }

  private static int roots(XyChart test) {
    int roots = 0;
    for (Marker marker : test.markers()) {
      roots += Math.abs(marker.y()) < 1e-6 * test.y().range().span() ? 1 : 0;
    }
    return roots;
  }
}
