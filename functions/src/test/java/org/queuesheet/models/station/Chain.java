package org.queuesheet.models.station;

import static org.queuesheet.models.Exact.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.queuesheet.models.Exact;

/** The birth-death chain of M/M/c/K, solved state by state. */
record Chain(int servers, List<Exact> weights, Exact total) {
  static Chain of(double rate, double time, int servers, int capacity) {
    Exact load = Exact.of(rate).times(Exact.of(time));
    List<Exact> weights = new ArrayList<>(List.of(ONE));
    for (int n = 1; n <= capacity; n++) {
      weights.add(weights.get(n - 1).times(load).over(Exact.of(Math.min(n, servers))));
    }
    return new Chain(servers, weights, weights.stream().reduce(Exact.ZERO, Exact::plus));
  }

  int waiting(int present) {
    return Math.max(0, present - servers);
  }

  Exact mean(IntUnaryOperator quantity) {
    Exact sum = Exact.ZERO;
    for (int n = 0; n < weights.size(); n++) {
      sum = sum.plus(weights.get(n).times(Exact.of(quantity.applyAsInt(n))));
    }
    return sum.over(total);
  }

  Exact deviation(IntUnaryOperator quantity) {
    Exact square = mean(n -> quantity.applyAsInt(n) * quantity.applyAsInt(n));
    return square.minus(mean(quantity).power(2)).sqrt();
  }

  Exact atMost(int count) {
    return mean(n -> n <= count ? 1 : 0);
  }
}
