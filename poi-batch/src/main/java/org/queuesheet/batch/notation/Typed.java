package org.queuesheet.batch.notation;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** Times and dates as people type them, in the spellings that mean the same everywhere. */
public final class Typed {
  public static final double SECONDS_A_DAY = 86_400;

  private static final Pattern DAY =
      Pattern.compile("(\\d{4})([-/])(\\d\\d?)\\2(\\d\\d?)(?:[ T](.+))?");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d++)?))?");

  private static final Pattern CODE = Pattern.compile("0\\d.*|\\+.*|\\d{16,}");

  private Typed() {}

  /** Whether text has what a number would not keep, as 007 and +4930123 have. */
  public static boolean isCode(String text) {
    return (text.startsWith("0") || text.startsWith("+") || text.length() >= 16)
        && CODE.matcher(text).matches();
  }

  /** Seconds, from h:mm:ss or m:ss. */
  public static OptionalDouble duration(String text) {
    Matcher parts = CLOCK.matcher(text);
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    double sixties = Integer.parseInt(parts.group(1)) * 60.0 + Integer.parseInt(parts.group(2));
    return OptionalDouble.of(
        parts.group(3) == null ? sixties : sixties * 60 + Double.parseDouble(parts.group(3)));
  }

  /** A fraction of a day, from h:mm:ss or h:mm. */
  public static OptionalDouble clock(String text) {
    boolean hasSeconds = text.indexOf(':') != text.lastIndexOf(':');
    return duration(hasSeconds ? text : text + ":00").stream()
        .filter(seconds -> text.contains(":"))
        .map(seconds -> seconds / SECONDS_A_DAY)
        .findFirst();
  }

  /** Only year-first dates, since 01/02 can be either of two days. */
  public static OptionalDouble date(String text, boolean counts1904) {
    Matcher parts = DAY.matcher(text);
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    try {
      LocalDate date =
          LocalDate.of(
              Integer.parseInt(parts.group(1)),
              Integer.parseInt(parts.group(3)),
              Integer.parseInt(parts.group(4)));
      double day = DateUtil.getExcelDate(date, counts1904);
      return clock(parts.group(5) == null ? "0:00" : parts.group(5)).stream()
          .filter(time -> day >= 0 && time < 1)
          .map(time -> day + time)
          .findFirst();
    } catch (DateTimeException e) {
      return OptionalDouble.empty();
    }
  }
}
