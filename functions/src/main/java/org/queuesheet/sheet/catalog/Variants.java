package org.queuesheet.sheet.catalog;

import java.util.function.DoubleFunction;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;

/** One log played in several ways, such as with each number of servers in a range. */
final class Variants<V> {
  /** The items to keep of one log, over all the ways. */
  private static final int MOST_KEPT = 3_200_000;

  private static final int MOST_COLUMNS = 16_384;

  /** The items to play in one formula. */
  private static final int MOST_PLAYED = 30_000_000;

  private final int items;
  private final Recent<Double, V> played;

  Variants(int items, DoubleFunction<V> play) {
    this.items = items;
    played = new Recent<>(Math.min(MOST_COLUMNS, MOST_KEPT / Math.max(items, 1)), play::apply);
  }

  /** The way is this element's value of the varied parameter. */
  V get(Arguments in, Parameter varied, double way) {
    long plays = played.solutionsFor(in, varied);
    if (plays * items > MOST_PLAYED) {
      throw new OutOfRangeException(
          "The range of %s would play %s items %s times, which is past the limit of 30 million for one formula."
              .formatted(varied.name(), items, plays));
    }
    return played.get(way);
  }
}
