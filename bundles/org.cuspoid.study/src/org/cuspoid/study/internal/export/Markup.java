package org.cuspoid.study.internal.export;

/** Text in XML and HTML. */
public final class Markup {
  private Markup() {}

  /** Returns text that stays text in an element or a quoted attribute. */
  public static String escaped(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (char c : text.toCharArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append(c);
        // XML has no way to write the other control characters.
        default -> escaped.append(c < ' ' || c >= 0xfffe ? ' ' : c);
      }
    }
    return escaped.toString();
  }
}
