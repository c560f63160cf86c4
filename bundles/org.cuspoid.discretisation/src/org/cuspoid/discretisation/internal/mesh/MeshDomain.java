package org.cuspoid.discretisation.internal.mesh;

import java.nio.file.Path;
import java.util.List;
import org.cuspoid.discretisation.Boundary;
import org.cuspoid.discretisation.Discretisation;
import org.cuspoid.discretisation.ProblemException;
import org.cuspoid.discretisation.internal.problem.Equation;
import org.cuspoid.discretisation.internal.problem.Resolutions;

/** An equation on a mesh. */
public record MeshDomain(Equation equation, Source mesh, List<Boundary> boundaries)
    implements Resolutions {
  /** A mesh as read. */
  public record Source(int dimension) {}

  /** Reads a mesh. */
  public static Source read(Path file, int degree) {
    throw new ProblemException("meshes cannot be read yet: " + file + ", degree " + degree);
  }

  @Override
  public int levels() {
    return 0;
  }

  @Override
  public long unknownsAt(int level) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Discretisation level(int level) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<String> boundaryNames() {
    return List.of();
  }
}
