package org.queuesheet.batch.bind;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.data.Typed;
import org.queuesheet.numerics.Decimal;

/** What an input cell holds, judged by its format and its sample value, and so how text is read. */
enum Kind {
  NUMBER("a number, such as 1234.5 or 80%"),
  DATE("a date, such as 2027-03-31"),
  TIME("a time, such as 08:30"),
  MINUTES("a time, such as 3:05"),
  PERCENT("a number, such as 0.8 or 80%"),
  TRUTH("TRUE or FALSE"),
  TEXT("text"),
  /** A blank cell with no format: numbers are numbers, and the rest is text. */
  ANY("text");

  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|e[+-]");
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
      return codes.contains("h") ? TIME : MINUTES;
    }
    if (codes.contains("%")) {
      return PERCENT;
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
      case NUMBER -> number(Decimal.parse(text)).or(() -> number(Typed.duration(text)));
      case DATE -> number(Typed.date(text, counts1904));
      case TIME -> number(Typed.clock(text));
      case MINUTES ->
          number(
              Typed.duration(text).stream()
                  .map(seconds -> seconds / Typed.SECONDS_A_DAY)
                  .findFirst());
      case PERCENT -> number(Decimal.parse(text));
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
}
