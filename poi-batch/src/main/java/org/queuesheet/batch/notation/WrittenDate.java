package org.queuesheet.batch.notation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A date split into its parts, before their order is known.
 *
 * @param parts three, each digits or the name of a month
 * @param time empty, or a space and the plain time of day
 * @param isDotted as in 31.03.2027
 */
public record WrittenDate(List<String> parts, String time, boolean isDotted) {
  private static final int LONGEST = 60;

  /** Two-digit years are from 1970 to 2069. */
  private static final int FIRST_SHORT_YEAR = 1970;

  private static final String PART = "(\\d{1,4}|\\p{L}{3,}+)(?:st|nd|rd|th)?";
  private static final String GAP = "(?:\\.?\\h(?:of|de)\\h|[-/.,\\h]{1,3})";
  private static final Pattern DATE =
      Pattern.compile(
          "(?:%1$s%2$s%1$s%2$s%1$s|(\\d{4})(\\d\\d)(\\d\\d))".formatted(PART, GAP)
              + "(?:(?:T|,?\\h++)(?<time>\\d[\\d:.,]*+(?:\\h?[aApP]\\.?[mM]\\.?)?)"
              + "(?:Z|\\h?UTC|\\h?[-+]\\d\\d:?\\d\\d)?)?");

  private static final Pattern RUN_TOGETHER =
      Pattern.compile("^(\\d\\d?)(\\p{L}{3})(\\d{4}|\\d\\d)\\b");
  private static final Pattern YEAR_AND_MONTH =
      Pattern.compile("(?<year>\\d{4})[-/](?<month>\\d\\d?)");
  private static final Pattern MONTH_AND_YEAR =
      Pattern.compile("(?<month>\\d\\d?(?=[-/])|\\p{L}{3,}+\\.?)[-/\\h](?<year>\\d{4})");
  private static final Pattern AFTER_A_WORD = Pattern.compile("(\\p{L}{2,}+)\\.?,?\\h(.*\\d.*)");

  /** Empty for text that has not the shape of a date. */
  public static Optional<WrittenDate> of(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher prefixed = AFTER_A_WORD.matcher(text);
    Optional<WrittenDate> rest = prefixed.matches() ? split(prefixed.group(2)) : Optional.empty();
    return rest.filter(date -> CalendarWords.isWeekday(prefixed.group(1)))
        .or(() -> split(RUN_TOGETHER.matcher(text).replaceFirst("$1 $2 $3")));
  }

  /** The first day of a month such as 2027-03 or March 2027, in the plain spelling. */
  public static Optional<String> startOfMonth(String text) {
    return Stream.of(YEAR_AND_MONTH.matcher(text), MONTH_AND_YEAR.matcher(text))
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(
            match -> day(match.group("year"), StringUtils.stripEnd(match.group("month"), "."), "1"))
        .map(LocalDate::toString);
  }

  private static Optional<WrittenDate> split(String text) {
    Matcher match = DATE.matcher(text);
    if (!match.matches()) {
      return Optional.empty();
    }
    int first = match.group(1) == null ? 4 : 1;
    List<String> parts =
        List.of(match.group(first), match.group(first + 1), match.group(first + 2));
    boolean isDotted = text.startsWith(".", match.end(first));
    return match.group("time") == null
        ? Optional.of(new WrittenDate(parts, "", isDotted))
        : WrittenTime.plain(match.group("time"))
            .map(time -> new WrittenDate(parts, " " + time, isDotted));
  }

  /** Whether the year may be the first part or the last, as in 27-03-01. */
  public boolean hasShortYear() {
    return parts.stream().noneMatch(part -> isNumber(part) && part.length() == 4);
  }

  /** The day, if there is one so written. Where the parts show their own order, that counts. */
  public Optional<LocalDate> day(DateOrder assumed) {
    return switch (order(assumed)) {
      case DMY -> day(parts.get(2), parts.get(1), parts.get(0));
      case MDY -> day(parts.get(2), parts.get(0), parts.get(1));
      case YMD -> day(parts.get(0), parts.get(1), parts.get(2));
    };
  }

  /** Such as {@code 2027-03-31} or {@code 2027-03-31 08:30}. */
  public Optional<String> plain(DateOrder assumed) {
    boolean isMidnight = StringUtils.containsOnly(time, " 0:.");
    return day(assumed).map(day -> isMidnight ? day.toString() : day + time);
  }

  private DateOrder order(DateOrder assumed) {
    if (!isNumber(parts.get(0))) {
      return DateOrder.MDY;
    }
    if (parts.get(0).length() == 4) {
      return DateOrder.YMD;
    }
    boolean isMonthNamed = !isNumber(parts.get(1));
    return isMonthNamed && (assumed == DateOrder.MDY || !hasShortYear()) ? DateOrder.DMY : assumed;
  }

  private static Optional<LocalDate> day(String year, String month, String day) {
    if (!isNumber(year) || !isNumber(day) || year.length() % 2 != 0 || day.length() > 2) {
      return Optional.empty();
    }
    int written = Integer.parseInt(year);
    int fullYear =
        year.length() == 4
            ? written
            : FIRST_SHORT_YEAR + Math.floorMod(written - FIRST_SHORT_YEAR, 100);
    int monthOfYear = isNumber(month) ? Integer.parseInt(month) : CalendarWords.month(month);
    return monthOfYear >= 1
            && monthOfYear <= 12
            && YearMonth.of(fullYear, monthOfYear).isValidDay(Integer.parseInt(day))
        ? Optional.of(LocalDate.of(fullYear, monthOfYear, Integer.parseInt(day)))
        : Optional.empty();
  }

  private static boolean isNumber(String part) {
    return Character.isDigit(part.charAt(0));
  }
}
