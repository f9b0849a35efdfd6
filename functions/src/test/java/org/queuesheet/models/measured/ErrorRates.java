package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.queuesheet.models.OutOfRangeException;

/** How often the tests reject and the limits cover. {@code main} prints the manual's tables. */
final class ErrorRates {
  static final List<Trial> FALSE_ALARMS =
      List.of(
          times("Exponential", (data, n) -> exponential(data, n, 180)),
          times(
              "Exponential, mean 180 s, to the nearest second",
              (data, n) -> Invented.nearest(exponential(data, n, 180))),
          times(
              "Exponential, mean 3 s, to the nearest second",
              (data, n) -> Invented.nearest(exponential(data, n, 3))),
          times(
              "Exponential, mean 3 s, cut down to seconds",
              (data, n) -> Invented.cut(exponential(data, n, 3))),
          times(
              "Exponential, mean 3 s, rounded up to seconds",
              (data, n) -> Arrays.stream(exponential(data, n, 3)).map(Math::ceil).toArray()),
          times(
              "Exponential, mean 3 s, between two whole-second timestamps",
              (data, n) -> Readings.gaps(Invented.cut(data.stream(n + 1, 3, data::exponential)))),
          stamps("Poisson", (data, n) -> poisson(data, n, 30)),
          stamps(
              "Poisson, one in 30 s, whole seconds",
              (data, n) -> Invented.cut(poisson(data, n, 30))),
          stamps(
              "Poisson, one a second, whole seconds",
              (data, n) -> Invented.cut(poisson(data, n, 1))),
          stamps(
              "Poisson, five a second, whole seconds",
              (data, n) -> Invented.cut(poisson(data, n, 0.2))));

  static final List<Trial> POWER =
      List.of(
          times(
              "Erlang of 2 stages, mean 180 s",
              (data, n) -> Invented.nearest(Invented.sample(n, 180, () -> data.erlang(2)))),
          times(
              "Erlang of 2 stages, mean 3 s",
              (data, n) -> Invented.nearest(Invented.sample(n, 3, () -> data.erlang(2)))),
          times(
              "Lognormal with a CV of 1, mean 180 s",
              (data, n) -> Invented.nearest(Invented.sample(n, 180, data::lognormal))),
          times(
              "Hyperexponential with a CV of 2.1, mean 180 s",
              (data, n) -> Invented.nearest(Invented.sample(n, 180, data::bursty))),
          stamps(
              "Erlang gaps of 2 stages, one in 30 s",
              (data, n) -> Invented.cut(data.stream(n, 30, () -> data.erlang(2)))),
          stamps(
              "Erlang gaps of 2 stages, five a second",
              (data, n) -> Invented.cut(data.stream(n, 0.2, () -> data.erlang(2)))),
          stamps(
              "Hyperexponential gaps, one in 30 s",
              (data, n) -> Invented.cut(data.stream(n, 30, data::bursty))),
          stamps(
              "Hyperexponential gaps, five a second",
              (data, n) -> Invented.cut(data.stream(n, 0.2, data::bursty))),
          stamps(
              "Poisson whose rate doubles midway, one in 30 s",
              (data, n) -> Invented.cut(data.quickening(n, 30))));

  static final List<Trial> COVERAGE =
      List.of(
          mean(
              "Mean of Erlang times of 10 stages",
              (data, n) -> Invented.sample(n, 1, () -> data.erlang(10))),
          mean("Mean of exponential times", (data, n) -> exponential(data, n, 1)),
          mean(
              "Mean of hyperexponential times with a CV of 2.1",
              (data, n) -> Invented.sample(n, 1, data::bursty)),
          rate("Rate of a Poisson stream", 1, (data, n) -> poisson(data, n, 1)),
          rate(
              "Rate of a Poisson stream, five a second, whole seconds",
              5,
              (data, n) -> Invented.cut(poisson(data, n, 0.2))),
          rate(
              "Rate of a stream with hyperexponential gaps",
              1,
              (data, n) -> data.stream(n, 1, data::bursty)));

  private ErrorRates() {}

  /** Something that happens or not to data of a given size. */
  record Trial(String name, BiPredicate<Invented, Integer> happens) {
    double share(int size, int runs) {
      Invented data = new Invented(31L * name.hashCode() + size);
      int count = 0;
      for (int run = 0; run < runs; run++) {
        try {
          count += happens.test(data, size) ? 1 : 0;
        } catch (OutOfRangeException tooFewDifferent) {
          // A refusal neither rejects nor covers.
          continue;
        }
      }
      return (double) count / runs;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private interface Source extends BiFunction<Invented, Integer, double[]> {}

  public static void main(String[] arguments) {
    for (List<Trial> table : List.of(FALSE_ALARMS, POWER, COVERAGE)) {
      for (Trial trial : table) {
        System.out.print("| " + trial.name());
        for (int size : new int[] {10, 30, 200, 5000}) {
          System.out.printf(Locale.ROOT, " | %.1f", 100 * trial.share(size, 2000));
        }
        System.out.println(" |");
      }
      System.out.println();
    }
  }

  private static double[] exponential(Invented data, int count, double mean) {
    return Invented.sample(count, mean, data::exponential);
  }

  private static double[] poisson(Invented data, int count, double meanGap) {
    return data.stream(count, meanGap, data::exponential);
  }

  private static Trial times(String name, Source source) {
    return new Trial(name, (data, n) -> Sample.of(source.apply(data, n)).pExponential() < 0.05);
  }

  private static Trial stamps(String name, Source source) {
    return new Trial(name, (data, n) -> Arrivals.of(source.apply(data, n)).pPoisson() < 0.05);
  }

  private static Trial mean(String name, Source source) {
    return new Trial(
        name,
        (data, n) -> {
          Sample sample = Sample.of(source.apply(data, n));
          return sample.low(0.95) <= 1 && sample.high(0.95) >= 1;
        });
  }

  private static Trial rate(String name, double rate, Source source) {
    return new Trial(
        name,
        (data, n) -> {
          Arrivals arrivals = Arrivals.of(source.apply(data, n));
          return arrivals.low(0.95) <= rate && arrivals.high(0.95) >= rate;
        });
  }
}
