package org.queuesheet.sheet.catalog;

import java.util.Arrays;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.measured.Backlog;
import org.queuesheet.models.measured.Replay;
import org.queuesheet.models.measured.Trace;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** {@code QUEUE_BACKLOG} and {@code QUEUE_REPLAY}, which play recorded work through servers. */
final class TraceFunctions {
  private static final Parameter BACKLOG_MEASURE =
      Parameter.word(
          "measure",
          "QUEUE for the work left at the end, OUTPUT for the work served, or RHO for the share of"
              + " the capacity used. ALL gives a table.");
  private static final Parameter PERIOD =
      Parameter.number("period", Domain.COUNT, "Which period, counted from 1; 0 for the mean.");
  private static final Parameter INPUTS =
      Parameter.list("inputs", Domain.NON_NEGATIVE, "The work that comes in during each period.");
  private static final Parameter CAPACITY =
      Parameter.number("capacity", Domain.NON_NEGATIVE, "The most work that one period serves.");

  private static final Parameter REPLAY_MEASURE =
      Parameter.word(
          "measure",
          "TW, TR, DEPARTURE or PWAIT; for item 0 also TD, STDEV_TW, STDEV_TR, L, LQ, X or RHO. ALL"
              + " gives a table.");
  private static final Parameter ITEM =
      Parameter.number(
          "item", Domain.COUNT, "Which item, counted from 1 along the lists; 0 for the mean.");
  private static final Parameter ARRIVAL_TIMES =
      Parameter.list("arrival_times", Domain.NON_NEGATIVE, "When each item arrives, in any order.");
  private static final Parameter SERVICE_TIMES =
      Parameter.list(
          "service_times",
          Domain.NON_NEGATIVE,
          "How long each item is served, in the unit of the arrival times.");

  private static final MeasureMenu<Period> BACKLOG_MEASURES =
      new MeasureMenu<Period>()
          .number("QUEUE", period -> period.backlog.queue(period.number))
          .number("OUTPUT", period -> period.backlog.output(period.number))
          .number("X", period -> period.backlog.output(period.number))
          .number("RHO", period -> period.backlog.utilization(period.number))
          .text("METHOD", period -> "exact: Lindley's recursion");
  private static final MeasureMenu<Item> REPLAY_MEASURES = replayMeasures();

  private static final SameRanges<Variants<Backlog>> BACKLOGS =
      Log.kept(TraceFunctions::backlogs, INPUTS);
  private static final SameRanges<Replays> REPLAYS =
      Log.kept(Replays::new, ARRIVAL_TIMES, SERVICE_TIMES);

  private record Period(Backlog backlog, long number) {}

  private record Item(Replay replay, long number) {}

  /** One trace with any number of servers. Its items keep their places among the blank rows. */
  private static final class Replays {
    private final int[] rows;
    private final Variants<Replay> byServers;

    Replays(Log log) {
      rows = log.pairs();
      Trace trace = Trace.of(log.numbers(0), log.numbers(1));
      byServers = new Variants<>(rows.length, servers -> trace.replay((int) servers));
    }

    Item item(Arguments in) {
      long row = (long) in.number(ITEM);
      int last = rows.length == 0 ? 0 : rows[rows.length - 1] + 1;
      if (row > last) {
        throw new OutOfRangeException(
            "item is %s, but arrival_times lists %s items.".formatted(row, last));
      }
      int number = row == 0 ? 0 : Arrays.binarySearch(rows, (int) row - 1) + 1;
      if (row > 0 && number <= 0) {
        throw new NotOfferedException(
            "Item " + row + " is blank in both lists, so it has no times.");
      }
      return new Item(
          byServers.get(in, QueueParameters.OPTIONAL_SERVERS, QueueParameters.serversOrOne(in)),
          number);
    }
  }

  private TraceFunctions() {}

  static SheetFunction backlog() {
    return SheetFunction.declare(
            "QUEUE_BACKLOG",
            "The work left over or served in one period, where what exceeds the capacity waits for"
                + " the next. It starts with no backlog.")
        .takes(BACKLOG_MEASURE, PERIOD, INPUTS, CAPACITY)
        .example(30, "QUEUE", 3, new double[] {80, 150, 80, 40}, 100)
        .computesGrid(in -> BACKLOG_MEASURES.show(in.word(BACKLOG_MEASURE), () -> period(in)));
  }

  static SheetFunction replay() {
    return SheetFunction.declare(
            "QUEUE_REPLAY",
            "What happens to one item of a recorded trace, or to all on average, when so many"
                + " servers take them first come first served.")
        .takes(REPLAY_MEASURE, ITEM, ARRIVAL_TIMES, SERVICE_TIMES, QueueParameters.OPTIONAL_SERVERS)
        .example(3, "TW", 4, new double[] {0, 1, 2, 3}, new double[] {6, 4, 3, 2}, 2)
        .computesGrid(
            in -> REPLAY_MEASURES.show(in.word(REPLAY_MEASURE), () -> REPLAYS.get(in).item(in)));
  }

  private static Variants<Backlog> backlogs(Log log) {
    double[] inputs = log.gapless();
    return new Variants<>(inputs.length, capacity -> Backlog.of(inputs, capacity));
  }

  private static Period period(Arguments in) {
    return new Period(
        BACKLOGS.get(in).get(in, CAPACITY, in.number(CAPACITY)), (long) in.number(PERIOD));
  }

  private static MeasureMenu<Item> replayMeasures() {
    MeasureMenu<Item> menu = new MeasureMenu<>();
    for (String word : "L LQ TR TW TD RHO X PWAIT PBLOCK STDEV_TR STDEV_TW".split(" ", -1)) {
      Measure measure = Measure.valueOf(word);
      menu.number(word, item -> item.replay.value(measure, item.number));
    }
    return menu.number("DEPARTURE", item -> item.replay.departure(item.number))
        .text("METHOD", item -> "exact: the recursion of Kiefer and Wolfowitz");
  }
}
