package org.cuspoid.formula;

import java.util.Optional;

/** A formula cannot be read. The message gives the column, the cause and the mend. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final String formula;
  private final int offset;
  private final int length;
  private final String definition;

  /** Creates an exception for the {@code length} chars of the formula from {@code offset} on. */
  public FormulaException(String reason, String formula, int offset, int length) {
    this(reason, formula, offset, length, null);
  }

  private FormulaException(
      String reason, String formula, int offset, int length, String definition) {
    this.reason = reason;
    this.formula = formula;
    this.offset = offset;
    this.length = length;
    this.definition = definition;
  }

  FormulaException inDefinition(String name) {
    return definition == null ? new FormulaException(reason, formula, offset, length, name) : this;
  }

  @Override
  public String getMessage() {
    String owner = definition == null ? "" : " of the definition of " + definition;
    return "column " + column() + owner + ": " + reason;
  }

  /** Returns the cause and the mend, without the place. */
  public String reason() {
    return reason;
  }

  /** Returns the text that holds the fault. */
  public String formula() {
    return formula;
  }

  /** Returns the column of the fault, in characters from 1. */
  public int column() {
    return formula.codePointCount(0, offset) + 1;
  }

  /** Returns the index of the fault in {@link #formula}; its length if something is missing. */
  public int offset() {
    return offset;
  }

  /** Returns the number of chars at fault, which may be 0. */
  public int length() {
    return length;
  }

  /** Returns the name of the definition that holds the fault, if it is in one. */
  public Optional<String> definition() {
    return Optional.ofNullable(definition);
  }
}
