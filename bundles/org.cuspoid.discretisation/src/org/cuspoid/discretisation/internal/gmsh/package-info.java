/** Reads Gmsh's MSH formats 2.2 and 4.1, as text or binary. */
package org.cuspoid.discretisation.internal.gmsh;
