package org.queuesheet.sheet.catalog;

import java.util.function.Function;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;

/** The four quantities of a queue, under the suffixes that name them in a sheet. */
enum QueueMeasure {
  L("number in the system", Queue::numberInSystem),
  LQ("number waiting", Queue::numberWaiting),
  TR("residence time (wait plus service)", Queue::residenceTime),
  TW("wait before service", Queue::waitingTime);

  private final String noun;

  // Each is a method reference with no state.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<Queue, Quantity> quantity;

  QueueMeasure(String noun, Function<Queue, Quantity> quantity) {
    this.noun = noun;
    this.quantity = quantity;
  }

  String noun() {
    return noun;
  }

  Quantity of(Queue queue) {
    return quantity.apply(queue);
  }
}
