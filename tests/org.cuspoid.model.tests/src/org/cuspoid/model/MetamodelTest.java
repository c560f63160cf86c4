package org.cuspoid.model;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import org.cuspoid.model.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class MetamodelTest {
  @Test
  void everythingHasHelpTextAtRunTime() {
    for (EClassifier type : StudyPackage.eINSTANCE.getEClassifiers()) {
      assertNotNull(EcoreUtil.getDocumentation(type), type.getName());
      if (type instanceof EClass element) {
        for (EStructuralFeature feature : element.getEStructuralFeatures()) {
          assertNotNull(EcoreUtil.getDocumentation(feature), feature.getName());
        }
      }
    }
  }
}
