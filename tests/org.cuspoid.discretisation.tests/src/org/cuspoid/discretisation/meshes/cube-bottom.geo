// A solid with a group for its bottom only, so Gmsh saves no tetrahedra.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Physical Surface("bottom") = {5};
MeshSize{:} = 1;
