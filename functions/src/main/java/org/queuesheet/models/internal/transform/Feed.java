package org.queuesheet.models.internal.transform;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Weighted;

/**
 * Work that arrives in Poisson batches. A job is the work of one batch. Times are in a unit near
 * the mean service time: a power of 2, so that a time at a jump stays exactly there.
 *
 * @param rate batches per unit
 */
record Feed(double unit, double rate, Traffic traffic, Service service, Weighted sizes) {
  static final Weighted SINGLY = new Weighted(new double[] {1}, new double[] {1});

  private static final double MOST_SQUARED_CV = 1e12;

  /** Under this a continuous law is a constant to every digit of its transform. */
  private static final double LEAST_SQUARED_CV = 1e-34;

  static Feed of(double rate, Traffic traffic, Law service, Weighted sizes) {
    if (!(service.squaredCv() <= MOST_SQUARED_CV)) {
      throw new OutOfRangeException(
          "The deviation of service must be at most a million times its mean for this measure.");
    }
    double unit = unitOf(service);
    Law law = service.scaled(1 / unit);
    boolean constant = law.squaredCv() < LEAST_SQUARED_CV;
    return new Feed(
        unit, rate * unit, traffic, Service.of(constant ? Law.constant(law.mean()) : law), sizes);
  }

  static double unitOf(Law service) {
    return Math.scalb(1.0, Math.max(-1022, Math.min(1022, Math.getExponent(service.mean()))));
  }

  double load() {
    return traffic.erlangs();
  }

  double spare() {
    return traffic.spare(1);
  }

  double meanJob() {
    return sizes.mean() * service.law().mean();
  }

  int smallestBatch() {
    return (int) sizes.value(0);
  }

  int largestBatch() {
    return (int) sizes.value(sizes.size() - 1);
  }

  /** About how many nanoseconds {@link #job} takes, with the service's transform. */
  double cost() {
    double doublings = Math.log((double) largestBatch() / sizes.size()) + 1;
    return service.cost() + (largestBatch() == 1 ? 0 : 150 * sizes.size() * doublings);
  }

  /** A job's transforms, from those of one service. */
  Image job(Image one) {
    if (largestBatch() == 1) {
      return one;
    }
    Powers batch = Powers.mean(one.value(), sizes, 0);
    return new Image(
        batch.power(),
        one.tail().times(batch.sum()),
        one.excess().times(sizes.mean()).plus(one.tail().squared().times(batch.nested())));
  }

  /** s - rate (1 - B(s)): the work less the time gone by has the transform e to t times this. */
  Complex exponent(Complex s, Image job) {
    return s.times(exponentOver(s, job));
  }

  /** The exponent over s, in whichever form cancels less. */
  Complex exponentOver(Complex s, Image job) {
    return load() < 2
        ? s.times(job.excess()).times(rate).plus(spare())
        : job.tail().times(rate).from(1);
  }
}
