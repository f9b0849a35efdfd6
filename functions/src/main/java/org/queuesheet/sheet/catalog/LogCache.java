package org.queuesheet.sheet.catalog;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;

/**
 * What was made of the latest few logs. Cells that each ask for one item read the log again but
 * share the work on it; the elements of one call share the reading too.
 */
final class LogCache<V> {
  /** A log can take tens of megabytes. */
  private static final int LOGS = 4;

  /** The items to keep for one log, over all the servers or capacities that are tried on it. */
  private static final int MOST_ITEMS = 4_200_000;

  private static final int MOST_VARIANTS = 1000;

  private final List<Parameter> lists;
  private final Recent<Log, V> byContent;

  /** By the identity of the first list's grid and the last's, for as long as a call holds them. */
  private final Map<Grid, Map<Grid, Supplier<V>>> byGrids = weakMap();

  /** For one list or two. */
  LogCache(Function<Log, V> make, Parameter... lists) {
    this.lists = List.of(lists);
    byContent = new Recent<>(LOGS, make);
  }

  /** Keeps the results of trying one log in several ways: the shorter the log, the more. */
  static <K, R> Recent<K, R> variants(int items, Function<K, R> solve) {
    return new Recent<>(Math.min(MOST_VARIANTS, MOST_ITEMS / Math.max(items, 1)), solve);
  }

  V get(Arguments in) {
    return byGrids
        .computeIfAbsent(in.grid(lists.get(0)), first -> weakMap())
        .computeIfAbsent(in.grid(lists.get(lists.size() - 1)), last -> outcome(in))
        .get();
  }

  /** Keeps a refusal too, or each element would read a million cells to find it again. */
  private Supplier<V> outcome(Arguments in) {
    try {
      V made = byContent.get(Log.read(lists, in));
      return () -> made;
    } catch (IllegalArgumentException refusal) {
      return () -> {
        throw refusal;
      };
    }
  }

  private static <T> Map<Grid, T> weakMap() {
    return Collections.synchronizedMap(new WeakHashMap<>());
  }
}
