package org.cuspoid.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuspoid.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** Derives the vocabulary of study files from the metamodel: a class is an element. */
public final class XmlNames {
  private XmlNames() {}

  /** A kind of element inside another, and the feature that holds it. */
  record Child(EReference feature, EClass type) {}

  /** Returns the name of the element for a class. */
  public static String tag(EClass type) {
    EAnnotation renamed = type.getEAnnotation(ExtendedMetaData.ANNOTATION_URI);
    return renamed == null
        ? type.getName().toLowerCase(Locale.ROOT)
        : renamed.getDetails().get("name");
  }

  /** Returns the attributes that the user sets, which leaves out comments and the version. */
  public static List<EAttribute> attributes(EClass type) {
    List<EAttribute> attributes = new ArrayList<>(type.getEAllAttributes());
    attributes.removeAll(StudyPackage.Literals.ELEMENT.getEAttributes());
    attributes.remove(StudyPackage.Literals.STUDY__VERSION);
    return attributes;
  }

  /** Returns the classes whose elements a feature can hold. */
  public static List<EClass> choices(EReference feature) {
    List<EClass> choices = new ArrayList<>();
    for (EClassifier classifier : StudyPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type
          && !type.isAbstract()
          && feature.getEReferenceType().isSuperTypeOf(type)) {
        choices.add(type);
      }
    }
    return choices;
  }

  /** Returns the choices for a feature as a phrase of tags. */
  public static String describeChoices(EReference feature) {
    return Wording.either(choices(feature).stream().map(type -> "<" + tag(type) + ">").toList());
  }

  static Map<String, Child> children(EClass parent) {
    Map<String, Child> children = new LinkedHashMap<>();
    for (EReference feature : parent.getEAllContainments()) {
      for (EClass type : choices(feature)) {
        children.put(tag(type), new Child(feature, type));
      }
    }
    return children;
  }
}
