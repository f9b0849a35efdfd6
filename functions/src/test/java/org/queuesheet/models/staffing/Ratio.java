package org.queuesheet.models.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A ratio of totals over independent runs of a simulation, and its standard error. */
record Ratio(double value, double error) {
  static <R> Ratio of(List<R> runs, ToDoubleFunction<R> part, ToDoubleFunction<R> whole) {
    DoubleSummaryStatistics wholes = runs.stream().mapToDouble(whole).summaryStatistics();
    double value = runs.stream().mapToDouble(part).sum() / wholes.getSum();
    double squares =
        runs.stream()
            .mapToDouble(
                run -> Math.pow(part.applyAsDouble(run) - value * whole.applyAsDouble(run), 2))
            .sum();
    return new Ratio(value, Math.sqrt(squares) / wholes.getSum());
  }

  /** Within four standard errors, of a simulation that is sharp enough to tell. */
  void assertCovers(double computed, double largestError, String what) {
    assertThat(error).as("error of %s", what).isLessThan(largestError);
    assertThat(computed).as(what).isCloseTo(value, within(4 * error + 1e-12));
  }
}
