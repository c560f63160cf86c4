package org.cuspoid.formula.internal.syntax;

/**
 * A word of a formula.
 *
 * @param text in its plain spelling
 * @param start the index of its first char in the formula
 * @param end the index after its last char
 */
record Token(Kind kind, String text, int start, int end) {
  enum Kind {
    NUMBER,
    NAME,
    /** A name that no declaration hides, as np.e or the upright e of print. */
    BUILT_IN,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    /** A whole exponent in raised digits. */
    SUPERSCRIPT,
    ROOT,
    FRACTION,
    OPEN,
    CLOSE,
    BAR,
    COMMA,
    END
  }
}
