package org.cuspoid.figure.internal.render;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.chart.XyChart;
import org.cuspoid.figure.internal.plots.Gallery;
import org.cuspoid.figure.internal.plots.SpaceViews;
import org.cuspoid.study.internal.store.Content;
import org.cuspoid.study.internal.store.FileNames;
import org.cuspoid.study.result.PointResult;
import org.cuspoid.study.result.StepResult;
import org.cuspoid.study.result.StudyResult;

/** The files that a figure can be saved as. */
public enum FigureFormat {
  SVG,
  PNG,
  CSV;

  private static final int WIDTH = 560;
  private static final int MOST_POINTS = 25;

  /** Returns the ending of a file's name, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the file, with a picture as wide as the text of a page. */
  public byte[] bytes(Figure figure) throws IOException {
    int height = figure instanceof XyChart chart && !chart.framed() ? 520 : 420;
    int width = figure instanceof HeatMap ? 480 : WIDTH;
    return switch (this) {
      case SVG -> Svg.of(figure, width, height, 2).getBytes(StandardCharsets.UTF_8);
      case CSV -> FigureTable.of(figure).getBytes(StandardCharsets.UTF_8);
      case PNG -> png(figure, width, height);
    };
  }

  /** Returns the report's figures and the fields of its chief points, by safe file names. */
  public Map<String, Content> files(StudyResult result) {
    Map<String, Content> files = new LinkedHashMap<>();
    if (this != CSV) {
      add(files, "overview", SpaceViews.of(result));
    } else {
      SpaceViews.whole(result)
          .ifPresent(
              space ->
                  files.put("overview-parameter-space.csv", Content.of(FigureTable.of(space))));
    }
    for (StepResult step : result.steps()) {
      add(files, step.id(), Gallery.of(result, step));
    }
    List<PointResult> points = Gallery.principalPoints(result);
    for (PointResult point : points.subList(0, Math.min(MOST_POINTS, points.size()))) {
      add(files, point.id(), Gallery.fields(point));
    }
    return files;
  }

  private void add(Map<String, Content> files, String owner, List<? extends Figure> figures) {
    for (Figure figure : figures) {
      String words =
          figure.title().replace("α", "alpha").replaceAll("\\W+", "-").replaceAll("-$", "");
      String name =
          FileNames.stem(owner + "-" + words.toLowerCase(Locale.ROOT)) + "." + extension();
      FileNames.putApart(files, name, out -> out.write(bytes(figure)));
    }
  }

  private static byte[] png(Figure figure, int width, int height) throws IOException {
    try {
      return Png.of(figure, width, height);
    } catch (LinkageError | InternalError e) {
      throw new IOException(
          "This Java cannot draw text. Install fontconfig and a font, or save as SVG.", e);
    }
  }
}
