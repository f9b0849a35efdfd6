package org.queuesheet.batch.bind;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** A list whose elements are made when they are asked for. */
final class LazyList<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> element;

  private LazyList(int size, IntFunction<T> element) {
    this.size = size;
    this.element = element;
  }

  static <T> List<T> of(int size, IntFunction<T> element) {
    return new LazyList<>(size, element);
  }

  @Override
  public T get(int index) {
    return element.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
