package org.cuspoid.model.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Phrases that the messages about a study share. */
public final class Wording {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 15;

  private Wording() {}

  /** Quotes what the user wrote, shortened if it is long. */
  public static String quote(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text) + "'";
  }

  /** Joins alternatives as "a, b or c". */
  public static String either(Collection<String> choices) {
    List<String> all = List.copyOf(choices);
    if (all.size() > MAX_LISTED) {
      return String.join(", ", all.subList(0, MAX_LISTED)) + ", …";
    }
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.getLast();
  }

  /** Says that a name is unknown, and which known one is nearest or else which there are. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String mend =
        nearest(name, known)
            .map(near -> "did you mean " + quote(near) + "?")
            .orElse(known.isEmpty() ? "there are none here" : "expected " + either(known));
    return "unknown " + kind + " " + quote(name) + "; " + mend;
  }

  /** Says that a required attribute or child is missing. */
  static String missing(EStructuralFeature feature) {
    return feature instanceof EReference child
        ? "add " + XmlNames.describeChoices(child) + ", which is required"
        : "add " + feature.getName() + "=\"…\". " + EcoreUtil.getDocumentation(feature);
  }

  private static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > MAX_QUOTED) {
      return Optional.empty();
    }
    return known.stream()
        .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
        .filter(candidate -> 3 * distance(name, candidate) <= name.length() + 1)
        .filter(candidate -> name.length() > 2 || name.equalsIgnoreCase(candidate));
  }

  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
