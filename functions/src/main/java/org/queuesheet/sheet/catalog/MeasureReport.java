package org.queuesheet.sheet.catalog;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.queuesheet.models.Measure;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Value;

/**
 * What a cell shows for the argument {@code measure}: a row of numbers, the method, or a table.
 *
 * @param width how many numbers each measure gives
 */
record MeasureReport(
    BiFunction<Measure, Double, double[]> values, int width, Supplier<String> method) {
  static MeasureReport of(ToDoubleBiFunction<Measure, Double> value, Supplier<String> method) {
    return new MeasureReport(
        (measure, at) -> new double[] {value.applyAsDouble(measure, at)}, 1, method);
  }

  /**
   * The words are checked before the report is made, so that a wrong word wins over a wrong number.
   */
  static Grid show(Arguments in, Supplier<MeasureReport> report) {
    String word = in.word(StationParameters.MEASURE);
    if (word.equals("METHOD")) {
      return Grid.of(new Value.Text(report.get().method.get()));
    }
    if (word.equals("ALL")) {
      return report.get().table();
    }
    Measure measure = StationParameters.measure(in);
    double at = StationParameters.at(in, measure.needsAt());
    return report.get().row(measure, at);
  }

  private Grid row(Measure measure, double at) {
    double[] numbers = values.apply(measure, at);
    return Grid.of(1, width, (row, column) -> Value.finite(numbers[column]));
  }

  /** Every model has the same rows, so that formulas beside the table keep their meaning. */
  private Grid table() {
    String name = method.get();
    List<Measure> measures =
        Stream.of(Measure.values()).filter(measure -> !measure.needsAt()).toList();
    List<Grid> rows =
        measures.stream().map(measure -> Grid.orError(() -> row(measure, 0))).toList();
    return Grid.of(
        rows.size() + 1,
        width + 1,
        (row, column) -> {
          if (row == rows.size()) {
            return new Value.Text(column == 0 ? "METHOD" : column == 1 ? name : "");
          }
          return column == 0
              ? new Value.Text(measures.get(row).name())
              : rows.get(row).at(0, column - 1);
        });
  }
}
