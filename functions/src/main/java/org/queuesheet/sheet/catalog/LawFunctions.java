package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;
import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.QueueParameters.ARRIVAL_RATE;
import static org.queuesheet.sheet.catalog.QueueParameters.OPTIONAL_SERVERS;
import static org.queuesheet.sheet.catalog.QueueParameters.SERVICE_TIME;
import static org.queuesheet.sheet.catalog.QueueParameters.serversOrOne;

import java.util.List;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.station.Laws;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.portable.QueueForms;

/** Utilisation and Little's law. */
final class LawFunctions {
  private static final Parameter RATE =
      number("rate", Domain.NON_NEGATIVE, "Items that pass through the system per unit of time.");
  private static final Parameter TIME =
      number("time", Domain.NON_NEGATIVE, "Mean time an item spends in the system.");
  private static final Parameter ITEMS =
      number("items", Domain.NON_NEGATIVE, "Mean number of items in the system.");

  private LawFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "UTILIZATION",
                "Load per server. At 1 or more, a queue with unlimited room grows without end.")
            .takes(ARRIVAL_RATE, SERVICE_TIME, OPTIONAL_SERVERS)
            .example(0.75, 1.5, 2, 4)
            .portable(QueueForms::utilization)
            .computes(
                in ->
                    Laws.utilization(
                        in.number(ARRIVAL_RATE), in.number(SERVICE_TIME), serversOrOne(in))),
        declare("LITTLE_L", "Mean number of items in any system, by Little's law: rate times time.")
            .takes(RATE, TIME)
            .example(6, 4, 1.5)
            .portable(QueueForms::littleItems)
            .computes(in -> Laws.littleItems(in.number(RATE), in.number(TIME))),
        declare(
                "LITTLE_T",
                "Mean time an item spends in any system, by Little's law: items over rate.")
            .takes(ITEMS, RATE)
            .example(1.5, 6, 4)
            .portable(QueueForms.littleQuotient("rate"))
            .computes(in -> Laws.littleTime(in.number(ITEMS), in.number(RATE))),
        declare("LITTLE_RATE", "Throughput of any system, by Little's law: items over time.")
            .takes(ITEMS, TIME)
            .example(4, 6, 1.5)
            .portable(QueueForms.littleQuotient("time"))
            .computes(in -> Laws.littleRate(in.number(ITEMS), in.number(TIME))));
  }
}
