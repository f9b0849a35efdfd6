package org.queuesheet.sheet.catalog;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;

/**
 * The latest networks of one kind. Cells with equal ranges share one solve, and the elements of one
 * call also share one reading of the ranges.
 */
final class KeptNetworks<V> {
  private final List<Parameter> ranges;
  private final Recent<Call, V> byCall;

  /** The reader copies the ranges into a value that compares by content, and solves when asked. */
  KeptNetworks(Function<Arguments, Supplier<V>> reader, Parameter... ranges) {
    Recent<Supplier<V>, V> byContent = new Recent<>(16, Supplier::get);
    this.ranges = List.of(ranges);
    this.byCall = new Recent<>(2, call -> byContent.get(reader.apply(call.in)));
  }

  V get(Arguments in) {
    // Grids compare by identity. An omitted argument is a new grid each time, so goes by its value.
    List<Object> grids =
        ranges.stream()
            .map(in::grid)
            .<Object>map(grid -> grid.isSingle() ? grid.at(0, 0) : grid)
            .toList();
    return byCall.get(new Call(grids, in));
  }

  private record Call(List<Object> grids, Arguments in) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Call call && grids.equals(call.grids);
    }

    @Override
    public int hashCode() {
      return grids.hashCode();
    }
  }
}
