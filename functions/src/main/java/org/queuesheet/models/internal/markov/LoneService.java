package org.queuesheet.models.internal.markov;

import org.queuesheet.numerics.Exponential;

/** The busy period where nobody else arrives: one exponential service, which may take no time. */
record LoneService(double meanLength) implements BusyPeriod {
  @Override
  public double lengthDeviation() {
    return meanLength;
  }

  @Override
  public double lengthAtMost(double time) {
    return Exponential.ended(time / meanLength).value();
  }

  @Override
  public double meanServed() {
    return 1;
  }

  @Override
  public double servedDeviation() {
    return 0;
  }

  @Override
  public double probabilityServed(long count) {
    return count == 1 ? 1 : 0;
  }
}
