package org.queuesheet.models.classes;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Family;

/** Poisson arrivals with gamma service times. */
record PriorityClass(double rate, double serviceTime, double serviceSd) {
  private static final double WIDEST_CV = 1e6;

  static PriorityClass checked(int number, double rate, double serviceTime, double serviceSd) {
    String item = "Item " + number + " of ";
    Family.time(item + "arrival_rates", rate);
    Family.time(item + "service_times", serviceTime);
    Family.time(item + "service_sds", serviceSd);
    if (serviceTime == 0) {
      if (rate > 0) {
        throw new OutOfRangeException(
            item + "service_times must be over 0, because that class has arrivals.");
      }
      return new PriorityClass(0, 0, 0);
    }
    if (serviceSd > WIDEST_CV * serviceTime) {
      throw new OutOfRangeException(
          item + "service_sds must be at most a million times its service time.");
    }
    return new PriorityClass(rate + 0.0, serviceTime, serviceSd);
  }

  double load() {
    return rate * serviceTime;
  }

  Time service() {
    return new Time(serviceTime, serviceSd * serviceSd);
  }

  /** The mean of what is left of a service in progress: E[S²] / 2E[S]. */
  double residual() {
    return (serviceTime + scale()) / 2;
  }

  /** The mean of its square: E[S³] / 3E[S]. */
  double squaredResidual() {
    return (serviceTime + scale()) * (serviceTime + 2 * scale()) / 3;
  }

  /** The probability that a Poisson stream has an arrival within one service. */
  double interruptedBy(double otherRate) {
    double perScale = otherRate * scale();
    double shrink = perScale == 0 ? 1 : Math.log1p(perScale) / perScale;
    return -Math.expm1(-otherRate * serviceTime * shrink);
  }

  private double scale() {
    return serviceSd == 0 ? 0 : serviceSd * serviceSd / serviceTime;
  }
}
