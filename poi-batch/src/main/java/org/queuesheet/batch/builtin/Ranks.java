package org.queuesheet.batch.builtin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.format.Precision;

/** Statistics that put numbers in order. */
final class Ranks {
  private Ranks() {}

  static void declare() {
    Library.number("MEDIAN", "R(r)", call -> percentile(call.numbersFrom(0), 0.5));
    Library.number("MODE", "A(a)", call -> mode(call.numbersFrom(0)));
    Library.number("MODE.SNGL", "A(a)", call -> modes(call.numbersFrom(0))[0]);
    Library.value("MODE.MULT", "A(a)", call -> Matrices.column(modes(call.numbersFrom(0))));
    withParameter("LARGE", Ranks::large);
    withParameter("SMALL", Ranks::small);
    withParameter("PERCENTILE PERCENTILE.INC", Ranks::percentile);
    withParameter("PERCENTILE.EXC", Ranks::exclusivePercentile);
    withParameter(
        "QUARTILE QUARTILE.INC", (numbers, quarter) -> percentile(numbers, quarters(quarter)));
    withParameter(
        "QUARTILE.EXC", (numbers, quarter) -> exclusivePercentile(numbers, quarters(quarter)));
    withParameter("TRIMMEAN", Ranks::trimmedMean);
    Library.number("RANK RANK.EQ", "VRv", call -> rank(call, 0));
    Library.number("RANK.AVG", "VRv", call -> rank(call, 0.5));
    Library.number("PERCENTRANK PERCENTRANK.INC", "RVv", call -> percentRank(call, 0));
    Library.number("PERCENTRANK.EXC", "RVv", call -> percentRank(call, 1));
    Library.value("FREQUENCY", "AA", call -> frequency(call.numbers(0), call.numbers(1)));
  }

  private static void withParameter(String names, ToDoubleBiFunction<double[], Double> statistic) {
    Library.number(names, "RV", call -> statistic.applyAsDouble(call.numbers(0), call.number(1)));
  }

  private static double[] sorted(double[] numbers) {
    if (numbers.length == 0) {
      throw Failure.invalid("There are no numbers.");
    }
    double[] sorted = numbers.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  static double small(double[] numbers, double rank) {
    double position = Precision.floor(rank);
    Failure.require(position >= 1 && position <= numbers.length);
    return sorted(numbers)[(int) position - 1];
  }

  static double large(double[] numbers, double rank) {
    return small(numbers, numbers.length + 1 - Precision.floor(rank));
  }

  static double quarters(double quarter) {
    return Precision.floor(quarter) / 4;
  }

  static double percentile(double[] numbers, double share) {
    Failure.require(share >= 0 && share <= 1);
    return between(sorted(numbers), share * (numbers.length - 1));
  }

  static double exclusivePercentile(double[] numbers, double share) {
    double position = share * (numbers.length + 1);
    Failure.require(position >= 1 && position <= numbers.length);
    return between(sorted(numbers), position - 1);
  }

  private static double between(double[] sorted, double position) {
    int below = (int) Precision.floor(position);
    return position <= below || below + 1 == sorted.length
        ? sorted[below]
        : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  /** Of several, Calc's MODE takes the least, and its MODE.SNGL the first. */
  static double mode(double[] numbers) {
    return Tally.of(modes(numbers)).least();
  }

  /** The commonest numbers, in the order in which they first appear. */
  private static double[] modes(double[] numbers) {
    Map<Double, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(numbers).forEach(number -> counts.merge(number, 1, Integer::sum));
    int most = counts.values().stream().max(Comparator.naturalOrder()).orElse(0);
    if (most < 2) {
      throw Failure.invalid("No number appears twice.");
    }
    return counts.entrySet().stream()
        .filter(count -> count.getValue() == most)
        .mapToDouble(Map.Entry::getKey)
        .toArray();
  }

  private static double trimmedMean(double[] numbers, double share) {
    Failure.require(share >= 0 && share < 1);
    int cut = (int) Precision.floor(share * numbers.length) / 2;
    return Tally.of(Arrays.copyOfRange(sorted(numbers), cut, numbers.length - cut)).mean();
  }

  /** Each other cell that ties with the number adds {@code perTie}. */
  private static double rank(Call call, double perTie) {
    double number = call.number(0);
    boolean rises = call.truth(2);
    int ahead = 0;
    int ties = 0;
    for (double other : call.numbers(1)) {
      ties += other == number ? 1 : 0;
      ahead += (rises ? other < number : other > number) ? 1 : 0;
    }
    if (ties == 0) {
      throw Failure.invalid("The number is not in the list.");
    }
    return ahead + 1 + perTie * (ties - 1);
  }

  /** The exclusive form leaves a margin of one step at each end. */
  private static double percentRank(Call call, int margin) {
    double[] sorted = sorted(call.numbers(0));
    double number = call.number(1);
    int digits = call.whole(2, 3);
    Failure.require(digits >= 1 && number >= sorted[0] && number <= sorted[sorted.length - 1]);
    if (sorted.length == 1) {
      return 1;
    }
    int below = (int) Arrays.stream(sorted).filter(other -> other < number).count();
    double position =
        sorted[below] == number
            ? below
            : below - 1 + (number - sorted[below - 1]) / (sorted[below] - sorted[below - 1]);
    return Precision.significant((position + margin) / (sorted.length - 1 + 2 * margin), digits);
  }

  /** The bins may be in any order; of equal ones the first takes the count. */
  private static ValueEval frequency(double[] numbers, double[] bins) {
    Failure.require(bins.length > 0);
    double[] sorted = sorted(numbers);
    double[] counts = new double[bins.length + 1];
    int counted = 0;
    for (int bin :
        IntStream.range(0, bins.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> bins[i]))
            .toList()) {
      for (; counted < sorted.length && sorted[counted] <= bins[bin]; counted++) {
        counts[bin]++;
      }
    }
    counts[bins.length] = sorted.length - counted;
    return Matrices.column(counts);
  }
}
