package org.cuspoid.model.internal;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuspoid.model.Issue;
import org.cuspoid.model.study.Element;

/** Where the elements of a model stand in the text that they were read from. */
public final class Positions {
  private final String text;
  private final Map<Element, Integer> tags = new IdentityHashMap<>();
  private int[] lineStarts;

  /** Creates an empty table for a text whose lines end in a line feed. */
  public Positions(String text) {
    this.text = text;
  }

  void put(Element element, int tagOffset) {
    tags.put(element, tagOffset);
  }

  /** Places an issue at its element, or its attribute, or its column in a formula. */
  public Issue locate(Issue issue) {
    Integer tag = tags.get(issue.element());
    if (tag == null) {
      return issue;
    }
    int offset = issue.feature().map(f -> value(tag, f.getName())).orElse(tag);
    return at(issue, offset == tag ? tag : advance(offset, issue.formulaColumn() - 1));
  }

  Issue at(Issue issue, int offset) {
    if (lineStarts == null) {
      lineStarts =
          IntStream.rangeClosed(0, text.length())
              .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
              .toArray();
    }
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return issue.at(line + 1, offset - lineStarts[line] + 1);
  }

  /** Returns the offset of an attribute's value in a well-formed tag, or else that of the tag. */
  int value(int tag, String attribute) {
    int from = tag;
    for (int i = tag; i < text.length() && text.charAt(i) != '>'; i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\'') {
        String[] words = text.substring(from, i).split("[\\s=]+");
        if (words[words.length - 1].equals(attribute)) {
          return i + 1;
        }
        i = text.indexOf(c, i + 1);
        from = i + 1;
      }
    }
    return tag;
  }

  /** Moves along a value as the model holds it: stripped, with each entity as one character. */
  private int advance(int valueOffset, int characters) {
    int end = text.indexOf(text.charAt(valueOffset - 1), valueOffset);
    int offset = valueOffset;
    while (offset < end && Values.isSpace(text.charAt(offset))) {
      offset++;
    }
    for (int i = 0; i < characters && offset < end; i++) {
      offset = text.charAt(offset) == '&' ? text.indexOf(';', offset) + 1 : offset + 1;
    }
    return offset;
  }
}
