package org.queuesheet.models.measured;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Seeded samples and streams whose truth is known. Every law has a mean of 1. */
final class Invented {
  private final SplittableRandom random;

  Invented(long seed) {
    random = new SplittableRandom(seed);
  }

  double uniform() {
    return random.nextDouble();
  }

  double exponential() {
    return -Math.log1p(-uniform());
  }

  double erlang(int stages) {
    return DoubleStream.generate(this::exponential).limit(stages).sum() / stages;
  }

  /** With a CV of 1, so that only its shape tells it from the exponential. */
  double lognormal() {
    return Math.exp(Math.sqrt(Math.log(2)) * random.nextGaussian() - Math.log(2) / 2);
  }

  /** Hyperexponential, with a CV of 2.1. */
  double bursty() {
    return exponential() * (uniform() < 0.1 ? 5 : 5 / 9.0);
  }

  static double[] sample(int count, double mean, DoubleSupplier law) {
    return DoubleStream.generate(law).limit(count).map(time -> time * mean).toArray();
  }

  double[] stream(int count, double meanGap, DoubleSupplier law) {
    double[] stamps = sample(count, meanGap, law);
    stamps[0] = uniform();
    Arrays.parallelPrefix(stamps, Double::sum);
    return stamps;
  }

  /** Poisson, but twice as fast for the second half of the arrivals. */
  double[] quickening(int count, double meanGap) {
    double[] stamps = stream(count, meanGap * 4 / 3, this::exponential);
    double middle = stamps[count / 2];
    return Arrays.stream(stamps).map(at -> at > middle ? (at + middle) / 2 : at).toArray();
  }

  static double[] cut(double[] times) {
    return Arrays.stream(times).map(Math::floor).toArray();
  }

  static double[] nearest(double[] times) {
    return Arrays.stream(times).map(Math::rint).toArray();
  }
}
