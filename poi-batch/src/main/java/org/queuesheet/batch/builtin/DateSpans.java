package org.queuesheet.batch.builtin;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.stream.IntStream;

/** The time between two dates. */
final class DateSpans {
  private DateSpans() {}

  static void declare() {
    Library.number("DAYS", "VV", call -> call.number(0) - call.number(1));
    Library.number("DATEDIF", "VVV", call -> difference(call.date(0), call.date(1), call.text(2)));
    Library.number("DAYS360", "VVv", call -> days360(call.date(0), call.date(1), call.truth(2)));
    Library.number("YEARFRAC", "VVv", DateSpans::yearFraction);
    Library.number("WEEKS", "VVV", DateSpans::weeks);
  }

  /** The whole weeks between two dates, or by the third argument the Mondays passed. */
  private static double weeks(Call call) {
    Failure.require(call.whole(2) == 0 || call.whole(2) == 1);
    LocalDate start = call.date(0);
    LocalDate end = call.date(1);
    return (double)
        (call.truth(2)
            ? ChronoUnit.WEEKS.between(start.with(DayOfWeek.MONDAY), end.with(DayOfWeek.MONDAY))
            : ChronoUnit.WEEKS.between(start, end));
  }

  private static double difference(LocalDate start, LocalDate end, String unit) {
    Failure.require(!end.isBefore(start));
    long months = ChronoUnit.MONTHS.between(start, end);
    long years = months / 12;
    return (double)
        switch (unit.toLowerCase(Locale.ROOT)) {
          case "d" -> ChronoUnit.DAYS.between(start, end);
          case "m" -> months;
          case "y" -> years;
          case "ym" -> months % 12;
          case "md" -> ChronoUnit.DAYS.between(sameDayLater(start, months), end);
          case "yd" -> ChronoUnit.DAYS.between(sameDayLater(start, years * 12), end);
          default -> throw Failure.outOfRange();
        };
  }

  /** A day that the later month lacks runs on into the next. */
  private static LocalDate sameDayLater(LocalDate start, long months) {
    return start.withDayOfMonth(1).plusMonths(months).plusDays(start.getDayOfMonth() - 1L);
  }

  private static double days360(LocalDate start, LocalDate end, boolean isEuropean) {
    int first = !isEuropean && endsFebruary(start) ? 30 : Math.min(30, start.getDayOfMonth());
    int last = isEuropean || first == 30 ? Math.min(30, end.getDayOfMonth()) : end.getDayOfMonth();
    return thirties(start, end) + last - first;
  }

  private static double thirties(LocalDate start, LocalDate end) {
    return 30.0 * YearMonth.from(start).until(YearMonth.from(end), ChronoUnit.MONTHS);
  }

  private static boolean endsFebruary(LocalDate date) {
    return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == date.lengthOfMonth();
  }

  private static double yearFraction(Call call) {
    boolean isInOrder = call.date(0).isBefore(call.date(1));
    LocalDate start = call.date(isInOrder ? 0 : 1);
    LocalDate end = call.date(isInOrder ? 1 : 0);
    double days = (double) ChronoUnit.DAYS.between(start, end);
    return switch (call.whole(2)) {
      case 0 -> americanDays(start, end) / 360;
      case 1 -> days / yearLength(start, end);
      case 2 -> days / 360;
      case 3 -> days / 365;
      case 4 -> days360(start, end, true) / 360;
      default -> throw Failure.outOfRange();
    };
  }

  /** YEARFRAC treats the end of February otherwise than DAYS360 does. */
  private static double americanDays(LocalDate start, LocalDate end) {
    return endsFebruary(start)
        ? thirties(start, end) + (endsFebruary(end) ? 0 : end.getDayOfMonth() - 30)
        : days360(start, end, false);
  }

  /** Within a year, 366 days if a leap day is touched; over more, the mean of the years touched. */
  private static double yearLength(LocalDate start, LocalDate end) {
    IntStream years = IntStream.rangeClosed(start.getYear(), end.getYear());
    if (start.getYear() == end.getYear() || end.isAfter(start.plusYears(1))) {
      return years.map(year -> Year.of(year).length()).average().orElseThrow();
    }
    return years
            .filter(Year::isLeap)
            .mapToObj(year -> LocalDate.of(year, 2, 29))
            .anyMatch(day -> !day.isBefore(start) && !day.isAfter(end))
        ? 366
        : 365;
  }
}
