package org.queuesheet.models.classes;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.numerics.Decimal;

/**
 * One server and classes of Poisson arrivals, the highest first, each served in order of arrival.
 * By Cobham, the mean time until class k starts its service is
 *
 * <pre>R / ((1 - σ(k-1)) (1 - σ(k)))</pre>
 *
 * <p>where σ(k) is the load of classes 1 to k, and R sums throughput times E[S²] / 2 over all
 * classes, or with preemption over classes 1 to k. The first overloaded class takes all the time
 * that is left, and those below it get none.
 *
 * <p>Service times are gamma, which the mean waits do not depend on. The wait is all time out of
 * service. A class with no arrivals has the times that a stray customer of it would meet.
 */
public final class Priorities {
  private static final int MOST_CLASSES = 100_000;

  private static final Set<Measure> NONE_WITHOUT_ARRIVALS =
      EnumSet.of(
          Measure.L,
          Measure.LQ,
          Measure.STDEV_L,
          Measure.STDEV_LQ,
          Measure.X,
          Measure.RHO,
          Measure.PBLOCK);

  private final List<PriorityClass> classes;
  private final boolean isPreemptive;

  /** At k, what classes 1 to k offer. */
  private final Workload[] upTo;

  /** At k, what is served of the classes below k. */
  private final Workload[] below;

  private final int stableClasses;
  private final Measures whole;

  private Priorities(List<PriorityClass> classes, boolean isPreemptive) {
    this.classes = classes;
    this.isPreemptive = isPreemptive;
    int count = classes.size();
    upTo = new Workload[count + 1];
    upTo[0] = Workload.NONE;
    for (int k = 0; k < count; k++) {
      upTo[k + 1] = upTo[k].plus(Workload.of(classes.get(k)));
    }
    stableClasses = (int) IntStream.rangeClosed(1, count).filter(k -> !upTo[k].saturates()).count();
    below = new Workload[stableClasses + 1];
    below[stableClasses] =
        stableClasses == count
            ? Workload.NONE
            : Workload.of(
                classes.get(stableClasses), DD.ONE.subtract(upTo[stableClasses].exactLoad()));
    for (int k = stableClasses; k > 0; k--) {
      below[k - 1] = below[k].plus(Workload.of(classes.get(k - 1)));
    }
    whole = stableClasses == count ? ofWhole() : new Measures();
  }

  /** A service, once begun, is finished. */
  public static Priorities nonPreemptive(
      double[] arrivalRates, double[] serviceTimes, double[] serviceSds) {
    return new Priorities(classes(arrivalRates, serviceTimes, serviceSds), false);
  }

  /** A higher class interrupts a service, which later resumes where it stopped. */
  public static Priorities preemptive(
      double[] arrivalRates, double[] serviceTimes, double[] serviceSds) {
    return new Priorities(classes(arrivalRates, serviceTimes, serviceSds), true);
  }

  private static List<PriorityClass> classes(double[] rates, double[] times, double[] sds) {
    if (rates.length == 0 || rates.length > MOST_CLASSES) {
      throw new OutOfRangeException(
          "arrival_rates must list from 1 to 100,000 classes, but lists " + rates.length + ".");
    }
    requireOneEach("service_times", times, rates);
    requireOneEach("service_sds", sds, rates);
    return IntStream.range(0, rates.length)
        .mapToObj(i -> PriorityClass.checked(i + 1, rates[i], times[i], sds[i]))
        .toList();
  }

  private static void requireOneEach(String name, double[] list, double[] rates) {
    if (list.length != rates.length) {
      throw new WrongFormException(
          "%s lists %s and arrival_rates lists %s, but they must match: give one for each class."
              .formatted(name, list.length, rates.length));
    }
  }

  /** A measure that needs no {@code at}, for a class counted from 1, or for 0 over all classes. */
  public double value(Measure measure, long customerClass) {
    int k = Measures.index("class", customerClass, classes.size());
    if (k > 0 && classes.get(k - 1).rate() == 0 && NONE_WITHOUT_ARRIVALS.contains(measure)) {
      return 0;
    }
    if ((k == 0 ? classes.size() : k) > stableClasses) {
      throw overloaded(k);
    }
    return k == 0 ? whole.get(measure, "class 0") : ofClass(k).get(measure, "a single class");
  }

  /** Starts with "exact", and names the method. */
  public String method() {
    return isPreemptive
        ? "exact: delay cycles for preemptive-resume priority"
        : "exact: Cobham's formula for non-preemptive priority";
  }

  private OutOfRangeException overloaded(int k) {
    int first = stableClasses + 1;
    return new OutOfRangeException(
        ("There is no steady state for %s: the load, arrival_rates times service_times, adds up to"
                + " %s by class %s and must be under 1.")
            .formatted(
                k == 0 ? "the whole system" : "class " + k,
                Decimal.format(upTo[first].load()),
                first));
  }

  private Measures ofClass(int k) {
    PriorityClass own = classes.get(k - 1);
    Time wait = waiting(k);
    Time residence = residence(k);
    // While a service is interrupted, those who arrived during its earlier parts are waiting too.
    double interrupted =
        isPreemptive ? 2 * own.residual() * upTo[k - 1].interruptions(own.service()).mean() : 0;
    return withDelays(Measures.ofFlow(own.rate(), wait, residence), wait, delayed(k))
        .with(Measure.RHO, own.load())
        .with(Measure.RESIDUAL, own.residual())
        .with(Measure.STDEV_L, residence.deviationOfArrivals(own.rate()))
        .with(
            Measure.STDEV_LQ, wait.plus(new Time(0, interrupted)).deviationOfArrivals(own.rate()));
  }

  private Measures ofWhole() {
    Workload all = upTo[classes.size()];
    // With no arrivals at all, every class counts alike.
    double[] shares =
        classes.stream()
            .mapToDouble(own -> all.rate() == 0 ? 1.0 / classes.size() : own.rate() / all.rate())
            .toArray();
    Time wait = Time.mixture(shares, forEachClass(this::waiting));
    Time residence = Time.mixture(shares, forEachClass(this::residence));
    Time service = Time.mixture(shares, classes.stream().map(PriorityClass::service).toList());
    double delayed =
        IntStream.range(0, shares.length).mapToDouble(i -> shares[i] * delayed(i + 1)).sum();
    // A busy period is the same in any order of service.
    Time busy = all.stretch(service);
    double meanSquare = service.variance() + service.mean() * service.mean();
    return withDelays(Measures.ofFlow(all.rate(), wait, residence), wait, Math.min(1, delayed))
        .with(Measure.RHO, all.load())
        .with(Measure.RESIDUAL, meanSquare == 0 ? 0 : meanSquare / (2 * service.mean()))
        .with(Measure.IDLE, 1 / all.rate())
        .with(Measure.BUSY, busy.mean())
        .with(Measure.STDEV_BUSY, busy.deviation())
        .with(Measure.SERVED, 1 / all.spare())
        .with(
            Measure.STDEV_SERVED,
            service.deviationOfArrivals(all.rate()) / Math.pow(all.spare(), 1.5));
  }

  private List<Time> forEachClass(Function<Integer, Time> time) {
    return IntStream.rangeClosed(1, classes.size()).boxed().map(time).toList();
  }

  private static Measures withDelays(Measures measures, Time wait, double delayed) {
    return measures
        .with(Measure.PWAIT, delayed)
        .with(Measure.TD, delayed == 0 ? 0 : wait.mean() / delayed);
  }

  private Time untilStart(int k) {
    Time ahead = upTo[k].backlog();
    return upTo[k - 1].stretch(isPreemptive ? ahead : ahead.plus(upTo[k].heldUpBy(below[k])));
  }

  private Time waiting(int k) {
    Time service = classes.get(k - 1).service();
    return untilStart(k).plus(isPreemptive ? upTo[k - 1].interruptions(service) : Time.ZERO);
  }

  private Time residence(int k) {
    Time service = classes.get(k - 1).service();
    return untilStart(k).plus(isPreemptive ? upTo[k - 1].stretch(service) : service);
  }

  private double delayed(int k) {
    double otherwise =
        isPreemptive
            ? upTo[k].spare() * classes.get(k - 1).interruptedBy(upTo[k - 1].rate())
            : below[k].load();
    return Math.min(1, upTo[k].load() + otherwise);
  }
}
