package org.queuesheet.batch.xml;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code _xHHHH_} spelling by which a workbook holds characters that XML cannot. */
public final class CellText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

  private CellText() {}

  /** The characters of a string item, without its formatting and phonetic hints. */
  public static String of(Element item) {
    StringBuilder text = new StringBuilder();
    for (Element child : item.children()) {
      if (child.is("t")) {
        text.append(child.text());
      } else if (child.is("r")) {
        child.child("t").ifPresent(run -> text.append(run.text()));
      }
    }
    return decode(text.toString());
  }

  public static String decode(String stored) {
    return ESCAPE
        .matcher(stored)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(match.group(1), 16))));
  }

  public static String encode(String text) {
    if (isPlain(text)) {
      return text;
    }
    return NEEDS_ESCAPE
        .matcher(text)
        .replaceAll(match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '_' || c >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return true;
  }
}
