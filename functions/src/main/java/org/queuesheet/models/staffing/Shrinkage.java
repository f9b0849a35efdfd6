package org.queuesheet.models.staffing;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Rounding;

/** The share of paid time in which people do not take calls: breaks, training, absence. */
public final class Shrinkage {
  private Shrinkage() {}

  /**
   * The people to schedule so that {@code agents} take calls: agents / (1 - shrinkage), rounded up.
   */
  public static int headcount(double agents, double shrinkage) {
    Domain.FRACTIONAL_SERVERS.check("agents", agents);
    double available = 1 - Domain.SHARE_UNDER_ONE.check("shrinkage", shrinkage);
    // The subtraction magnifies the rounding in the shrinkage.
    double people = Rounding.up(agents / available, 2 * Math.ulp(1.0) / available);
    if (people > 2e9) {
      throw new OutOfRangeException(
          "shrinkage is so near 1 that the headcount passes the limit of 2 billion.");
    }
    return (int) people;
  }
}
