package org.cuspoid.study.internal.store;

/** Cells of comma-separated files, after RFC 4180. */
public final class Csv {
  private Csv() {}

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
