package org.cuspoid.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuspoid.ui.internal.Theme;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;

/** Colours the comments, tags and values of XML text, well formed or not. */
final class XmlColours {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment><!--.*?(?:-->|\\z)|<\\?.*?\\?>)|(?<value>\"[^\"<]*\"|'[^'<]*')|</?[\\w:.-]*|/?>",
          Pattern.DOTALL);

  private XmlColours() {}

  static StyleRange[] of(String text) {
    List<StyleRange> ranges = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      Color colour =
          token.group("comment") != null
              ? Theme.muted()
              : token.group("value") != null ? Theme.literal() : Theme.accent();
      ranges.add(new StyleRange(token.start(), token.end() - token.start(), colour, null));
    }
    return ranges.toArray(StyleRange[]::new);
  }
}
