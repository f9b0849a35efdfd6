package org.queuesheet.batch.builtin;

import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** Confidence intervals and tests of significance. */
final class Inference {
  private Inference() {}

  static void declare() {
    Library.number(
        "CONFIDENCE CONFIDENCE.NORM",
        "VVV",
        call -> halfWidth(call, ContinuousDistributions.standard()));
    Library.number(
        "CONFIDENCE.T",
        "VVV",
        call -> halfWidth(call, student(ContinuousDistributions.atLeastOne(call, 2) - 1)));
    Library.number("TTEST T.TEST", "AAVV", Inference::meansTest);
    Library.number("FTEST F.TEST", "AA", call -> variancesTest(sample(call, 0), sample(call, 1)));
    Library.number("ZTEST Z.TEST", "RVv", Inference::meanTest);
    Library.number("CHITEST CHISQ.TEST", "AA", Inference::independenceTest);
  }

  private static ContinuousDistribution student(double freedom) {
    Failure.unless(freedom > 0, ErrorEval.DIV_ZERO);
    return TDistribution.of(freedom);
  }

  private static double halfWidth(Call call, ContinuousDistribution distribution) {
    return distribution.inverseSurvivalProbability(ContinuousDistributions.innerShare(call, 0) / 2)
        * ContinuousDistributions.positive(call, 1)
        / Math.sqrt(ContinuousDistributions.atLeastOne(call, 2));
  }

  private static double[] sample(Call call, int place) {
    double[] numbers = call.numbers(place);
    Failure.require(numbers.length >= 2);
    return numbers;
  }

  private static double varianceOfMean(double[] sample) {
    return Statistics.variance(sample, 1) / sample.length;
  }

  /** Paired, with equal variances, or with unequal ones (Welch). */
  private static double meansTest(Call call) {
    double tails = ContinuousDistributions.tails(call, 2);
    int kind = call.whole(3);
    Failure.require(kind >= 1 && kind <= 3);
    if (kind == 1) {
      double[] changes = new Pairs(call, 0).map((one, other) -> one - other);
      return tails * tail(Tally.of(changes).mean(), varianceOfMean(changes), changes.length - 1);
    }
    double[] one = sample(call, 0);
    double[] other = sample(call, 1);
    double gap = Tally.of(one).mean() - Tally.of(other).mean();
    if (kind == 2) {
      double freedom = one.length + other.length - 2;
      double pooled =
          (Statistics.variance(one, 0) * one.length + Statistics.variance(other, 0) * other.length)
              / freedom;
      return tails * tail(gap, pooled / one.length + pooled / other.length, freedom);
    }
    double variance = varianceOfMean(one) + varianceOfMean(other);
    double spread =
        Math.pow(varianceOfMean(one), 2) / (one.length - 1)
            + Math.pow(varianceOfMean(other), 2) / (other.length - 1);
    return tails * tail(gap, variance, Scalars.divide(variance * variance, spread));
  }

  private static double tail(double gap, double variance, double freedom) {
    return student(freedom).survivalProbability(Scalars.divide(Math.abs(gap), Math.sqrt(variance)));
  }

  private static double variancesTest(double[] one, double[] other) {
    Failure.require(varianceOfMean(one) > 0 && varianceOfMean(other) > 0);
    double ratio = Statistics.variance(one, 1) / Statistics.variance(other, 1);
    ContinuousDistribution ratios = FDistribution.of(one.length - 1, other.length - 1);
    return 2 * Math.min(ratios.cumulativeProbability(ratio), ratios.survivalProbability(ratio));
  }

  private static double meanTest(Call call) {
    double[] sample = sample(call, 0);
    double deviation =
        call.size() > 2
            ? ContinuousDistributions.positive(call, 2)
            : Statistics.deviation(sample, 1);
    return ContinuousDistributions.standard()
        .survivalProbability(
            Scalars.divide(
                Tally.of(sample).mean() - call.number(1), deviation / Math.sqrt(sample.length)));
  }

  private static double independenceTest(Call call) {
    RealMatrix counts = Matrices.read(call.range(0));
    int rows = counts.getRowDimension();
    int columns = counts.getColumnDimension();
    int freedom = rows == 1 || columns == 1 ? rows * columns - 1 : (rows - 1) * (columns - 1);
    double[] terms =
        new Pairs(call, 0)
            .map(
                (seen, expected) ->
                    Scalars.divide((seen - expected) * (seen - expected), expected));
    Failure.require(freedom > 0 && terms.length == rows * columns);
    return ChiSquaredDistribution.of(freedom).survivalProbability(Tally.of(terms).sum());
  }
}
