package org.queuesheet.models.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Domain;

/** One class of a mixed network: closed with a population, or else open. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Workload(double population, double arrivalRate, double[] demands) {
  private static final int MOST_CLASSES = 100;
  private static final double MOST_CUSTOMERS = 1e9;

  /** Keeps every rate and time that follows from the demands within the range of a number. */
  private static final double MOST_DEMAND = 1e100;

  static List<Workload> of(double[] populations, double[] arrivalRates, double[][] demands) {
    Checks.sameLength("arrival_rates", arrivalRates.length, "populations", populations.length);
    if (demands.length != populations.length) {
      throw new WrongFormException(
          "demands must have a row for each of the %s classes in populations, but has %s."
              .formatted(populations.length, demands.length));
    }
    for (double[] row : demands) {
      Checks.sameLength("One row of demands", row.length, "another", demands[0].length);
    }
    Checks.count("populations", populations.length, MOST_CLASSES, "classes");
    Checks.count("demands", demands[0].length, Network.MOST_NODES, "nodes");
    double[] counts = Checks.list("populations", Domain.COUNT, populations);
    double[] rates = Checks.list("arrival_rates", Domain.NON_NEGATIVE, arrivalRates);
    if (Arrays.stream(counts).sum() > MOST_CUSTOMERS) {
      throw new OutOfRangeException("populations must sum to at most 1 billion.");
    }
    return IntStream.range(0, counts.length)
        .mapToObj(c -> checked(c + 1, counts[c], rates[c], demands[c]))
        .toList();
  }

  private static Workload checked(int number, double population, double rate, double[] row) {
    if (population > 0 && rate > 0) {
      throw new OutOfRangeException(
          "Class %s is both closed and open. Set its item of populations or of arrival_rates to 0."
              .formatted(number));
    }
    double[] demands = Checks.list("row " + number + " of demands", Domain.NON_NEGATIVE, row);
    double greatest = Arrays.stream(demands).max().orElseThrow();
    if (population + rate > 0 && (greatest > MOST_DEMAND || greatest < 1 / MOST_DEMAND)) {
      throw new OutOfRangeException(
          "Class %s has customers, so the greatest in row %s of demands must be %s."
              .formatted(number, number, greatest == 0 ? "over 0" : "from 1e-100 to 1e100"));
    }
    return new Workload(population, rate, demands);
  }

  boolean isClosed() {
    return population > 0;
  }
}
