package org.queuesheet.models.internal;

import java.util.function.Supplier;

/**
 * A value that is worked out once, when it is first wanted. A refusal is kept too, since it may
 * have taken as long. Safe between threads.
 */
public final class Lazy<T> implements Supplier<T> {
  private Supplier<T> source;
  private boolean isKnown;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public synchronized T get() {
    if (!isKnown) {
      source = outcome(source);
      isKnown = true;
    }
    return source.get();
  }

  private static <T> Supplier<T> outcome(Supplier<T> source) {
    try {
      T value = source.get();
      return () -> value;
    } catch (IllegalArgumentException | UnsupportedOperationException refusal) {
      return () -> {
        throw refusal;
      };
    }
  }
}
