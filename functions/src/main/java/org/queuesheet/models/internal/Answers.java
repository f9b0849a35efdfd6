package org.queuesheet.models.internal;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;

/**
 * A model's answers, measure by measure. A model that borrows from another takes only the measures
 * that carry over. Nothing is solved until it is asked for.
 */
public final class Answers {
  /** Past this nearly every moment overflows. */
  private static final int HIGHEST_ORDER = 100;

  private static final Map<Measure, ToDoubleBiFunction<Queue, Double>> READERS = readers();

  private final ToDoubleBiFunction<Measure, Double> values;
  private final Supplier<String> method;

  private Answers(ToDoubleBiFunction<Measure, Double> values, Supplier<String> method) {
    this.values = values;
    this.method = method;
  }

  public static Answers of(Queue queue) {
    return of(() -> queue);
  }

  /** The queue is made once, when it is first needed. */
  public static Answers of(Supplier<Queue> model) {
    Supplier<Queue> queue = new Lazy<>(model);
    return new Answers(
        (measure, at) -> {
          ToDoubleBiFunction<Queue, Double> reader = READERS.get(measure);
          if (reader == null) {
            throw notOffered(measure);
          }
          return reader.applyAsDouble(queue.get(), at);
        },
        () -> queue.get().method());
  }

  /** Takes {@code at} only where the measure needs it. */
  public double value(Measure measure, double at) {
    double value = values.applyAsDouble(measure, measure.needsAt() ? checked(measure, at) : 0);
    if (!Double.isFinite(value)) {
      throw new OutOfRangeException("The result is too large for a number to hold.");
    }
    return value;
  }

  public String method() {
    return method.get();
  }

  public Answers only(Set<Measure> offered) {
    return new Answers(
        (measure, at) -> {
          if (!offered.contains(measure)) {
            throw notOffered(measure);
          }
          return values.applyAsDouble(measure, at);
        },
        method);
  }

  public Answers with(Measure measure, DoubleSupplier value) {
    return with(measure, at -> value.getAsDouble());
  }

  public Answers with(Measure given, DoubleUnaryOperator value) {
    return new Answers(
        (measure, at) ->
            measure == given ? value.applyAsDouble(at) : values.applyAsDouble(measure, at),
        method);
  }

  public Answers with(Set<Measure> borrowed, Answers other) {
    return new Answers(
        (measure, at) ->
            (borrowed.contains(measure) ? other.values : values).applyAsDouble(measure, at),
        method);
  }

  /** The check sees each question first, and may throw. */
  public Answers checkedBy(BiConsumer<Measure, Double> check) {
    return new Answers(
        (measure, at) -> {
          check.accept(measure, at);
          return values.applyAsDouble(measure, at);
        },
        method);
  }

  /** The same values under the name of another method. */
  public Answers by(String name) {
    return new Answers(values, () -> name);
  }

  private static NotOfferedException notOffered(Measure measure) {
    return new NotOfferedException("This model does not offer " + measure + ".");
  }

  /** Returns {@code at}, or throws where it does not suit the measure. */
  public static double checked(Measure measure, double at) {
    String name = measure.name();
    if (name.startsWith("MOMENT") && at > HIGHEST_ORDER) {
      throw new OutOfRangeException("at is the order of the moment, and must be at most 100.");
    }
    if (name.startsWith("PERCENTILE")) {
      return Domain.SHARE.check("at", at);
    }
    return (name.startsWith("PROB") ? Domain.NON_NEGATIVE : Domain.COUNT).check("at", at);
  }

  private static Map<Measure, ToDoubleBiFunction<Queue, Double>> readers() {
    Map<Measure, ToDoubleBiFunction<Queue, Double>> readers = new EnumMap<>(Measure.class);
    readers.put(Measure.TD, (queue, at) -> queue.meanDelay());
    readers.put(Measure.X, (queue, at) -> queue.throughput());
    readers.put(Measure.PWAIT, (queue, at) -> queue.delayProbability());
    readers.put(Measure.PBLOCK, (queue, at) -> queue.blockingProbability());
    readers.put(Measure.IDLE, (queue, at) -> queue.meanIdlePeriod());
    readers.put(Measure.PN, (queue, at) -> queue.numberInSystem().probabilityOf(at.longValue()));
    readers.put(
        Measure.PN_ARRIVAL, (queue, at) -> queue.numberFound().probabilityOf(at.longValue()));
    Map<Measure, Function<Queue, Quantity>> quantities =
        Map.of(
            Measure.L, Queue::numberInSystem,
            Measure.LQ, Queue::numberWaiting,
            Measure.TR, Queue::residenceTime,
            Measure.TW, Queue::waitingTime,
            Measure.BUSY, Queue::busyPeriod,
            Measure.SERVED, Queue::servedInBusyPeriod);
    Map<String, ToDoubleBiFunction<Quantity, Double>> statistics =
        Map.of(
            "", (quantity, at) -> quantity.mean(),
            "STDEV_", (quantity, at) -> quantity.standardDeviation(),
            "PN_", (quantity, at) -> quantity.probabilityOf(at.longValue()),
            "PROB_", Quantity::probabilityAtMost,
            "PERCENTILE_", Quantity::percentile,
            "MOMENT_", (quantity, at) -> quantity.moment(at.intValue()));
    for (Measure measure : Measure.values()) {
      quantities.forEach(
          (mean, quantity) ->
              statistics.forEach(
                  (prefix, statistic) -> {
                    if (measure.name().equals(prefix + mean)) {
                      readers.put(
                          measure,
                          (queue, at) -> statistic.applyAsDouble(quantity.apply(queue), at));
                    }
                  }));
    }
    return readers;
  }
}
