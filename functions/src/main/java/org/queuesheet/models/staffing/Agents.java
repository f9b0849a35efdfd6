package org.queuesheet.models.staffing;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Rounding;

/** What every staffing model does with a number of agents that need not be whole. */
final class Agents {
  private Agents() {}

  static double checked(double agents) {
    return Rounding.snap(Domain.FRACTIONAL_SERVERS.check("agents", agents));
  }

  /** Linearly between the whole numbers on either side. */
  static double interpolate(double agents, IntToDoubleFunction atWhole) {
    double count = checked(agents);
    int below = (int) count;
    double part = count - below;
    double low = atWhole.applyAsDouble(below);
    return part == 0 ? low : (1 - part) * low + part * atWhole.applyAsDouble(below + 1);
  }

  /** The same for a share, on both its sides. */
  static Probability share(double agents, IntFunction<Probability> atWhole) {
    double count = checked(agents);
    int below = (int) count;
    Probability low = atWhole.apply(below);
    return count == below
        ? low
        : Probability.of(count - below).choose(atWhole.apply(below + 1), low);
  }

  /** Where a share crosses its target, given the fewest whole agents that meet it. */
  static double crossing(int fewest, double target, IntFunction<Probability> atWhole) {
    if (fewest == 0) {
      return 0;
    }
    double before = atWhole.apply(fewest - 1).excessOver(target);
    double after = atWhole.apply(fewest).excessOver(target);
    return fewest - 1 + Math.min(1, before / (before - after));
  }

  static void requireReachable(double target) {
    if (target == 1) {
      throw new OutOfRangeException(
          "target must be under 1 when there are calls: some call always waits too long.");
    }
  }

  static double patience(double patience) {
    if (patience != Double.POSITIVE_INFINITY
        && Domain.NON_NEGATIVE.check("patience", patience) == 0) {
      throw new OutOfRangeException("patience must be over 0.");
    }
    return patience;
  }

  static void requireLength(double interval, String arrivalsName, boolean hasArrivals) {
    if (Domain.NON_NEGATIVE.check("interval", interval) == 0 && hasArrivals) {
      throw new OutOfRangeException("interval must be over 0 when " + arrivalsName + " is over 0.");
    }
  }
}
