package org.queuesheet.models;

/** The model does not offer this measure. A sheet shows this as {@code #N/A}. */
public final class NotOfferedException extends UnsupportedOperationException {
  private static final long serialVersionUID = 1L;

  public NotOfferedException(String message) {
    super(message);
  }
}
