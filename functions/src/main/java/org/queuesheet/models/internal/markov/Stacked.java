package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.Setup;
import org.queuesheet.numerics.Probability;

/** A count that is either a low one or, with a given chance, an offset plus a high one. */
record Stacked(Table low, Probability isHigh, long offset, Count high) implements Count {
  /** A count that is 0 but for a given chance. */
  static Stacked orNone(Probability chance, Count count) {
    return new Stacked(Table.NOBODY, chance, 0, count);
  }

  @Override
  public long bound() {
    return high.bound() == Setup.UNLIMITED ? Setup.UNLIMITED : offset + high.bound();
  }

  @Override
  public double mean() {
    return isHigh.complement() * low.mean() + isHigh.value() * ((double) offset + high.mean());
  }

  @Override
  public double standardDeviation() {
    double ofLow = Math.sqrt(isHigh.complement());
    double ofHigh = Math.sqrt(isHigh.value());
    return Math.hypot(
        Math.hypot(ofLow * low.standardDeviation(), ofHigh * high.standardDeviation()),
        ofLow * ofHigh * (high.mean() - low.meanFrom(offset)));
  }

  @Override
  public double probabilityOf(long count) {
    return Math.min(
        1,
        isHigh.complement() * low.probabilityOf(count)
            + isHigh.value() * high.probabilityOf(count - offset));
  }

  @Override
  public Probability atMostWhole(double count) {
    return isHigh.choose(high.atMostWhole(count - (double) offset), low.atMostWhole(count));
  }
}
