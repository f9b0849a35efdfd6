package org.queuesheet.models.measured;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly result that many callers never ask for. */
final class Lazy<T> {
  private final Supplier<T> source;
  private @Nullable T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
