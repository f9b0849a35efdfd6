package org.queuesheet.models.internal.embedded;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An immutable value that is computed when first needed. Threads that race compute it alike. */
final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
