package org.queuesheet.sheet.catalog;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.Value;

/**
 * The numbers of one list, or of lists that pair up item by item. A blank is never 0, and is kept
 * as NaN so that every item keeps its place.
 *
 * @param columns unlike arrays, buffers compare by their contents
 */
record Log(List<Parameter> lists, List<DoubleBuffer> columns) {
  /** A log can take tens of megabytes. */
  private static final int KEPT = 4;

  /** What is made of the latest few logs. Cells that each ask for one item share the work. */
  static <V> SameRanges<V> kept(Function<Log, V> make, Parameter... lists) {
    Recent<Log, V> byContent = new Recent<>(KEPT, make);
    return new SameRanges<>(in -> byContent.get(read(List.of(lists), in)), lists);
  }

  static Log read(List<Parameter> lists, Arguments in) {
    return new Log(lists, lists.stream().map(list -> DoubleBuffer.wrap(read(list, in))).toList());
  }

  private static double[] read(Parameter list, Arguments in) {
    Grid grid = in.grid(list);
    List<Value> items = in.items(list);
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      Value item = items.get(i);
      if (item instanceof Value.Numeric numeric) {
        numbers[i] = numeric.number();
      } else if (Arguments.isEmpty(item)) {
        // Calc sends a single blank cell as 0.
        numbers[i] = grid.isSingle() ? 0 : Double.NaN;
      } else {
        numbers[i] = Arguments.coerce(name(list, i), item);
      }
      if (numbers[i] < 0 && list.kind() == Parameter.Kind.LIST) {
        list.domain().check(name(list, i), numbers[i]);
      }
    }
    return numbers.length == 1 && Double.isNaN(numbers[0]) ? new double[0] : numbers;
  }

  static String name(Parameter list, int index) {
    return "Item " + (index + 1) + " of " + list.name();
  }

  /** A list without its blanks. */
  double[] numbers(int list) {
    return Arrays.stream(columns.get(list).array())
        .filter(number -> !Double.isNaN(number))
        .toArray();
  }

  /** The only list, in which a blank before the end is a mistake. */
  double[] gapless() {
    double[] numbers = columns.get(0).array();
    for (int i = 0; i < numbers.length; i++) {
      if (Double.isNaN(numbers[i])) {
        throw new WrongFormException(
            name(lists.get(0), i) + " is blank. Write 0 for a period with no input.");
      }
    }
    return numbers;
  }

  /** The indices at which both lists hold a number. At every other, both must be blank. */
  int[] pairs() {
    double[] one = columns.get(0).array();
    double[] other = columns.get(1).array();
    if (one.length != other.length) {
      throw new WrongFormException(
          "%s lists %s items and %s lists %s, but they must match. Blanks at the end do not count."
              .formatted(lists.get(0).name(), one.length, lists.get(1).name(), other.length));
    }
    for (int i = 0; i < one.length; i++) {
      if (Double.isNaN(one[i]) != Double.isNaN(other[i])) {
        int blank = Double.isNaN(one[i]) ? 0 : 1;
        throw new WrongFormException(
            "%s is blank, but that of %s is not. Fill it in, or leave both blank."
                .formatted(name(lists.get(blank), i), lists.get(1 - blank).name()));
      }
    }
    return IntStream.range(0, one.length).filter(i -> !Double.isNaN(one[i])).toArray();
  }

  /** The second of paired lists, which says yes or no. */
  boolean[] flags() {
    int[] pairs = pairs();
    boolean[] flags = new boolean[pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      double flag = columns.get(1).get(pairs[i]);
      if (flag != 0 && flag != 1) {
        throw new OutOfRangeException(
            name(lists.get(1), pairs[i]) + " must be 1 or 0, or TRUE or FALSE.");
      }
      flags[i] = flag == 1;
    }
    return flags;
  }
}
