package org.cuspoid.ui.internal.form;

import java.util.List;
import org.cuspoid.model.internal.XmlNames;
import org.cuspoid.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** What the forms ask of the metamodel, so that they follow it as it grows. */
public final class Metamodel {
  private Metamodel() {}

  /** Returns the classes that a reference can hold. */
  public static List<EClass> kinds(EReference reference) {
    return StudyPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(kind -> !kind.isAbstract() && reference.getEReferenceType().isSuperTypeOf(kind))
        .toList();
  }

  /** Returns the attributes that get a field; comments and layout belong to the Source page. */
  public static List<EAttribute> attributes(EClass kind) {
    return XmlNames.attributes(kind);
  }

  /**
   * Returns the references that are edited in place; steps have a tree, and a place is only shown.
   */
  public static List<EReference> parts(EClass kind) {
    return kind.getEAllContainments().stream()
        .filter(reference -> reference.getEReferenceType() != StudyPackage.Literals.STEP)
        .filter(reference -> reference != StudyPackage.Literals.STEP__PLACE)
        .toList();
  }

  /** Returns the elements that a reference holds. */
  public static List<EObject> children(EObject owner, EReference reference) {
    return owner.eContents().stream()
        .filter(child -> child.eContainmentFeature() == reference)
        .toList();
  }

  /** Tells whether an attribute holds a formula. */
  static boolean isFormula(EAttribute attribute) {
    return attribute.getEAttributeType() == StudyPackage.Literals.FORMULA;
  }
}
