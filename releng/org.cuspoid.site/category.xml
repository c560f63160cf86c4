<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.cuspoid.feature"><category name="cuspoid"/></feature>
  <feature id="org.cuspoid.headless.feature"><category name="cuspoid"/></feature>
  <!-- The bare Equinox runtime, so that a batch build needs no other site. -->
  <bundle id="org.eclipse.osgi"/>
  <bundle id="org.eclipse.core.contenttype"/>
  <bundle id="org.eclipse.core.jobs"/>
  <bundle id="org.eclipse.core.runtime"/>
  <bundle id="org.eclipse.equinox.app"/>
  <bundle id="org.eclipse.equinox.common"/>
  <bundle id="org.eclipse.equinox.launcher"/>
  <bundle id="org.eclipse.equinox.preferences"/>
  <bundle id="org.eclipse.equinox.registry"/>
  <bundle id="org.osgi.service.prefs"/>
  <bundle id="org.apache.felix.scr"/>
  <bundle id="org.osgi.service.component"/>
  <bundle id="org.osgi.util.function"/>
  <bundle id="org.osgi.util.promise"/>
  <category-def name="cuspoid" label="Cuspoid"/>
</site>
