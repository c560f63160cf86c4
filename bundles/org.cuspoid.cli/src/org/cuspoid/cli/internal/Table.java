package org.cuspoid.cli.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Aligned columns of plain text. A column with a heading and nothing under it is left out. */
final class Table {
  private static final int LINE_WIDTH = 100;
  private static final int LEAST_PLAIN_EXPONENT = -3;
  private static final int GREATEST_PLAIN_EXPONENT = 5;

  private final List<List<String>> rows = new ArrayList<>();

  void row(String... cells) {
    row(List.of(cells));
  }

  void row(List<String> cells) {
    rows.add(cells);
  }

  String text() {
    int[] widths = new int[rows.getFirst().size()];
    for (int column = 0; column < widths.length; column++) {
      for (List<String> row : rows.subList(1, rows.size())) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
      if (widths[column] > 0) {
        widths[column] = Math.max(widths[column], rows.getFirst().get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        if (widths[column] > 0) {
          String cell = row.get(column);
          line.append("  ").append(cell).repeat(' ', widths[column] - cell.length());
        }
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Breaks a note into indented lines, the later ones further in. */
  static String paragraph(String sentence) {
    return wrapped("  ", 4, sentence);
  }

  /** Breaks a sentence into lines: the first begins with the head, the others are indented. */
  static String wrapped(String head, int indent, String sentence) {
    StringBuilder text = new StringBuilder(head);
    int lineStart = 0;
    String gap = "";
    for (String word : sentence.split(" ")) {
      if (text.length() - lineStart + word.length() >= LINE_WIDTH && !gap.isEmpty()) {
        lineStart = text.append('\n').length();
        gap = " ".repeat(indent);
      }
      text.append(gap).append(word);
      gap = " ";
    }
    return text.append('\n').toString();
  }

  /** Rounds to significant digits, in ASCII that any program reads back. */
  static String number(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : "";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
    if (rounded.doubleValue() == value) {
      rounded = rounded.stripTrailingZeros();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= LEAST_PLAIN_EXPONENT && exponent <= Math.min(GREATEST_PLAIN_EXPONENT, digits)
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).round(new MathContext(digits)).toPlainString()
            + "e"
            + exponent;
  }
}
