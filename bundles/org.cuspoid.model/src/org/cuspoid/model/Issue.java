package org.cuspoid.model;

import java.util.Optional;
import org.cuspoid.model.internal.XmlNames;
import org.cuspoid.model.study.Element;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * An error in a study, with its mend. Lines and columns count from 1; 0 means that there is none.
 *
 * @param element the element at fault, or the nearest one that could be read
 * @param formulaColumn the column inside the formula that the feature holds
 * @param line the line in the file
 * @param column the column in the file
 */
public record Issue(
    Element element,
    Optional<EStructuralFeature> feature,
    String message,
    int formulaColumn,
    int line,
    int column) {
  /** Returns an issue with an element as a whole. */
  public static Issue of(Element element, String message) {
    return new Issue(element, Optional.empty(), message, 0, 0, 0);
  }

  /** Returns an issue with one attribute, or one kind of child, of an element. */
  public static Issue of(Element element, EStructuralFeature feature, String message) {
    return inFormula(element, feature, message, 0);
  }

  /** Returns an issue at a column of a formula. */
  public static Issue inFormula(
      Element element, EStructuralFeature feature, String message, int formulaColumn) {
    return new Issue(element, Optional.of(feature), message, formulaColumn, 0, 0);
  }

  /** Returns this issue at a place in the file. */
  public Issue at(int fileLine, int fileColumn) {
    return new Issue(element, feature, message, formulaColumn, fileLine, fileColumn);
  }

  /** Returns the message after the names of the element and the attribute. */
  public String describe() {
    String attribute =
        feature.filter(EAttribute.class::isInstance).map(f -> " " + f.getName()).orElse("");
    String inFormula = formulaColumn > 0 && line == 0 ? ", column " + formulaColumn : "";
    return "<" + XmlNames.tag(element.eClass()) + attribute + ">" + inFormula + ": " + message;
  }

  /** Returns one line that names the file, the place in it, the element and the mend. */
  public String describe(String file) {
    return file + (line > 0 ? ", line " + line + ", column " + column : "") + ": " + describe();
  }
}
