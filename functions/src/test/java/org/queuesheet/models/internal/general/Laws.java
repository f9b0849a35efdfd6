package org.queuesheet.models.internal.general;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.internal.law.Weighted;

/** Laws from the short text of this package's tables. */
final class Laws {
  private Laws() {}

  /**
   * A family and its numbers: mean and shape, mean and cv, bounds, or weights and values in turn.
   */
  static Law parse(String text) {
    String[] words = text.split(" ");
    double[] numbers = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    return switch (words[0]) {
      case "gamma" -> new GammaLaw(numbers[0], numbers[1]);
      case "lognormal" -> new Lognormal(numbers[0], numbers[1] * numbers[1]);
      case "uniform" -> new Uniform(numbers[0], numbers[1]);
      case "hyper" -> new Hyperexponential(pairs(numbers));
      default -> new Discrete(pairs(numbers));
    };
  }

  static Law of(String family, double mean, double cv) {
    return family.equals("gamma") ? Law.gamma(mean, mean * cv) : new Lognormal(mean, cv * cv);
  }

  private static Weighted pairs(double[] numbers) {
    int count = numbers.length / 2;
    return new Weighted(
        IntStream.range(0, count).mapToDouble(i -> numbers[2 * i]).toArray(),
        IntStream.range(0, count).mapToDouble(i -> numbers[2 * i + 1]).toArray());
  }
}
