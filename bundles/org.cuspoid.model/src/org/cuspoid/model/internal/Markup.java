package org.cuspoid.model.internal;

/**
 * Walks through a text in step with the XML parser, which has checked each piece but reports only
 * roughly where it ends.
 */
final class Markup {
  private final String text;
  private int start;
  private int end;
  private int previousEnd;

  Markup(String text) {
    this.text = text;
  }

  /** Moves to the next tag or comment and returns its offset. */
  int next() {
    previousEnd = end;
    do {
      start = text.indexOf('<', end);
      end = endOfPiece();
    } while (text.startsWith("<?", start) || text.startsWith("<![", start));
    return start;
  }

  /** Tells whether the current piece is a start tag that is its own end tag. */
  boolean closesItself() {
    return text.startsWith("/>", end - 2);
  }

  /** Tells whether the current piece begins on the line where the one before it ended. */
  boolean continuesLine() {
    return text.indexOf('\n', previousEnd, start) < 0;
  }

  /** Returns the offset of the first visible character after the current piece. */
  int following() {
    int offset = end;
    while (offset < text.length() && Values.isSpace(text.charAt(offset))) {
      offset++;
    }
    return offset;
  }

  private int endOfPiece() {
    if (text.startsWith("<!--", start)) {
      return text.indexOf("-->", start + "<!--".length()) + "-->".length();
    }
    if (text.startsWith("<![", start)) {
      return text.indexOf("]]>", start) + "]]>".length();
    }
    if (text.startsWith("<?", start)) {
      return text.indexOf("?>", start) + "?>".length();
    }
    int offset = start;
    for (char c = '<'; c != '>'; c = text.charAt(++offset)) {
      if (c == '"' || c == '\'') {
        offset = text.indexOf(c, offset + 1);
      }
    }
    return offset + 1;
  }
}
