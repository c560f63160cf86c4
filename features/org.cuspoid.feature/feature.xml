<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cuspoid.feature" label="Cuspoid" version="0.1.0.qualifier" provider-name="Cuspoid">
  <description>Builds, runs and inspects bifurcation studies of variational PDEs.</description>
  <includes id="org.cuspoid.headless.feature" version="0.0.0"/>
  <plugin id="org.cuspoid.ui" version="0.0.0"/>
  <plugin id="org.eclipse.swtchart" version="0.0.0"/>
  <plugin id="org.eclipse.emf.edit" version="0.0.0"/>
  <plugin id="org.eclipse.emf.databinding" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.change" version="0.0.0"/>
</feature>
