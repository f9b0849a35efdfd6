package org.queuesheet.batch.builtin;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.format.Precision;

/** The pairs of numbers in two ranges. A pair with a blank or text in it is left out. */
final class Pairs {
  private final double[] ys;
  private final double[] xs;

  /** Reads the given place and the next. */
  Pairs(Call call, int first) {
    this(call, first, NumericValueEval.class::isInstance);
  }

  private Pairs(Call call, int first, Predicate<ValueEval> counts) {
    ValueEval left = call.range(first);
    ValueEval right = call.range(first + 1);
    if (!Elementwise.haveOneShape(left, right)) {
      throw Failure.misfit();
    }
    DoubleStream.Builder lefts = DoubleStream.builder();
    DoubleStream.Builder rights = DoubleStream.builder();
    int rows = Math.max(Elementwise.rows(left), Elementwise.rows(right));
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < Elementwise.columns(left); column++) {
        ValueEval y = Elementwise.element(left, row, column);
        ValueEval x = Elementwise.element(right, row, column);
        boolean isPair =
            counts.test(Scalars.checked(y))
                && counts.test(Scalars.checked(x))
                && !(Scalars.isEmpty(y) && Scalars.isEmpty(x));
        for (int i = 0; isPair && i < Cells.times(row, rows, Cells.height(left)); i++) {
          lefts.add(Scalars.numberOrZero(y));
          rights.add(Scalars.numberOrZero(x));
        }
      }
    }
    this.ys = lefts.build().toArray();
    this.xs = rights.build().toArray();
  }

  static void declare() {
    statistic("SLOPE", Pairs::slope);
    statistic("INTERCEPT", pairs -> pairs.forecast(0));
    ToDoubleFunction<Call> forecast = call -> new Pairs(call, 1).forecast(call.number(0));
    Library.number("FORECAST", "VAA", forecast);
    Library.number("FORECAST.LINEAR", "VRR", forecast);
    statistic("CORREL PEARSON", Pairs::correlation);
    statistic("RSQ", pairs -> Math.pow(pairs.correlation(), 2));
    statistic("COVAR COVARIANCE.P", pairs -> pairs.covariance(0));
    statistic("COVARIANCE.S", pairs -> pairs.covariance(1));
    Library.number("PROB", "AAVv", Pairs::chanceBetween);
    statistic("STEYX", Pairs::standardError);
    Library.number("SUMXMY2", "AA", Pairs::squaredDifferences);
    statistic("SUMX2MY2", pairs -> pairs.sum((x, y) -> x * x - y * y));
    statistic("SUMX2PY2", pairs -> pairs.sum((x, y) -> x * x + y * y));
  }

  private static void statistic(String names, ToDoubleFunction<Pairs> statistic) {
    Library.number(names, "AA", call -> statistic.applyAsDouble(new Pairs(call, 0)));
  }

  /**
   * Calc subtracts the ranges as the operator does, so here alone a blank is 0 and text an error.
   */
  private static double squaredDifferences(Call call) {
    Predicate<ValueEval> unlessText =
        value -> {
          Failure.unless(!(value instanceof StringEval), ErrorEval.VALUE_INVALID);
          return true;
        };
    return new Pairs(call, 0, unlessText).sum((x, y) -> Math.pow(Precision.add(x, -y), 2));
  }

  private static double chanceBetween(Call call) {
    Pairs outcomes = new Pairs(call, 0);
    Tally chances = Tally.of(outcomes.xs);
    Failure.require(chances.least() >= 0 && Math.abs(chances.sum() - 1) <= 1e-7);
    Tally bounds = Tally.of(new double[] {call.number(2), call.number(3, call.number(2))});
    return outcomes.sum(
        (value, chance) -> value >= bounds.least() && value <= bounds.greatest() ? chance : 0);
  }

  double sum(DoubleBinaryOperator term) {
    return Tally.of(map(term)).sum();
  }

  /** A number for each pair, from its first and its second member. */
  double[] map(DoubleBinaryOperator function) {
    return IntStream.range(0, ys.length)
        .mapToDouble(i -> function.applyAsDouble(ys[i], xs[i]))
        .toArray();
  }

  /** The sum of the products of the deviations from the means. */
  private static double products(double[] one, double[] other) {
    if (one.length == 0) {
      throw Failure.invalid("There are no pairs of numbers.");
    }
    return Sum.ofProducts(
            Statistics.deviations(one).toArray(), Statistics.deviations(other).toArray())
        .getAsDouble();
  }

  private double slope() {
    return Scalars.divide(products(xs, ys), products(xs, xs));
  }

  private double forecast(double x) {
    double slope = slope();
    return Tally.of(ys).mean() + slope * (x - Tally.of(xs).mean());
  }

  private double correlation() {
    return Scalars.divide(products(xs, ys), Math.sqrt(products(xs, xs) * products(ys, ys)));
  }

  private double covariance(int lost) {
    Failure.require(xs.length > lost);
    return products(xs, ys) / (xs.length - lost);
  }

  private double standardError() {
    Failure.require(xs.length >= 3);
    return Math.sqrt(Math.max(0, products(ys, ys) - slope() * products(xs, ys)) / (xs.length - 2));
  }
}
