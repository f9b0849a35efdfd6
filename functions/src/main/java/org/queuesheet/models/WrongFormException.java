package org.queuesheet.models;

/**
 * A model or a distribution is not in its notation, or the two do not fit each other. A sheet shows
 * this as {@code #VALUE!}.
 */
public final class WrongFormException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public WrongFormException(String message) {
    super(message);
  }
}
