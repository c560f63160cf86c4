<study version="2">
  <problem>
    <parameter name="load" value="0" min="0" max="50"/>
    <lagrangian formula="u_x^2/2 + load*cos(u)" fields="u"/>
    <box><axis from="0" to="1"/></box>
  </problem>
  <workflow>
    <explore id="search" vary="load" maxU="3"/>
  </workflow>
</study>
