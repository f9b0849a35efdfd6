package org.queuesheet.models.internal.embedded;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.internal.law.Weighted;

/** Stations for the tests of this package. */
final class Setups {
  static final long ANY = Setup.UNLIMITED;

  private Setups() {}

  /**
   * Of every family, from nearly constant to a coefficient of variation of 10, with a mean of 1.
   */
  static List<Law> laws() {
    return Stream.of(
            "constant 1",
            "gamma 1 0.01",
            "gamma 1 10",
            "lognormal 1 0.2",
            "lognormal 1 10",
            "uniform 0 2",
            "uniform 0.98 1.02",
            "hyperexponential 0.995 0.005 0.5 100.5",
            "discrete 0.5 0.25 0.25 0.5 1 2",
            "discrete 0.99 0.01 0 100")
        .map(Setups::law)
        .toList();
  }

  /** From a family and its numbers; a list gives its probabilities first. */
  static Law law(String text) {
    List<String> words = List.of(text.split(" ", -1));
    double[] numbers = words.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    return switch (words.get(0)) {
      case "constant" -> Law.constant(numbers[0]);
      case "gamma" -> Law.gamma(numbers[0], numbers[1]);
      case "lognormal" -> new Lognormal(numbers[0], Math.pow(numbers[1] / numbers[0], 2));
      case "uniform" -> new Uniform(numbers[0], numbers[1]);
      case "discrete" -> new Discrete(weighted(numbers));
      default -> new Hyperexponential(weighted(numbers));
    };
  }

  static Setup poisson(double rate, Law service, long servers) {
    return new Setup(rate, Law.exponential(1 / rate), service, servers, ANY, ANY, Discipline.FCFS);
  }

  static Setup finite(double rate, Law service, long capacity, long population) {
    return new Setup(
        rate, Law.exponential(1 / rate), service, 1, capacity, population, Discipline.FCFS);
  }

  static Setup renewal(Law gaps, double serviceTime, long servers) {
    return Setup.open(gaps, Law.exponential(serviceTime), servers);
  }

  private static Weighted weighted(double[] numbers) {
    int half = numbers.length / 2;
    return new Weighted(Arrays.copyOf(numbers, half), Arrays.copyOfRange(numbers, half, 2 * half));
  }
}
