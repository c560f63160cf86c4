// Three unit squares, with cells that shrink towards the re-entrant corner at the origin,
// where solutions behave like r^(2/3).
//   gmsh -2 l-shape.geo
Point(1) = {0, 0, 0};
Point(2) = {1, 0, 0};
Point(3) = {1, 1, 0};
Point(4) = {-1, 1, 0};
Point(5) = {-1, -1, 0};
Point(6) = {0, -1, 0};
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Curve Loop(1) = {1:6};
Plane Surface(1) = {1};
Physical Curve("notch") = {1, 6};
Physical Curve("outside") = {2:5};
Physical Surface("plate") = {1};

Field[1] = MathEval;
Field[1].F = "Min(0.08, 0.0001 + Min(0.5 * (x^2 + y^2)^0.5, 0.12 * (x^2 + y^2)^0.33))";
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;
// The default jitter is too coarse for the smallest cells, and leaves flat ones.
Mesh.RandomFactor = 1e-12;
