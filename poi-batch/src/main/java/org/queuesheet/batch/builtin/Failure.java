package org.queuesheet.batch.builtin;

import org.apache.poi.ss.formula.eval.ErrorEval;
import org.jspecify.annotations.Nullable;

/** Ends a call with an error value. It has no stack trace, since sheets raise errors freely. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int code;

  Failure(ErrorEval error) {
    this(error, null);
  }

  private Failure(ErrorEval error, @Nullable String reason) {
    super(reason, null, false, false);
    this.code = error.getErrorCode();
  }

  /** Calc's Err:502, which it saves as #VALUE!. */
  static Failure outOfRange() {
    return invalid("An argument is out of range.");
  }

  static Failure invalid(String reason) {
    return new Failure(ErrorEval.VALUE_INVALID, reason);
  }

  static Failure misfit() {
    return invalid("The ranges differ in size.");
  }

  static void require(boolean isInRange) {
    if (!isInRange) {
      throw outOfRange();
    }
  }

  static void unless(boolean holds, ErrorEval error) {
    if (!holds) {
      throw new Failure(error);
    }
  }

  ErrorEval error() {
    return ErrorEval.valueOf(code);
  }
}
