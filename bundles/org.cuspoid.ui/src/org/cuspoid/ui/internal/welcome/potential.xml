<study version="2">
  <problem>
    <parameter name="a" value="-1" min="-1" max="1"/>
    <parameter name="b" value="-1" min="-1" max="1"/>
    <potential formula="q^4/4 + b*q^2/2 + a*q" unknowns="q"/>
    <guess field="q" formula="1.3"/>
  </problem>
  <workflow>
    <explore id="search" vary="a b"/>
  </workflow>
</study>
