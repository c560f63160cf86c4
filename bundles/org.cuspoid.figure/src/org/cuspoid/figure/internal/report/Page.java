package org.cuspoid.figure.internal.report;

import java.util.List;
import org.cuspoid.figure.internal.chart.Figure;
import org.cuspoid.figure.internal.render.Svg;
import org.cuspoid.study.internal.export.Markup;

/** An HTML page under construction. Whatever is passed as text is escaped. */
final class Page {
  private static final double RESOLUTION = 0.55;

  private final StringBuilder html = new StringBuilder();

  /** Appends markup that holds nothing from a study. */
  Page raw(String markup) {
    html.append(markup);
    return this;
  }

  /** Appends an element that holds text; its start tag may carry attributes, as in "td class=n". */
  Page element(String tag, String text) {
    int end = tag.indexOf(' ');
    html.append('<').append(tag).append('>').append(Markup.escaped(text));
    html.append("</").append(tag, 0, end < 0 ? tag.length() : end).append(">\n");
    return this;
  }

  void list(List<String> items) {
    if (!items.isEmpty()) {
      raw("<ul>");
      for (String item : items) {
        element("li", item);
      }
      raw("</ul>\n");
    }
  }

  /** Opens a table. A heading that begins with # is of a column of numbers. */
  void beginTable(List<String> headings) {
    raw("<div class=scroll><table><tr>");
    for (String heading : headings) {
      boolean numeric = heading.startsWith("#");
      element(numeric ? "th class=n" : "th", numeric ? heading.substring(1) : heading);
    }
  }

  void endTable() {
    raw("</table></div>\n");
  }

  /** Opens a part that the reader unfolds. */
  void beginDetails(String summary, boolean open) {
    raw(open ? "<details open>" : "<details>").element("summary", summary);
  }

  /** Opens a row in which figures and tables stand side by side as far as they fit. */
  void beginRow() {
    raw("<div class=row>");
  }

  void endRow() {
    raw("</div>\n");
  }

  void endDetails() {
    raw("</details>\n");
  }

  void figures(List<? extends Figure> figures, int width, int height) {
    for (Figure figure : figures) {
      raw(Svg.of(figure, width, height, RESOLUTION));
    }
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
