package org.queuesheet.models.staffing;

import org.queuesheet.numerics.Probability;

/**
 * What becomes of calls, as weights in proportion to their numbers.
 *
 * @param inTime answered within the answer time
 * @param late answered after it
 * @param waited the sum of the answered calls' waits
 */
record Fates(double inTime, double late, double abandoned, double blocked, double waited) {
  static final Fates AT_ONCE = new Fates(1, 0, 0, 0, 0);

  /** A queue that grows without end. */
  static final Fates OVERLOAD = new Fates(0, 1, 0, 0, Double.POSITIVE_INFINITY);

  /** Adds calls that are answered at once, whose weight is given by its logarithm. */
  Fates withImmediate(double logWeight) {
    double scale = Math.exp(-Math.max(logWeight, 0));
    return new Fates(
        Math.exp(Math.min(logWeight, 0)) + inTime * scale,
        late * scale,
        abandoned * scale,
        blocked * scale,
        waited * scale);
  }

  Probability serviceLevel() {
    return Probability.ofOdds(inTime, late + abandoned + blocked);
  }

  Probability answeredShare() {
    return Probability.ofOdds(inTime + late, abandoned + blocked);
  }

  Probability abandonedShare() {
    return Probability.ofOdds(abandoned, inTime + late + blocked);
  }

  Probability blockedShare() {
    return Probability.ofOdds(blocked, inTime + late + abandoned);
  }

  double meanWait() {
    return waited / (inTime + late);
  }
}
