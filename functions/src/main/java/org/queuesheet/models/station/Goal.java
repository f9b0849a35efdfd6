package org.queuesheet.models.station;

import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.MeasureSets;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Work;

/**
 * A measure that must be at or under a target, or at or over it for a probability of at most.
 *
 * @param work of the one search that this goal serves
 */
record Goal(Measure measure, double at, double target, Work work) {
  /** No further trial starts after so many nominal nanoseconds. */
  private static final long MOST_WORK = 3_000_000_000L;

  /** A target that is met but for this much rounding counts as met. */
  private static final double NOISE = 1e-13;

  static Goal of(Measure measure, double at, double target) {
    String name = measure.name();
    if (name.startsWith("PN")) {
      throw new NotOfferedException(
          name + " rises and falls, so it has no solver. Use a PROB_ or a PERCENTILE_ measure.");
    }
    double checkedAt = measure.needsAt() ? Answers.checked(measure, at) : 0;
    boolean isShare = MeasureSets.CHANCES.contains(measure) || measure == Measure.RHO;
    (isShare ? Domain.SHARE : Domain.NON_NEGATIVE).check("target", target);
    // The same condition, but smooth, and with no search of its own.
    return name.startsWith("PERCENTILE_")
        ? new Goal(
            Measure.valueOf(name.replace("PERCENTILE_", "PROB_")),
            target,
            checkedAt,
            Work.fromNow())
        : new Goal(measure, checkedAt, target, Work.fromNow());
  }

  /** Whether only a measure of exactly 0, or a probability of exactly 1, will do. */
  boolean isPerfection() {
    return isFloor() ? target == 1 : target < Double.MIN_NORMAL;
  }

  /** Throws where only underflow would make a measure look perfect. */
  void requireReachable(Station station) {
    if (isPerfection() && !station.setup().hasBoundedTimes()) {
      throw new OutOfRangeException(
          "With random times no design is certain, so the target cannot be reached: a measure must"
              + " be allowed over 0, and a probability under 1.");
    }
  }

  /** How far a station is from the target, on a scale of logarithms: 0 or less where it is met. */
  double miss(Station station) {
    double value = station.measure(measure, at);
    if (value == target) {
      return 0;
    }
    return isFloor()
        ? Math.log(target / value) + Math.log1p((target - value) / (1 - target))
        : Math.log(value / target);
  }

  void requireWorkLeft() {
    if (work.soFar() > MOST_WORK) {
      throw new OutOfRangeException(
          "The search is past its limit on work: this model is too large, or its times too extreme,"
              + " to be solved many times. Try single values with QUEUE.");
    }
  }

  boolean isMetBy(Station station) {
    requireWorkLeft();
    double value = station.measure(measure, at);
    return isFloor() ? Probability.of(value).isAtLeast(target) : value <= target * (1 + NOISE);
  }

  private boolean isFloor() {
    return measure.name().startsWith("PROB_");
  }
}
