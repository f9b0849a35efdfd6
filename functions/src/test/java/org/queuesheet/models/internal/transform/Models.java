package org.queuesheet.models.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.internal.law.Weighted;

/** Builds models from the short texts of the tables. */
final class Models {
  private Models() {}

  static Law law(String text) {
    String[] parts = text.split(":", -1);
    double[] first = numbers(parts[1]);
    double[] second = numbers(parts[parts.length - 1]);
    return switch (parts[0]) {
      case "constant" -> Law.constant(first[0]);
      case "gamma" -> Law.gamma(first[0], second[0]);
      case "lognormal" -> new Lognormal(first[0], Math.pow(second[0] / first[0], 2));
      case "uniform" -> new Uniform(first[0], second[0]);
      case "discrete" -> new Discrete(new Weighted(first, second));
      default -> new Hyperexponential(new Weighted(first, second));
    };
  }

  static Queue single(double rate, Law service) {
    long any = Setup.UNLIMITED;
    return MG1Queue.of(
        new Setup(rate, Law.exponential(1 / rate), service, 1, any, any, Discipline.FCFS));
  }

  static Queue queue(double rate, Law service, String sizes) {
    String[] parts = sizes.split(":", -1);
    return sizes.equals("-")
        ? single(rate, service)
        : BulkArrivalStation.of(rate, service, new Weighted(numbers(parts[0]), numbers(parts[1])));
  }

  static double[] numbers(String list) {
    return Arrays.stream(list.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  static void assertClose(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * expected));
  }
}
