package org.cuspoid.figure.internal.plots;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuspoid.figure.internal.chart.Axis;
import org.cuspoid.figure.internal.chart.Projection;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.study.result.CurveResult;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StudyResult;

/** The three-parameter figure of a result: its singular curves and the points on them. */
public final class SpaceViews {
  /** A close-up must shrink some axis to less than this share. */
  private static final double CLOSE = 0.4;

  private SpaceViews() {}

  /** Returns the figure in the first three varied parameters, if there are so many. */
  public static Optional<Projection> whole(StudyResult result) {
    Findings all = Findings.of(result);
    List<CurveResult> curves = new ArrayList<>();
    Set<String> varied = new HashSet<>();
    for (CurveResult curve : all.curves()) {
      if (curve.vary().size() > 1) {
        curves.add(curve);
        varied.addAll(curve.vary());
      }
    }
    if (varied.size() < 3) {
      return Optional.empty();
    }
    List<PointResult> points = new ArrayList<>();
    for (PointResult point : all.along(curves).points()) {
      if (point.type().order() != 2) {
        points.add(point);
      }
    }
    return Optional.of(project(new Findings(all.parameters(), curves, points), all));
  }

  /**
   * Returns a view of the whole, and a second one: a close-up of the curves that vary three or more
   * parameters if they are small in it, otherwise the whole from another side.
   */
  public static List<XyChart> of(StudyResult result) {
    Optional<Projection> found = whole(result);
    if (found.isEmpty()) {
      return List.of();
    }
    Projection whole = found.get();
    Findings all = Findings.of(result);
    List<CurveResult> spatial = new ArrayList<>();
    for (CurveResult curve : all.curves()) {
      if (curve.vary().size() > 2) {
        spatial.add(curve);
      }
    }
    Projection near = project(new Findings(all.parameters(), spatial, List.of()), all);
    boolean small =
        isSmall(near.front().x(), whole.front().x())
            || isSmall(near.front().y(), whole.front().y())
            || isSmall(near.z(), whole.z());
    XyChart second =
        small && !spatial.isEmpty()
            ? whole
                .within(near, "Parameter space, close up")
                .view(Projection.AZIMUTH, Projection.ELEVATION)
            : whole
                .view(Projection.AZIMUTH + Math.PI / 2, Projection.ELEVATION)
                .titled("Parameter space, from the side", "");
    XyChart first = whole.view(Projection.AZIMUTH, Projection.ELEVATION);
    String caption = hidden(all, whole);
    return List.of(first.titled(first.title(), caption), second.titled(second.title(), caption));
  }

  private static String hidden(Findings all, Projection space) {
    Set<String> names = new LinkedHashSet<>();
    for (CurveResult curve : all.curves()) {
      names.addAll(curve.vary());
    }
    names.removeAll(
        List.of(space.front().x().label(), space.front().y().label(), space.z().label()));
    return names.isEmpty() ? "" : "Projected along " + String.join(", ", names) + ".";
  }

  private static Projection project(Findings shown, Findings all) {
    List<Coordinate> axes = all.coordinates();
    return Diagrams.space(shown, axes.get(0), axes.get(1), axes.get(2));
  }

  private static boolean isSmall(Axis part, Axis whole) {
    return part.range().span() < CLOSE * whole.range().span();
  }
}
