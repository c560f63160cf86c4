<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.cuspoid.feature"><category name="cuspoid"/></feature>
  <feature id="org.cuspoid.headless.feature"><category name="cuspoid"/></feature>
  <category-def name="cuspoid" label="Cuspoid"/>
</site>
