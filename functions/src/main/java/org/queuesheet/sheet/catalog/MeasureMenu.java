package org.queuesheet.sheet.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Value;

/** The words that a function's argument {@code measure} takes, in the order of its table. */
final class MeasureMenu<T> {
  private static final String METHOD = "METHOD";
  private static final Set<String> VOCABULARY =
      Stream.of(Measure.values()).map(Measure::name).collect(Collectors.toUnmodifiableSet());

  private final Map<String, Function<T, Grid>> measures = new LinkedHashMap<>();
  private final List<String> tabled = new ArrayList<>();
  private int width = 1;

  /** With the rows of the table of {@code QUEUE}, so that formulas beside one fit any other. */
  static <T> MeasureMenu<T> ofQueue(ToDoubleBiFunction<T, Measure> value) {
    MeasureMenu<T> menu = new MeasureMenu<>();
    Stream.of(Measure.values())
        .filter(measure -> !measure.needsAt())
        .forEach(measure -> menu.number(measure.name(), of -> value.applyAsDouble(of, measure)));
    return menu;
  }

  MeasureMenu<T> number(String word, ToDoubleFunction<T> measure) {
    return numbers(word, 1, true, subject -> new double[] {measure.applyAsDouble(subject)});
  }

  /** A row of so many numbers. One that needs a further argument has no place in the table. */
  MeasureMenu<T> numbers(String word, int count, boolean isTabled, Function<T, double[]> measure) {
    width = Math.max(width, count);
    return with(
        word,
        isTabled,
        measure.andThen(row -> Grid.of(1, count, (unused, column) -> Value.finite(row[column]))));
  }

  MeasureMenu<T> text(String word, Function<T, String> measure) {
    return with(word, true, subject -> Grid.of(new Value.Text(measure.apply(subject))));
  }

  /** The word is checked before the subject is made, so that it wins over a wrong number. */
  Grid show(String word, Supplier<T> subject) {
    if (word.equals("ALL")) {
      return table(subject.get());
    }
    Function<T, Grid> measure = measures.get(word);
    if (measure != null) {
      return measure.apply(subject.get());
    }
    String reason =
        "measure must be %s or ALL, but is %s."
            .formatted(String.join(", ", measures.keySet()), Quote.of(word));
    throw VOCABULARY.contains(word)
        ? new NotOfferedException(reason)
        : new WrongFormException(reason);
  }

  private MeasureMenu<T> with(String word, boolean isTabled, Function<T, Grid> measure) {
    measures.put(word, measure);
    if (isTabled) {
      tabled.add(word);
    }
    return this;
  }

  /** A model that has no method fails as a whole. Other errors stand in their rows. */
  private Grid table(T subject) {
    Grid method = show(METHOD, () -> subject);
    List<Grid> rows =
        tabled.stream()
            .map(
                word ->
                    word.equals(METHOD) ? method : Grid.orError(() -> show(word, () -> subject)))
            .toList();
    return Grid.of(
        rows.size(),
        width + 1,
        (row, column) -> {
          Value cell =
              column == 0 ? new Value.Text(tabled.get(row)) : rows.get(row).at(0, column - 1);
          return column > 1 && cell instanceof Value.Text ? Value.BLANK : cell;
        });
  }
}
