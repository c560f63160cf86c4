// A 2 by 1 rectangle with what makes files awkward: halves of opposite orientation, cells and
// lines in two groups, a group without a name, a point element, and a node that no cell uses.
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {2, 0, 0};
Point(4) = {2, 1, 0}; Point(5) = {1, 1, 0}; Point(6) = {0, 1, 0};
Point(7) = {5, 5, 0};
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6};
Curve Loop(2) = {7, -4, -3, -2};
Plane Surface(1) = {1};
Plane Surface(2) = {2};
If (!Exists(bare))
  Physical Point("far") = {7};
  Physical Curve("left side") = {-6};
  Physical Curve("ends") = {3, 6};
  Physical Curve("middle") = {7};
  Physical Curve(77) = {4, 5};
  Physical Surface("plate") = {1, 2};
  Physical Surface("half") = {2};
EndIf
Mesh.MeshSizeMax = 0.6;
Mesh.FirstNodeTag = 1000;
