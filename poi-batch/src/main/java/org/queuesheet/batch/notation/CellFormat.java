package org.queuesheet.batch.notation;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell's number format shows. */
public enum CellFormat {
  GENERAL,
  NUMBER,
  PERCENT,
  DATE,
  /** With hours. */
  TIME,
  /** Minutes and seconds, with no hours. */
  MINUTES,
  TEXT;

  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|e[+-]");

  public static CellFormat of(String format) {
    String codes = codes(format);
    if (codes.equals("@")) {
      return TEXT;
    }
    if (codes.contains("y") || codes.contains("d") || codes.contains("mmm")) {
      return DATE;
    }
    if (codes.contains("h") || codes.contains("s")) {
      return codes.contains("h") ? TIME : MINUTES;
    }
    if (codes.contains("%")) {
      return PERCENT;
    }
    return codes.isEmpty() ? GENERAL : NUMBER;
  }

  /** A format without its literal text, colours and language, in small letters. */
  public static String codes(String format) {
    return DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
