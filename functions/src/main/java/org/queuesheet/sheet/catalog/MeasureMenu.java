package org.queuesheet.sheet.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Value;

/** The measures of a function that has words of its own, in the order of its table. */
final class MeasureMenu<T> {
  private static final Set<String> VOCABULARY =
      Stream.of(Measure.values()).map(Measure::name).collect(Collectors.toUnmodifiableSet());

  private final Map<String, Function<T, Value>> measures = new LinkedHashMap<>();

  MeasureMenu<T> number(String word, ToDoubleFunction<T> measure) {
    measures.put(word, subject -> Value.finite(measure.applyAsDouble(subject)));
    return this;
  }

  MeasureMenu<T> text(String word, Function<T, String> measure) {
    measures.put(word, subject -> new Value.Text(measure.apply(subject)));
    return this;
  }

  /** The word is checked before the subject is made, so that it wins over a wrong number. */
  Grid show(String word, Supplier<T> subject) {
    if (word.equals("ALL")) {
      return table(subject.get());
    }
    Function<T, Value> measure = measures.get(word);
    if (measure != null) {
      return Grid.of(measure.apply(subject.get()));
    }
    String reason =
        "measure must be %s or ALL, but is %s."
            .formatted(String.join(", ", measures.keySet()), Quote.of(word));
    throw VOCABULARY.contains(word)
        ? new NotOfferedException(reason)
        : new WrongFormException(reason);
  }

  private Grid table(T subject) {
    List<Value> cells = new ArrayList<>();
    measures.forEach(
        (word, measure) -> {
          cells.add(new Value.Text(word));
          cells.add(Grid.orError(() -> Grid.of(measure.apply(subject))).at(0, 0));
        });
    return Grid.of(measures.size(), 2, (row, column) -> cells.get(2 * row + column));
  }
}
