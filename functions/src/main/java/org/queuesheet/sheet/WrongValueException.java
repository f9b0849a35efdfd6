package org.queuesheet.sheet;

/** An argument has the wrong type or shape, or is an unknown word: {@code #VALUE!}. */
public final class WrongValueException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public WrongValueException(String message) {
    super(message);
  }
}
