package org.queuesheet.addin.menu;

import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.uno.UnoRuntime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Shorthands for LibreOffice's API. */
final class Uno {
  private Uno() {}

  /** A step whose checked exceptions only a fault of ours or of Calc can cause. */
  @FunctionalInterface
  interface Step<T> {
    T run() throws com.sun.star.uno.Exception;
  }

  /** The same without a result. */
  @FunctionalInterface
  interface Action {
    void run() throws com.sun.star.uno.Exception;
  }

  static void run(Action action) {
    get(
        () -> {
          action.run();
          return action;
        });
  }

  static <T> T get(Step<T> step) {
    try {
      return step.run();
    } catch (com.sun.star.uno.Exception e) {
      throw new IllegalStateException(e.toString(), e);
    }
  }

  static <T> T as(Class<T> type, Object object) {
    return UnoRuntime.queryInterface(type, object);
  }

  static Object property(Object owner, String name) {
    return get(() -> as(XPropertySet.class, owner).getPropertyValue(name));
  }

  static List<Object> elements(Object container) {
    XIndexAccess indexed = as(XIndexAccess.class, container);
    List<Object> elements = new ArrayList<>();
    for (int i = 0, count = indexed.getCount(); i < count; i++) {
      int index = i;
      elements.add(get(() -> indexed.getByIndex(index)));
    }
    return elements;
  }

  static PropertyValue[] options(Map<String, Object> options) {
    return options.entrySet().stream()
        .map(
            option ->
                new PropertyValue(
                    option.getKey(), 0, option.getValue(), PropertyState.DIRECT_VALUE))
        .toArray(PropertyValue[]::new);
  }
}
