// The unit cube, or with "ball" set the unit ball.
SetFactory("OpenCASCADE");
If (Exists(ball))
  Sphere(1) = {0, 0, 0, 1};
Else
  Box(1) = {0, 0, 0, 1, 1, 1};
  Physical Surface("lid") = {6};
  Physical Volume("solid") = {1};
EndIf
Mesh.MeshSizeMin = Exists(ball) ? 0.6 : 1;
