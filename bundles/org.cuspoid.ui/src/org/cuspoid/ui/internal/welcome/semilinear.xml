<study version="2">
  <problem>
    <parameter name="l1" value="0" min="0" max="8"/>
    <parameter name="l2" value="0" min="0" max="0.3"/>
    <source formula="l1*exp(u/(1+l2*u))"/>
    <box><axis from="0" to="1"/></box>
  </problem>
  <workflow>
    <explore id="search" vary="l1 l2" maxU="12"/>
  </workflow>
</study>
