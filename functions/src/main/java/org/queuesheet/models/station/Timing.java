package org.queuesheet.models.station;

import java.util.Optional;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.law.Law;

/**
 * The times between arrivals, or of service, as a user gave them.
 *
 * @param rate 1 over the mean. The one that was given is exact. Both are 0 where there is no time
 * @param shape the distribution with this mean, if one was given
 */
record Timing(double mean, double rate, Optional<Law> shape) {
  static final Timing NONE = new Timing(0, 0, Optional.empty());

  static Timing ofMean(double mean) {
    return NONE.withMean(mean);
  }

  static Timing ofRate(double rate) {
    return NONE.withRate(rate);
  }

  static Timing of(Law law) {
    return new Timing(law.mean(), 1 / law.mean(), Optional.of(law));
  }

  Timing withMean(double other) {
    return other == 0
        ? NONE
        : new Timing(other, 1 / other, shape.map(law -> law.scaled(other / mean)));
  }

  Timing withRate(double other) {
    return other == 0 ? NONE : new Timing(1 / other, other, withMean(1 / other).shape);
  }

  boolean isNone() {
    return mean == 0;
  }

  boolean hasShapeUnder(Letter letter) {
    return isNone() || shape.isPresent() || letter.fixesShape();
  }

  Law lawUnder(Letter letter, String name) {
    if (shape.isPresent() && !letter.fits(shape.get())) {
      throw new WrongFormException(
          "The distribution of "
              + name
              + " is not what the model's "
              + letter
              + " stands for. G takes any.");
    }
    return shape.orElseGet(() -> letter.withMean(mean));
  }
}
