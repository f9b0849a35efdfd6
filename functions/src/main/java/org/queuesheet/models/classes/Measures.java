package org.queuesheet.models.classes;

import java.util.EnumMap;
import java.util.Map;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;

/** The values for one class or source, or for the whole system, filled in by its model. */
final class Measures {
  private final Map<Measure, Double> values = new EnumMap<>(Measure.class);

  /** The measures of a stream of customers of whom none is turned away. */
  static Measures ofFlow(double throughput, Time wait, Time residence) {
    return new Measures()
        .with(Measure.X, throughput)
        .with(Measure.PBLOCK, 0)
        .with(Measure.TW, wait.mean())
        .with(Measure.TR, residence.mean())
        .with(Measure.STDEV_TW, wait.deviation())
        .with(Measure.STDEV_TR, residence.deviation())
        .with(Measure.LQ, throughput * wait.mean())
        .with(Measure.L, throughput * residence.mean());
  }

  /** Checks the number of a class or a source. */
  static int index(String name, long index, int count) {
    if (index < 0 || index > count) {
      throw new OutOfRangeException(
          "%s must be from 1 to %s, or 0 for the whole system, but is %s."
              .formatted(name, count, index));
    }
    return (int) index;
  }

  Measures with(Measure measure, double value) {
    values.put(measure, value);
    return this;
  }

  /** The subject completes "does not offer TW_BOUND for ...". */
  double get(Measure measure, String subject) {
    Double value = values.get(measure);
    if (value == null) {
      throw new NotOfferedException(
          "This model does not offer " + measure + " for " + subject + ".");
    }
    if (!Double.isFinite(value)) {
      throw new OutOfRangeException(
          measure == Measure.IDLE
              ? "With no arrivals the idle period never ends."
              : "The result is too large for a number to hold.");
    }
    return value;
  }
}
