package org.queuesheet.models.internal.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.queuesheet.models.internal.Computed;

/** The series of one function, kept for the nearby times of a search. For one thread. */
final class Inversions {
  private final DoubleFunction<Inversion> centredOn;
  private final List<Inversion> kept = new ArrayList<>();

  Inversions(DoubleFunction<Inversion> centredOn) {
    this.centredOn = centredOn;
  }

  int terms() {
    return kept.stream().mapToInt(Inversion::terms).sum();
  }

  Computed at(double time, DoubleUnaryOperator aim) {
    for (int i = kept.size() - 1; i >= 0; i--) {
      Inversion series = kept.get(i);
      if (series.covers(time)) {
        Computed estimate = series.at(time, aim);
        // Where the function is steep, a series from close by may have the wrong tilt.
        if (series.isCentredOn(time)
            || estimate.error() <= 10 * aim.applyAsDouble(estimate.value())) {
          return estimate;
        }
        break;
      }
    }
    Inversion fresh = centredOn.apply(time);
    kept.add(fresh);
    return fresh.at(time, aim);
  }
}
