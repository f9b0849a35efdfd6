package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.catalog.StationParameters.AT;
import static org.queuesheet.sheet.catalog.StationParameters.MEASURE;

import java.util.function.Function;
import java.util.stream.Stream;
import org.queuesheet.models.Measure;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;

/** The measures of {@code QUEUE} and its kin: the whole vocabulary, with an argument {@code at}. */
final class StationMenu<M> {
  /** Gives the numbers of one measure. */
  interface Reader<M> {
    double[] read(M model, Measure measure, double at);
  }

  private record Asked<M>(M model, double at) {}

  private final MeasureMenu<Asked<M>> menu = new MeasureMenu<>();

  StationMenu(int width, Reader<M> reader, Function<M, String> method) {
    for (Measure measure : Measure.values()) {
      menu.numbers(
          measure.name(),
          width,
          !measure.needsAt(),
          asked -> reader.read(asked.model, measure, asked.at));
    }
    menu.text("METHOD", asked -> method.apply(asked.model));
  }

  /** A function's body. A range of measures, or of {@code at}, shares one model. */
  Function<Arguments, Grid> of(Function<Arguments, M> model, Parameter... describing) {
    SameRanges<M> shared = new SameRanges<>(model, describing);
    return in -> {
      boolean isRange = !in.grid(MEASURE).isSingle() || !in.grid(AT).isSingle();
      return show(in, isRange ? shared::get : model);
    };
  }

  Grid show(Arguments in, Function<Arguments, M> model) {
    String word = in.word(MEASURE);
    double at =
        StationParameters.at(
            in, Stream.of(Measure.values()).anyMatch(m -> m.name().equals(word) && m.needsAt()));
    return menu.show(word, () -> new Asked<>(model.apply(in), at));
  }
}
