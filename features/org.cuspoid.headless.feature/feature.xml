<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cuspoid.headless.feature" label="Cuspoid batch runner" version="0.1.0.qualifier" provider-name="Cuspoid">
  <description>Runs bifurcation studies without a display: the numerical bundles, the continuation service and the command line.</description>
  <plugin id="org.cuspoid.formula" version="0.0.0"/>
  <plugin id="org.cuspoid.linalg" version="0.0.0"/>
  <plugin id="org.cuspoid.singularity" version="0.0.0"/>
  <plugin id="org.cuspoid.discretisation" version="0.0.0"/>
  <plugin id="org.cuspoid.continuation" version="0.0.0"/>
  <plugin id="org.cuspoid.multilevel" version="0.0.0"/>
  <plugin id="org.cuspoid.model" version="0.0.0"/>
  <plugin id="org.cuspoid.study" version="0.0.0"/>
  <plugin id="org.cuspoid.figure" version="0.0.0"/>
  <plugin id="org.cuspoid.cli" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
</feature>
