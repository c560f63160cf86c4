package org.cuspoid.study.internal.store;

import java.util.List;

/** Cells of comma-separated files, after RFC 4180. */
public final class Csv {
  private Csv() {}

  /** Returns the headings of parameters, each after a comma and apart from the other columns'. */
  static String parameterHeadings(List<String> parameters, String otherHeadings) {
    List<String> taken = List.of(otherHeadings.split(","));
    StringBuilder headings = new StringBuilder();
    for (String name : parameters) {
      headings.append(',').append(text(taken.contains(name) ? "parameter " + name : name));
    }
    return headings.toString();
  }

  /** Returns a cell on one line that a spreadsheet shows as text and never runs as a formula. */
  public static String text(String text) {
    StringBuilder cell = new StringBuilder();
    for (char c : text.toCharArray()) {
      cell.append(Character.isISOControl(c) ? ' ' : c);
    }
    String start = cell.toString().strip();
    if (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0) {
      cell.insert(0, '\'');
    }
    String plain = cell.toString();
    boolean quoted = plain.contains(",") || plain.contains("\"") || plain.contains(";");
    return quoted ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
  }
}
