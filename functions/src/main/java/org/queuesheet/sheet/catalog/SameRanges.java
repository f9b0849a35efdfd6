package org.queuesheet.sheet.catalog;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What was made of the latest arguments. A call that is spread over a column of states or classes
 * hands each element the very same grids, and a grid equals only itself, so they are read once.
 */
final class SameRanges<V> {
  private final Recent<Question<V>, V> recent = new Recent<>(2, question -> question.read.get());

  private record Question<V>(List<?> arguments, Supplier<V> read) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question<?> question && arguments.equals(question.arguments);
    }

    @Override
    public int hashCode() {
      return arguments.hashCode();
    }
  }

  /** The arguments are all the grids and numbers on which the result depends. */
  V get(List<?> arguments, Supplier<V> read) {
    return recent.get(new Question<>(arguments, read));
  }
}
