package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.queuesheet.numerics.Search;

/**
 * How far data lie from a model. Where the model is right, the statistic tends to a sum of
 * independent squared standard normals, each times a weight.
 */
final class Misfit {
  static final Misfit NONE = new Misfit(0, new double[0]);

  /** Weights this small are rounding: the fit had no freedom to miss. */
  private static final double NO_FREEDOM = 1e-9;

  private final double statistic;
  private final double[] weights;

  private Misfit(double statistic, double[] weights) {
    this.statistic = statistic;
    this.weights = weights;
  }

  /**
   * A point at which a sample is compared with its model.
   *
   * @param seen the share of the sample below it
   * @param expected the model's share, over 0 and under 1
   * @param slope how that moves with the fitted parameter, over the root of the parameter's Fisher
   *     information; 0 where nothing was fitted
   */
  record Cut(double seen, double expected, double slope) {}

  /** One deviation from the model, in standard errors. */
  static Misfit ofScore(double score) {
    return new Misfit(score * score, new double[] {1});
  }

  /**
   * Anderson and Darling's n ∫ (seen - F)² / (F (1 - F)) dF, as a sum over ascending cuts. The
   * weights are the eigenvalues of the covariance of its terms, which is Durbin's: that of a
   * Brownian bridge, less what the fitted parameter takes up.
   */
  static Misfit ofCuts(double count, Cut[] cuts) {
    int size = cuts.length;
    if (size == 0) {
      return NONE;
    }
    double statistic = 0;
    double[] scales = new double[size];
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      Cut cut = cuts[i];
      double width = (i + 1 < size ? cuts[i + 1].expected : 1) - (i > 0 ? cuts[i - 1].expected : 0);
      scales[i] = Math.sqrt(width / 2 / (cut.expected * (1 - cut.expected)));
      statistic += count * Math.pow(scales[i] * (cut.seen - cut.expected), 2);
      for (int j = 0; j <= i; j++) {
        double bridge = cuts[j].expected * (1 - cut.expected);
        covariance[i][j] = scales[i] * scales[j] * (bridge - cut.slope * cuts[j].slope);
        covariance[j][i] = covariance[i][j];
      }
    }
    double[] weights =
        new EigenDecompositionSymmetric(new Array2DRowRealMatrix(covariance, false))
            .getEigenvalues();
    return new Misfit(statistic, Arrays.stream(weights).filter(w -> w > NO_FREEDOM).toArray());
  }

  /** The sum with an independent misfit, which counts so many times. */
  Misfit plus(double times, Misfit other) {
    return new Misfit(
        statistic + times * other.statistic,
        DoubleStream.concat(
                Arrays.stream(weights), Arrays.stream(other.weights).map(w -> times * w))
            .toArray());
  }

  /** Whether the data had any freedom to miss the model. */
  boolean isTest() {
    return weights.length > 0;
  }

  /** The chance of a statistic at least as large, by Barndorff-Nielsen's saddlepoint formula. */
  double pValue() {
    double largest = Arrays.stream(weights).max().orElse(0);
    if (!isTest() || statistic < 1e-12 * largest) {
      return 1;
    }
    // The saddlepoint s is sought as 1 - 2 s largest, which is over 0.
    double margin =
        Search.leastDouble(1e-15, 1e15, m -> derivative(1, (1 - m) / (2 * largest)) <= statistic);
    double s = (1 - margin) / (2 * largest);
    double score;
    if (Math.abs(1 - margin) < 1e-4) {
      score = 8 * derivative(3, 0) / Math.pow(2 * derivative(2, 0), 1.5) / 6;
    } else {
      double cumulant = -Arrays.stream(weights).map(w -> Math.log1p(-2 * s * w)).sum() / 2;
      double root = Math.copySign(Math.sqrt(2 * (s * statistic - cumulant)), s);
      score = root + Math.log(s * Math.sqrt(2 * derivative(2, s)) / root) / root;
    }
    return Erfc.value(score / Math.sqrt(2)) / 2;
  }

  /** A derivative of the cumulant generating function, without its factor of 1, 2 or 8. */
  private double derivative(int order, double s) {
    double sum = 0;
    for (double weight : weights) {
      sum += Math.pow(weight / (1 - 2 * s * weight), order);
    }
    return sum;
  }
}
