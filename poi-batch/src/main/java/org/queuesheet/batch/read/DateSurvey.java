package org.queuesheet.batch.read;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.notation.DateOrder;
import org.queuesheet.batch.notation.WrittenDate;
import org.queuesheet.models.internal.Quote;

/** What a column shows about the order of its days and months. */
final class DateSurvey {
  /** The first date that this order cannot read, though another can. */
  private final Map<DateOrder, Witness> refutations = new EnumMap<>(DateOrder.class);

  private final Map<DateOrder, LongSummaryStatistics> days = new EnumMap<>(DateOrder.class);
  private @Nullable Witness doubt;
  private @Nullable Witness shortYear;
  private boolean areDotted = true;
  private boolean hasOtherValues;
  private String previous = "";

  void add(Witness value) {
    if (value.text().equals(previous)) {
      return;
    }
    previous = value.text();
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    WrittenDate date = WrittenDate.of(value.text()).orElse(null);
    for (DateOrder order : DateOrder.values()) {
      if (date != null) {
        date.day(order).ifPresent(day -> readings.put(order, day));
      }
    }
    if (date == null || readings.isEmpty()) {
      hasOtherValues = true;
      return;
    }
    for (DateOrder order : DateOrder.values()) {
      LocalDate day = readings.get(order);
      if (day == null) {
        refutations.putIfAbsent(order, value);
      } else {
        days.computeIfAbsent(order, key -> new LongSummaryStatistics()).accept(day.toEpochDay());
      }
    }
    shortYear = shortYear == null && date.hasShortYear() ? value : shortYear;
    if (!Objects.equals(readings.get(DateOrder.DMY), readings.get(DateOrder.MDY))) {
      doubt = doubt == null ? value : doubt;
      areDotted &= date.isDotted();
    }
  }

  boolean isAllDates() {
    return !hasOtherValues;
  }

  /** Throws where the column does not show its order. */
  DateOrder order(Consumer<String> notices) {
    Witness notDayFirst = refutations.get(DateOrder.DMY);
    Witness notMonthFirst = refutations.get(DateOrder.MDY);
    if (notDayFirst != null && notMonthFirst != null) {
      throw new BadInputException(
          "%s: %s is not day first, and %s is not month first. Say which the dates are with --dates dmy, mdy or ymd."
              .formatted(
                  notDayFirst.data().describeColumn(notDayFirst.column()),
                  notDayFirst,
                  notMonthFirst));
    }
    Witness open = open();
    if (open != null && !areDotted) {
      throw unclear(open, "day first or month first", "--dates dmy or --dates mdy");
    }
    DateOrder order = notDayFirst == null ? DateOrder.DMY : DateOrder.MDY;
    if (shortYear != null && mayBeYearFirst(order)) {
      throw unclear(shortYear, "year first or year last", "--dates ymd or --dates " + order);
    }
    Stream.of(open, shortYear)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(example -> notices.accept(explain(example, order)));
    return order;
  }

  /** The order, where it needs neither a flag nor a notice. */
  Optional<DateOrder> sureOrder() {
    return shortYear != null || (open() != null && !areDotted)
        ? Optional.empty()
        : Stream.of(DateOrder.DMY, DateOrder.MDY)
            .filter(order -> !refutations.containsKey(order))
            .findFirst();
  }

  /** A date that may be day first or month first, in a column that may be either. */
  private @Nullable Witness open() {
    return refutations.containsKey(DateOrder.DMY) || refutations.containsKey(DateOrder.MDY)
        ? null
        : doubt;
  }

  /** Read the wrong way round, the days of one month lie years apart. */
  private boolean mayBeYearFirst(DateOrder order) {
    return !refutations.containsKey(DateOrder.YMD) && 2 * span(DateOrder.YMD) < span(order);
  }

  private long span(DateOrder order) {
    LongSummaryStatistics seen = Objects.requireNonNull(days.get(order));
    return seen.getMax() - seen.getMin();
  }

  private static String explain(Witness example, DateOrder order) {
    return "%s: %s is read as %s. --dates sets another order."
        .formatted(
            example.place(),
            Quote.of(example.text()),
            WrittenDate.of(example.text()).flatMap(date -> date.plain(order)).orElseThrow());
  }

  private static BadInputException unclear(Witness value, String readings, String flags) {
    return new BadInputException(
        "%s: %s may be %s, and no other date shows which. Say so with %s."
            .formatted(value.place(), Quote.of(value.text()), readings, flags));
  }
}
