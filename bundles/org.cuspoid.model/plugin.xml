<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:cuspoid:study:1" class="org.cuspoid.model.study.StudyPackage" genModel="model/study.genmodel"/>
  </extension>
</plugin>
