package org.queuesheet.models.internal.markov;

import java.util.Arrays;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/**
 * The wait in M/M/c: none, or for those delayed an exponential time of mean serviceTime / spare.
 */
record MMcWait(Probability delayed, double serviceTime, double spare) implements Wait {
  @Override
  public double mean() {
    return delayed.value() / spare * serviceTime;
  }

  @Override
  public double standardDeviation() {
    return Math.sqrt(delayed.value() * (1 + delayed.complement())) / spare * serviceTime;
  }

  @Override
  public double[] scaledMoments(int order) {
    double[] scaled = new double[order + 1];
    Arrays.fill(scaled, 1);
    return scaled;
  }

  @Override
  public double logMeanDelay() {
    return Math.log(serviceTime) - Math.log(spare);
  }

  @Override
  public Probability atMost(double at) {
    return delayed.choose(Exponential.ended(at / serviceTime * spare), Probability.ALWAYS);
  }

  @Override
  public double invert(double p) {
    return Math.log1p(-delayed.not().excessOver(p) / (1 - p)) / spare * serviceTime;
  }
}
