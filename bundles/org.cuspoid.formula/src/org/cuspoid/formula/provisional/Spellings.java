package org.cuspoid.formula.provisional;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuspoid.formula.internal.syntax.Names;

/** Finds declared names by any of their spellings. */
public final class Spellings {
  private final Map<String, List<String>> byPlainName = new HashMap<>();

  /** Indexes the names. */
  public Spellings(List<String> declared) {
    for (String name : declared) {
      List<String> alike = new ArrayList<>(byPlainName.getOrDefault(Names.plain(name), List.of()));
      alike.add(name);
      byPlainName.put(Names.plain(name), alike);
    }
  }

  /** Returns the declared names that a typed one can mean: itself, or else its other spellings. */
  public List<String> matches(String typed) {
    List<String> alike = byPlainName.getOrDefault(Names.plain(typed), List.of());
    return alike.contains(typed) ? List.of(typed) : alike;
  }
}
