package org.queuesheet.sheet.catalog;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;

/**
 * What was made of some arguments for the element before, a refusal too. A call that is spread over
 * a range hands each element the very same grids, on one thread, so long lists are read once.
 */
final class SameRanges<V> {
  private final Function<Arguments, V> read;
  private final List<Parameter> parameters;

  @SuppressWarnings("ThreadLocalUsage") // Each instance belongs to a declaration, made once.
  private final ThreadLocal<Reading<V>> latest = new ThreadLocal<>();

  /** A key is a value, or a weak reference to a grid, which may take tens of megabytes. */
  private record Reading<V>(List<Object> keys, Supplier<V> outcome) {}

  /** The parameters are all on which the reading depends. */
  SameRanges(Function<Arguments, V> read, Parameter... parameters) {
    this.read = read;
    this.parameters = List.of(parameters);
  }

  V get(Arguments in) {
    Reading<V> reading = latest.get();
    if (reading == null || !isOf(reading.keys(), in)) {
      reading =
          new Reading<>(
              parameters.stream().map(parameter -> key(parameter, in)).toList(),
              new Lazy<>(() -> read.apply(in)));
      latest.set(reading);
    }
    return reading.outcome().get();
  }

  private static Object key(Parameter parameter, Arguments in) {
    return in.isOneValue(parameter) ? in.value(parameter) : new WeakReference<>(in.grid(parameter));
  }

  private boolean isOf(List<Object> keys, Arguments in) {
    return IntStream.range(0, keys.size())
        .allMatch(
            i ->
                keys.get(i) instanceof WeakReference<?> grid
                    ? in.grid(parameters.get(i)).equals(grid.get())
                    : keys.get(i).equals(key(parameters.get(i), in)));
  }
}
