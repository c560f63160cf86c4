package org.cuspoid.ui.internal.form;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The words that stand for parts of the metamodel. A new part is named after its identifier. */
public final class Captions {
  private static final Map<String, String> SPECIAL =
      Map.ofEntries(
          Map.entry("boundaries", "Boundary conditions"),
          Map.entry("Boundary", "Condition"),
          Map.entry("resolution", "Discretisation"),
          Map.entry("guesses", "Starting state"),
          Map.entry("assignments", "Starting values"),
          Map.entry("Assignment", "Starting value"),
          Map.entry("stops", "Points at exact values"),
          Map.entry("At", "Values"),
          Map.entry("ranges", "Swept parameters"),
          Map.entry("Over", "Parameter"),
          Map.entry("Near", "Value"),
          Map.entry("Source", "Source term"),
          Map.entry("maxU", "Max |u|"),
          Map.entry("id", "Name"));

  private Captions() {}

  /** Returns the caption of a class or feature, such as "Max steps". */
  public static String of(ENamedElement element) {
    String name = element.getName();
    String words = name.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    return SPECIAL.getOrDefault(name, capitalised(words));
  }

  /** Returns the text with a capital first letter. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Returns the metamodel's own description. */
  public static String help(EModelElement element) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
  }
}
