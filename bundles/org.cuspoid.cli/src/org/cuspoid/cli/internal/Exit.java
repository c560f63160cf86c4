package org.cuspoid.cli.internal;

/** How a command ends, from the best outcome to the worst. */
enum Exit {
  DONE(0),
  FAILED(1),
  BAD_INPUT(2),
  CANCELLED(130);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  Exit worse(Exit other) {
    return compareTo(other) < 0 ? other : this;
  }
}
