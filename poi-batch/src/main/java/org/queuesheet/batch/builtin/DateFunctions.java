package org.queuesheet.batch.builtin;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import org.queuesheet.batch.builtin.format.Clock;
import org.queuesheet.batch.builtin.format.Precision;
import org.queuesheet.batch.notation.Typed;

/** Dates and times, and their parts. */
final class DateFunctions {
  /** Calc reads a year of two digits as falling in the hundred years from this one. */
  private static final int FIRST_SHORT_YEAR = 1930;

  private DateFunctions() {}

  static void declare() {
    Library.number("DATE", "VVV", DateFunctions::date);
    Library.number("TIME", "VVV", DateFunctions::time);
    Library.number("YEAR", "V", call -> call.date(0).getYear());
    Library.number("MONTH", "V", call -> call.date(0).getMonthValue());
    Library.number("DAY", "V", call -> call.date(0).getDayOfMonth());
    Library.number("HOUR", "V", call -> Clock.of(call.number(0)).hour());
    Library.number("MINUTE", "V", call -> Clock.of(call.number(0)).minute());
    Library.number("SECOND", "V", call -> second(Clock.of(call.number(0))));
    Library.number("WEEKDAY", "Vv", DateFunctions::weekday);
    Library.number("WEEKNUM", "Vv", DateFunctions::week);
    Library.number("ISOWEEKNUM", "V", call -> isoWeek(call.date(0)));
    Library.number("EDATE", "VV", call -> call.days().serial(monthsOn(call)));
    Library.number(
        "EOMONTH", "VV", call -> call.days().serial(YearMonth.from(monthsOn(call)).atEndOfMonth()));
    Library.number("DATEVALUE", "V", DateFunctions::dateValue);
    Library.number("TIMEVALUE", "V", DateFunctions::timeValue);
    Library.number("TODAY", "", call -> Math.floor(now(call)));
    Library.number("NOW", "", DateFunctions::now);
    Library.number(
        "EASTERSUNDAY", "V", call -> call.days().serial(easter(fullYear(call.whole(0)))));
    Library.number("DAYSINMONTH", "V", call -> call.date(0).lengthOfMonth());
    Library.number("DAYSINYEAR", "V", call -> call.date(0).lengthOfYear());
    Library.number("ISLEAPYEAR", "V", call -> call.date(0).isLeapYear() ? 1 : 0);
    Library.number(
        "WEEKSINYEAR", "V", call -> isoWeek(LocalDate.of(call.date(0).getYear(), 12, 28)));
  }

  private static double date(Call call) {
    int written = call.whole(0);
    int month = call.whole(1);
    int day = call.whole(2);
    Failure.require(
        written >= 0
            && Math.max(written, Math.max(Math.abs(month), Math.abs(day))) <= Short.MAX_VALUE);

    return call.days()
        .serial(LocalDate.of(fullYear(written), 1, 1).plusMonths(month - 1L).plusDays(day - 1L));
  }

  private static int fullYear(int year) {
    return year >= 0 && year < 100
        ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100)
        : year;
  }

  /** The Sunday after the church's first full moon of spring, which follows from the epact. */
  private static LocalDate easter(int year) {
    Failure.require(year >= 1583 && year <= 9956);
    int golden = year % 19;
    int century = year / 100;
    int afterEquinox = (19 * golden + 15 + century - century / 4 - (8 * century + 13) / 25) % 30;
    boolean isBroughtForward = afterEquinox == 29 || (afterEquinox == 28 && golden > 10);
    return LocalDate.of(year, 3, 21)
        .plusDays(afterEquinox - (isBroughtForward ? 1L : 0L))
        .with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
  }

  private static double time(Call call) {
    double seconds =
        (call.number(0) * 3600 + call.number(1) * 60 + call.number(2)) % Typed.SECONDS_A_DAY;
    Failure.require(seconds >= 0);
    return seconds / Typed.SECONDS_A_DAY;
  }

  private static int second(Clock clock) {
    return (clock.second() + (clock.fraction() < 0.5 ? 0 : 1)) % 60;
  }

  private static double weekday(Call call) {
    int kind = call.whole(1, 1);
    DayOfWeek first = firstDay(kind == 3 ? 2 : kind);
    return call.date(0).get(WeekFields.of(first, 1).dayOfWeek()) - (kind == 3 ? 1 : 0);
  }

  /** The week that holds 1 January is week 1, also for its days in December. */
  private static double week(Call call) {
    int kind = call.whole(1, 1);
    return kind == 21 || kind == 150
        ? isoWeek(call.date(0))
        : call.date(0).get(WeekFields.of(firstDay(kind), 1).weekOfWeekBasedYear());
  }

  private static int isoWeek(LocalDate date) {
    return date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
  }

  private static DayOfWeek firstDay(int kind) {
    Failure.require(kind == 1 || kind == 2 || (kind >= 11 && kind <= 17));
    return DayOfWeek.SUNDAY.plus(kind > 10 ? kind - 10 : kind - 1);
  }

  private static LocalDate monthsOn(Call call) {
    return call.date(0).plusMonths(call.whole(1));
  }

  private static double dateValue(Call call) {
    String text = call.text(0).strip();
    Failure.require(NumberText.read(text, call.days()).isPresent());
    return Math.floor(NumberText.date(text, call.days()).orElseThrow(Failure::outOfRange));
  }

  private static double timeValue(Call call) {
    String text = call.text(0).strip();
    double serial = NumberText.read(text, call.days()).orElseThrow(Failure::outOfRange);
    Failure.require(text.contains(":") || NumberText.time(text).isPresent());
    return serial - Precision.floor(serial);
  }

  private static double now(Call call) {
    LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
    return call.days().serial(now.toLocalDate())
        + now.toLocalTime().toSecondOfDay() / Typed.SECONDS_A_DAY;
  }
}
