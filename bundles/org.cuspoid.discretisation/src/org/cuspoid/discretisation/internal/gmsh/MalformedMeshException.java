package org.cuspoid.discretisation.internal.gmsh;

/** A mesh cannot be used. The message gives the cause and the mend, but not the file. */
public final class MalformedMeshException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public MalformedMeshException(String message) {
    super(message);
  }
}
