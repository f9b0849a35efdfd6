package org.queuesheet.models;

/**
 * An argument is out of range or past a limit, or the system has no steady state. The message names
 * the argument and the rule. A sheet shows this as {@code #NUM!}.
 */
public final class OutOfRangeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public OutOfRangeException(String message) {
    super(message);
  }
}
