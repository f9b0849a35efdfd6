package org.queuesheet.batch.bind;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import org.queuesheet.numerics.Decimal;

/** What an input cell holds, judged by its format and its sample value, and so how text is read. */
enum Kind {
  NUMBER("a number, such as 1234.5 or 80%"),
  DATE("a date, such as 2027-03-31"),
  TIME("a time, such as 08:30"),
  TRUTH("TRUE or FALSE"),
  TEXT("text"),
  /** A blank cell with no format: numbers are numbers, and the rest is text. */
  ANY("text");

  private static final double SECONDS_A_DAY = 86_400;
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|e[+-]");
  private static final Pattern DAY =
      Pattern.compile("(\\d{4})([-/])(\\d\\d?)\\2(\\d\\d?)(?:[ T](.+))?");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d++)?))?");
  private static final Pattern CODE = Pattern.compile("0\\d.*|\\+.*|\\d{16,}");

  private final String expected;

  Kind(String expected) {
    this.expected = expected;
  }

  static Kind of(String format, ValueEval sample) {
    String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.equals("@") || sample instanceof StringEval) {
      return TEXT;
    }
    if (codes.contains("y") || codes.contains("d")) {
      return DATE;
    }
    if (codes.contains("h") || codes.contains("s")) {
      return TIME;
    }
    if (sample instanceof BoolEval) {
      return TRUTH;
    }
    return sample instanceof NumberEval || !codes.isEmpty() ? NUMBER : ANY;
  }

  /** The words that complete "it is not ...". */
  String expected() {
    return expected;
  }

  /** Reads text that is not blank; empty if it is not of this kind. */
  Optional<ValueEval> read(String text, boolean counts1904) {
    return switch (this) {
      case NUMBER -> number(Decimal.parse(text)).or(() -> number(duration(text)));
      case DATE -> number(date(text, counts1904));
      case TIME -> number(clock(text));
      case TRUTH -> truth(text);
      case TEXT -> Optional.of(new StringEval(text));
      case ANY ->
          number(Decimal.parse(text))
              .filter(number -> !CODE.matcher(text).matches())
              .or(() -> TEXT.read(text, counts1904));
    };
  }

  private static Optional<ValueEval> number(OptionalDouble number) {
    return number.isPresent()
        ? Optional.of(new NumberEval(number.getAsDouble()))
        : Optional.empty();
  }

  private static Optional<ValueEval> truth(String text) {
    return switch (text.toUpperCase(Locale.ROOT)) {
      case "TRUE", "1" -> Optional.of(BoolEval.TRUE);
      case "FALSE", "0" -> Optional.of(BoolEval.FALSE);
      default -> Optional.empty();
    };
  }

  /** Seconds, from h:mm:ss or m:ss. */
  private static OptionalDouble duration(String text) {
    Matcher parts = CLOCK.matcher(text);
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    double sixties = Integer.parseInt(parts.group(1)) * 60.0 + Integer.parseInt(parts.group(2));
    return OptionalDouble.of(
        parts.group(3) == null ? sixties : sixties * 60 + Double.parseDouble(parts.group(3)));
  }

  /** A fraction of a day, from h:mm:ss or h:mm. */
  private static OptionalDouble clock(String text) {
    boolean hasSeconds = text.indexOf(':') != text.lastIndexOf(':');
    return duration(hasSeconds ? text : text + ":00").stream()
        .filter(seconds -> text.contains(":"))
        .map(seconds -> seconds / SECONDS_A_DAY)
        .findFirst();
  }

  /** Only year-first dates, since 01/02 can be either of two days. */
  private static OptionalDouble date(String text, boolean counts1904) {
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
