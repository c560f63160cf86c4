package org.cuspoid.discretisation;

import java.util.Optional;
import org.cuspoid.formula.FormulaException;

/** Bad input. The message names the part of the problem, the cause and the mend. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Part part;
  private final int index;

  /** The parts of a problem that can be at fault. */
  public enum Part {
    PARAMETER,
    DEFINITION,
    EQUATION,
    FIELDS,
    DOMAIN,
    BOUNDARY,
    RESOLUTION,
    GUESS,
    OTHER
  }

  /** Creates an exception for no part in particular. */
  public ProblemException(String message) {
    this(Part.OTHER, message);
  }

  /** Creates an exception for a part as a whole. */
  public ProblemException(Part part, String message) {
    this(part, -1, message, null);
  }

  /** Creates an exception for one item of a part, with a cause that may be null. */
  public ProblemException(Part part, int index, String message, Throwable cause) {
    super(message, cause);
    this.part = part;
    this.index = index;
  }

  /** Returns the part at fault. */
  public Part part() {
    return part;
  }

  /** Returns which parameter, definition, field, axis or boundary is at fault, from 0, or −1. */
  public int index() {
    return index;
  }

  /** Returns the place in a formula, if one could not be read. */
  public Optional<FormulaException> formulaFault() {
    return getCause() instanceof FormulaException fault ? Optional.of(fault) : Optional.empty();
  }
}
