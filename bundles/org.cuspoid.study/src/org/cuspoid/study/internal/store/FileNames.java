package org.cuspoid.study.internal.store;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;

/** File names made from a study's names: portable, and unable to leave their folder. */
public final class FileNames {
  private static final int LONGEST = 80;

  private FileNames() {}

  /** Returns a stem for an id, such as search-c2 for search/c2. Different ids may share one. */
  public static String stem(String id) {
    StringBuilder stem = new StringBuilder();
    for (int i = Math.max(0, id.length() - LONGEST); i < id.length(); i++) {
      char c = id.charAt(i);
      stem.append(isWord(c) ? c : (c == '/' || c == '-') && !stem.isEmpty() ? '-' : '_');
    }
    return stem.isEmpty() ? "_" : stem.toString();
  }

  /**
   * Returns a portable name that different texts do not share: the text itself if it is plain and
   * short, and otherwise its stem with a digest.
   */
  public static String distinct(String text) {
    if (text.length() <= LONGEST && text.matches("\\w[\\w.,=-]*")) {
      return text;
    }
    UUID digest = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    return stem(text) + "~" + HexFormat.of().toHexDigits(digest.getLeastSignificantBits());
  }

  /**
   * Adds a file, under an alternative name if its own is taken on a file system that ignores case.
   */
  public static <T> void putApart(Map<String, T> files, String name, T file) {
    int attempt = 1;
    while (files.keySet().stream().anyMatch(alternative(name, attempt)::equalsIgnoreCase)) {
      attempt++;
    }
    files.put(alternative(name, attempt), file);
  }

  /** Tells whether a relative path has only plain parts, none of them hidden or leading up. */
  static boolean isSafe(String name) {
    char previous = '/';
    for (char c : name.toCharArray()) {
      boolean mark = c == '.' || c == '/' || c == '-' || c == '~';
      if (!isWord(c) && (!mark || previous == '/')) {
        return false;
      }
      previous = c;
    }
    return previous != '/';
  }

  /** Returns the name itself for attempt 1, then such as c1~2.csv. */
  static String alternative(String name, int attempt) {
    int dot = name.lastIndexOf('.');
    int end = dot > name.lastIndexOf('/') + 2 ? dot : name.length();
    return attempt == 1 ? name : name.substring(0, end) + "~" + attempt + name.substring(end);
  }

  private static boolean isWord(char c) {
    return c == '_' || c < 128 && Character.isLetterOrDigit(c);
  }
}
