package org.cuspoid.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuspoid.model.Issue;
import org.cuspoid.model.study.Element;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Collects the issues of a validation, with the checks that many elements share. */
public final class Findings {
  private static final int MAX_ISSUES = 200;
  private static final double LEAST_TOLERANCE = 1e-15;

  private final List<Issue> issues = new ArrayList<>();

  public List<Issue> issues() {
    return List.copyOf(issues);
  }

  /** Checks an element and all inside it for what the metamodel requires. */
  public void requireFeatures(Element element) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      Object value = element.eGet(feature);
      boolean absent = !element.eIsSet(feature) || value instanceof String text && text.isBlank();
      if (feature.isRequired() && absent && !(feature.getEType() instanceof EEnum)) {
        add(element, feature, Wording.missing(feature));
      } else if (value instanceof Double number && !Double.isFinite(number)) {
        add(element, feature, "write a finite number");
      }
    }
    for (EObject child : element.eContents()) {
      requireFeatures((Element) child);
    }
  }

  void add(Element element, EStructuralFeature feature, String message) {
    add(Issue.of(element, feature, message));
  }

  void add(Issue issue) {
    if (issues.size() < MAX_ISSUES && !issues.contains(issue)) {
      issues.add(issue);
    }
  }

  /** Checks a whole number, if it is set. */
  void within(Element element, EAttribute attribute, int least, int most) {
    int value = (Integer) element.eGet(attribute);
    if (element.eIsSet(attribute) && (value < least || value > most)) {
      add(element, attribute, value + " is outside the limits; write " + least + " to " + most);
    }
  }

  /** Checks a tolerance, if it is set. */
  void tolerance(Element element, EAttribute attribute) {
    double value = (Double) element.eGet(attribute);
    if (value < LEAST_TOLERANCE || value >= 1) {
      add(element, attribute, "a tolerance is relative, from 1e-15 to below 1; write 1e-8, say");
    }
  }

  /** Checks a number, if it is set. */
  void positive(Element element, EAttribute attribute) {
    if (element.eIsSet(attribute) && (Double) element.eGet(attribute) <= 0) {
      add(element, attribute, "write a positive number");
    }
  }
}
