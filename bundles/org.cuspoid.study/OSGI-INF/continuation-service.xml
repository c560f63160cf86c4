<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.cuspoid.study.ContinuationService">
  <implementation class="org.cuspoid.study.internal.run.StudyRunner"/>
  <service>
    <provide interface="org.cuspoid.study.ContinuationService"/>
  </service>
</scr:component>
