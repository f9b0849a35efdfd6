package org.queuesheet.batch.builtin;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.notation.Typed;
import org.queuesheet.numerics.Decimal;

/** Text where a number is needed. What Calc would read by the user's language is refused. */
final class NumberText {
  private static final Pattern HALF_DAY =
      Pattern.compile("(?i)(\\d\\d?)((?::[\\d:.]++)?)\\h*+([ap])m");
  private static final Pattern DAY_AND_TIME =
      Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:(?:T| ++)(.++))?");
  private static final Pattern TIME =
      Pattern.compile("(-?)(\\d{1,6}):([0-5]?\\d)(?::([0-5]?\\d(?:\\.\\d++)?))?");
  private static final Pattern LOCAL_SPELLING =
      Pattern.compile(
          "(?i)(?=.*\\d)(?:[\\d\\h,./:'()%+\\p{Sc}-]|[ap]m\\b"
              + "|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)"
              + "(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember|(?:s|nes|rs|ur)?day)?+)++");

  /** A span such as 08:00-08:30 or 10-20, which is a label in every language. */
  private static final Pattern SPAN = Pattern.compile("[\\d:]++\\h*+-\\h*+[\\d:]++");

  private NumberText() {}

  /** Empty for text that is no number in any language. */
  static OptionalDouble read(String text, Days days) {
    OptionalDouble number = readPlain(text, days);
    if (number.isEmpty() && isLocal(text)) {
      throw new BadInputException(
          "What number or date the text \""
              + text
              + "\" stands for depends on the language. Write it like 1234.5, 2027-03-01 or 08:30,"
              + " or use DATE or TIME.");
    }
    return number;
  }

  /** Reads only the spellings that mean the same everywhere. */
  static OptionalDouble readPlain(String written, Days days) {
    String text = written.strip();
    if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return OptionalDouble.of(text.equalsIgnoreCase("TRUE") ? 1 : 0);
    }
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return OptionalDouble.empty();
    }
    OptionalDouble number = Decimal.parse(text);
    if (number.isEmpty()) {
      number = date(text, days);
    }
    return number.isEmpty() ? time(text) : number;
  }

  static boolean isLocal(String written) {
    String text = written.strip();
    return LOCAL_SPELLING.matcher(text).matches()
        && !SPAN.matcher(text).matches()
        && !text.matches("\\d{4}-\\d\\d?-\\d\\d?");
  }

  static OptionalDouble date(String text, Days days) {
    Matcher parts = DAY_AND_TIME.matcher(text);
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    try {
      LocalDate day =
          LocalDate.of(
              Integer.parseInt(parts.group(1)),
              Integer.parseInt(parts.group(2)),
              Integer.parseInt(parts.group(3)));
      OptionalDouble time = parts.group(4) == null ? OptionalDouble.of(0) : time(parts.group(4));
      return time.isEmpty() ? time : OptionalDouble.of(days.serial(day) + time.getAsDouble());
    } catch (DateTimeException e) {
      return OptionalDouble.empty();
    }
  }

  static OptionalDouble time(String text) {
    Matcher half = HALF_DAY.matcher(text);
    if (half.matches() && Integer.parseInt(half.group(1)) <= 12) {
      int hour =
          Integer.parseInt(half.group(1)) % 12 + (half.group(3).equalsIgnoreCase("p") ? 12 : 0);
      return time(hour + (half.group(2).isEmpty() ? ":00" : half.group(2)));
    }
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    double seconds =
        Integer.parseInt(parts.group(2)) * 3600.0
            + Integer.parseInt(parts.group(3)) * 60
            + (parts.group(4) == null ? 0 : Double.parseDouble(parts.group(4)));
    return OptionalDouble.of((parts.group(1).isEmpty() ? seconds : -seconds) / Typed.SECONDS_A_DAY);
  }
}
