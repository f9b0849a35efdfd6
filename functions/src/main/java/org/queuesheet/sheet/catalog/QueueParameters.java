package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.Parameter.number;

import org.queuesheet.models.internal.Domain;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;

/** The arguments that the everyday queues share. */
final class QueueParameters {
  static final Parameter ARRIVAL_RATE =
      number("arrival_rate", Domain.NON_NEGATIVE, "Mean arrivals per unit of time.");
  static final Parameter SERVICE_TIME =
      number(
          "service_time",
          Domain.NON_NEGATIVE,
          "Mean time to serve one customer, in the same unit; 0 only with no arrivals.");
  static final Parameter OPTIONAL_SERVERS =
      number("servers", Domain.SERVERS, "Servers that share one queue; 1 if left out or 0.")
          .optional();

  private QueueParameters() {}

  static int serversOrOne(Arguments in) {
    return (int) in.numberOr(OPTIONAL_SERVERS, 1);
  }
}
