package org.queuesheet.batch.builtin;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.queuesheet.batch.builtin.format.Precision;

/** Means, spread and shape. */
final class Statistics {
  private Statistics() {}

  static void declare() {
    ofNumbers("VAR VAR.S", numbers -> variance(numbers, 1));
    ofNumbers("VARP VAR.P", numbers -> variance(numbers, 0));
    ofNumbers("STDEV STDEV.S", numbers -> deviation(numbers, 1));
    ofNumbers("STDEVP STDEV.P", numbers -> deviation(numbers, 0));
    Library.number("VARA", "R(r)", call -> variance(Totals.withTextAsZero(call), 1));
    Library.number("VARPA", "R(r)", call -> variance(Totals.withTextAsZero(call), 0));
    Library.number("STDEVA", "R(r)", call -> deviation(Totals.withTextAsZero(call), 1));
    Library.number("STDEVPA", "R(r)", call -> deviation(Totals.withTextAsZero(call), 0));
    ofNumbers("DEVSQ", numbers -> moment(numbers, 2));
    ofNumbers("AVEDEV", numbers -> deviations(numbers).map(Math::abs).sum() / numbers.length);
    ofNumbers("GEOMEAN", Statistics::geometricMean);
    ofNumbers("HARMEAN", Statistics::harmonicMean);
    ofNumbers(
        "SKEW",
        numbers ->
            skew(numbers, 1) * numbers.length / (numbers.length - 1.0) / (numbers.length - 2.0));
    ofNumbers("SKEW.P", numbers -> skew(numbers, 0) / numbers.length);
    ofNumbers("KURT", Statistics::kurtosis);
    Library.number("STANDARDIZE", "VVV", Statistics::standardize);
  }

  private static void ofNumbers(String names, ToDoubleFunction<double[]> statistic) {
    Library.number(names, "R(r)", call -> statistic.applyAsDouble(call.numbersFrom(0)));
  }

  /** A sample loses one degree of freedom, and a population none. */
  static double variance(double[] numbers, int lost) {
    return Scalars.divide(moment(numbers, 2), numbers.length - lost);
  }

  static double deviation(double[] numbers, int lost) {
    return Math.sqrt(variance(numbers, lost));
  }

  static DoubleStream deviations(double[] numbers) {
    double mean = Tally.of(numbers).mean();
    return Arrays.stream(numbers).map(number -> Precision.add(number, -mean));
  }

  private static double moment(double[] numbers, int power) {
    return deviations(numbers).map(deviation -> Math.pow(deviation, power)).sum();
  }

  private static double geometricMean(double[] numbers) {
    Failure.require(numbers.length > 0 && Tally.of(numbers).least() >= 0);
    return Tally.of(numbers).least() == 0
        ? 0
        : Math.exp(Arrays.stream(numbers).map(Math::log).sum() / numbers.length);
  }

  private static double harmonicMean(double[] numbers) {
    Failure.require(Tally.of(numbers).least() > 0);
    return numbers.length / Arrays.stream(numbers).map(number -> 1 / number).sum();
  }

  /** The sum of the cubed standard scores. */
  private static double skew(double[] numbers, int lost) {
    Failure.unless(numbers.length >= 3, ErrorEval.DIV_ZERO);
    Failure.require(deviation(numbers, lost) > 0);
    return moment(numbers, 3) / Math.pow(deviation(numbers, lost), 3);
  }

  private static double kurtosis(double[] numbers) {
    double count = numbers.length;
    Failure.unless(count >= 4, ErrorEval.DIV_ZERO);
    double fourths = Scalars.divide(moment(numbers, 4), Math.pow(variance(numbers, 1), 2));
    return (count * (count + 1) / (count - 1) * fourths - 3 * (count - 1) * (count - 1))
        / ((count - 2) * (count - 3));
  }

  private static double standardize(Call call) {
    Failure.require(call.number(2) >= 0);
    return Scalars.divide(call.number(0) - call.number(1), call.number(2));
  }
}
