package org.queuesheet.batch.read;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.data.Field;

/**
 * What a function gave for recent fields. A column mostly repeats its dates, times and small
 * numbers, and reading one is slow. Threads may race, since an entry is immutable.
 */
final class Recent<T> {
  private static final int PLACES = 1024;
  private static final int LONGEST_KEPT = 40;

  private final Function<Field, T> function;
  private final AtomicReferenceArray<@Nullable Entry<T>> entries =
      new AtomicReferenceArray<>(PLACES);

  private record Entry<T>(Field field, T result) {}

  Recent(Function<Field, T> function) {
    this.function = function;
  }

  T of(Field field) {
    String text = field.text();
    int place = text.hashCode() & PLACES - 1;
    Entry<T> known = entries.get(place);
    if (known != null
        && known.field().form() == field.form()
        && known.field().text().equals(text)) {
      return known.result();
    }
    T result = function.apply(field);
    if (text.length() <= LONGEST_KEPT) {
      entries.lazySet(place, new Entry<>(field, result));
    }
    return result;
  }
}
