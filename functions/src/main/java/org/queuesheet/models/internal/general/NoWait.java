package org.queuesheet.models.internal.general;

import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Probability;

/** Where nobody waits: for certain, or but for a chance too small for a number to hold. */
record NoWait(Law service, boolean isCertain) implements Wait {
  @Override
  public String method() {
    return isCertain
        ? "exact: nobody can wait"
        : "exact: the wait is too small for a number to hold";
  }

  @Override
  public double mean() {
    return 0;
  }

  @Override
  public double deviation() {
    return 0;
  }

  @Override
  public Probability atMost(double time) {
    return Probability.ALWAYS;
  }

  @Override
  public Probability residenceAtMost(double time) {
    return service.atMost(time);
  }
}
