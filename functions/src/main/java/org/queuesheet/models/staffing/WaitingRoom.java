package org.queuesheet.models.staffing;

import org.jspecify.annotations.Nullable;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;

/**
 * The queue in front of agents who are all busy. The unit of time is the mean gap between the ends
 * of their calls, and the unit of weight is the probability that they are busy with nobody waiting.
 *
 * <p>With j waiting the weight is &rho;<sup>j</sup> / ((1 + &theta;) ... (1 + j&theta;)). A caller
 * who finds j is answered with probability 1 / (1 + (j + 1)&theta;), after exponential stages of
 * rates 1 + &theta; to 1 + (j + 1)&theta;.
 *
 * @param logArrivals ln &rho;, the logarithm of the arrival rate
 * @param impatience &theta;, the rate at which one caller hangs up
 * @param places how many can wait; may be infinite
 */
record WaitingRoom(double logArrivals, double impatience, double places) {
  /** Past this many terms the integrals are quicker. */
  private static final int MOST_TERMS = 3000;

  private static final double NEGLIGIBLE = 1e-24;
  private static final double LARGEST_WEIGHT = 1e250;
  private static final double LARGEST_EXPONENT = 700;

  /** The sums give the calls in time as a difference, which must keep its digits. */
  private static final double SMALLEST_DIFFERENCE = 1e-3;

  /** The ratios of loads and times up to which no step overflows. */
  private static final double LARGEST_RATIO = 1e100;

  /** The rate of hanging up, in a unit of time; 0 for an infinite patience. */
  static double impatience(double unit, double patience) {
    double rate = unit / patience;
    if (Double.isFinite(patience) && (rate > LARGEST_RATIO || rate < 1 / LARGEST_RATIO)) {
      throw new OutOfRangeException(
          "patience is past the limit of 1e100 times more or less than the other times.");
    }
    return rate;
  }

  /**
   * The fates of all calls. With no patience and no limit, the arrival rate must be under 1.
   *
   * @param logImmediate the logarithm of the weight of the states with a free agent
   */
  Fates fates(double logImmediate, double answerTime) {
    if (impatience == 0 && isUnlimited()) {
      double spare = -Math.expm1(logArrivals);
      Probability ended = Exponential.ended(spare * answerTime);
      return new Fates(ended.value() / spare, ended.complement() / spare, 0, 0, 1 / (spare * spare))
          .withImmediate(logImmediate);
    }
    if (places == 0) {
      return new Fates(0, 0, 0, 1, 0).withImmediate(logImmediate);
    }
    if (logArrivals > Math.log(LARGEST_RATIO)) {
      throw new OutOfRangeException("The load is past the limit of 1e100 erlangs an agent.");
    }
    Fates summed = summed(answerTime);
    boolean keepsDigits =
        summed != null
            && (answerTime == 0
                || summed.inTime() + Math.exp(logImmediate) >= SMALLEST_DIFFERENCE * summed.late());
    return summed != null && keepsDigits
        ? summed.withImmediate(logImmediate)
        : new WaitDensity(this).fates(logImmediate, answerTime);
  }

  boolean isUnlimited() {
    return places == Double.POSITIVE_INFINITY;
  }

  /** Null where the sums would be long, or leave the range of a number. */
  private @Nullable Fates summed(double answerTime) {
    if ((1 + impatience) * answerTime > LARGEST_EXPONENT
        || (places > MOST_TERMS && !isUnlimited())) {
      return null;
    }
    double arrivals = Math.exp(logArrivals);
    // The stages that end within the answer time are a negative binomial count.
    double exposure = answerTime * Exponential.meanRunning(impatience * answerTime);
    double exactly = Math.exp(-(1 + impatience) * answerTime);
    double atMost = 0;
    double weight = 1;
    double wait = 0;
    double answered = 0;
    double late = 0;
    double abandoned = 0;
    double waited = 0;
    for (int place = 1; place <= places && weight > 0; place++) {
      if (place > MOST_TERMS || weight > LARGEST_WEIGHT / Math.max(1, arrivals)) {
        return null;
      }
      double stage = 1 / (1 + place * impatience);
      double reached = weight * stage;
      atMost = Math.min(1, atMost + exactly);
      exactly *= exposure / (stage * place);
      wait += stage;
      answered += reached;
      late += reached * atMost;
      abandoned += reached * (place * impatience);
      waited += reached * wait;
      weight = reached * arrivals;
      if (weight < (isUnlimited() ? NEGLIGIBLE * answered : Double.MIN_NORMAL)) {
        weight = 0;
      }
    }
    return new Fates(answered - late, late, abandoned, weight, waited);
  }
}
