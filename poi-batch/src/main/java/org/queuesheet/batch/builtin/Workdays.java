package org.queuesheet.batch.builtin;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.queuesheet.batch.BadInputException;

/** A calendar of working days, for NETWORKDAYS and WORKDAY. */
record Workdays(Set<DayOfWeek> weekend, Set<LocalDate> holidays) {
  private static final Set<DayOfWeek> USUAL_WEEKEND = Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);

  static void declare() {
    Library.number("NETWORKDAYS", "VVr", call -> of(call, USUAL_WEEKEND, 2).count(call));
    Library.number("NETWORKDAYS.INTL", "VVvr", call -> of(call, weekendIn(call), 3).count(call));
    Library.number(
        "WORKDAY", "VVr", call -> of(call, USUAL_WEEKEND, 2).advance(call, call.whole(1)));
    Library.number(
        "WORKDAY.INTL", "VVvr", call -> of(call, weekendIn(call), 3).advance(call, call.whole(1)));
  }

  private static Workdays of(Call call, Set<DayOfWeek> weekend, int holidaysAt) {
    Set<LocalDate> holidays = new HashSet<>();
    if (call.has(holidaysAt)) {
      Cells.forEach(
          call.given(holidaysAt),
          (value, times) -> {
            if (Scalars.checked(value) instanceof StringEval text
                && NumberText.read(text.getStringValue(), call.days()).isPresent()) {
              throw new BadInputException(
                  "The holiday " + text.getStringValue() + " is text. Make it a date.");
            }
            if (value instanceof NumericValueEval day) {
              holidays.add(call.days().date(day.getNumberValue()));
            }
          });
    }
    return new Workdays(weekend, holidays);
  }

  /** Given as a code, or as seven digits from Monday with 1 for a day off. */
  private static Set<DayOfWeek> weekendIn(Call call) {
    if (!call.has(2)) {
      return USUAL_WEEKEND;
    }
    String written = call.text(2);
    if (call.value(2) instanceof StringEval) {
      Failure.require(written.matches("[01]{7}"));
      return Arrays.stream(DayOfWeek.values())
          .filter(day -> written.charAt(day.getValue() - 1) == '1')
          .collect(Collectors.toSet());
    }
    Failure.require(written.matches("1?[1-7]"));
    int code = call.whole(2);
    return code > 10
        ? Set.of(DayOfWeek.SUNDAY.plus(code - 11))
        : Set.of(DayOfWeek.FRIDAY.plus(code), DayOfWeek.SATURDAY.plus(code));
  }

  private boolean isWorked(LocalDate day) {
    return !weekend.contains(day.getDayOfWeek()) && !holidays.contains(day);
  }

  /** Both ends count. Backwards the count is negative. */
  private double count(Call call) {
    boolean isBackwards = call.date(0).isAfter(call.date(1));
    LocalDate first = call.date(isBackwards ? 1 : 0);
    LocalDate last = call.date(isBackwards ? 0 : 1);
    long count = first.datesUntil(last.plusDays(1)).filter(this::isWorked).count();
    return (double) (isBackwards ? -count : count);
  }

  private double advance(Call call, int workdays) {
    Failure.require(weekend.size() < 7);
    double day = call.whole(0);
    for (long left = Math.abs((long) workdays); left > 0; ) {
      day += Integer.signum(workdays);
      left -= isWorked(call.days().date(day)) ? 1 : 0;
    }
    return day;
  }
}
