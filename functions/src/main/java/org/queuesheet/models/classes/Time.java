package org.queuesheet.models.classes;

import java.util.List;

/** A random time, known by its mean and variance. */
record Time(double mean, double variance) {
  static final Time ZERO = new Time(0, 0);

  /** One of the times, picked with shares that sum to 1. */
  static Time mixture(double[] shares, List<Time> times) {
    double mean = 0;
    for (int i = 0; i < shares.length; i++) {
      mean += shares[i] * times.get(i).mean;
    }
    double variance = 0;
    for (int i = 0; i < shares.length; i++) {
      Time time = times.get(i);
      variance += shares[i] * (time.variance + Math.pow(time.mean - mean, 2));
    }
    return new Time(mean, variance);
  }

  /** The sum with an independent time. */
  Time plus(Time other) {
    return new Time(mean + other.mean, variance + other.variance);
  }

  double deviation() {
    return Math.sqrt(variance);
  }

  /** The deviation of the number of Poisson arrivals within this time. */
  double deviationOfArrivals(double rate) {
    return Math.hypot(Math.sqrt(rate * mean), rate * deviation());
  }
}
