package org.queuesheet.models.internal;

/** A user's text in a message. */
public final class Quote {
  private static final int LONGEST = 40;

  private Quote() {}

  /** In quotation marks, and cut short where it is long. */
  public static String of(String text) {
    boolean isLong = text.codePointCount(0, text.length()) > LONGEST;
    String shown = isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) : text;
    return '"' + shown + (isLong ? "..." : "") + '"';
  }
}
