package org.queuesheet.models.station;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;

/** Relations that hold in every queue: the utilisation law, and Little's items = rate * time. */
public final class Laws {
  private Laws() {}

  /** The load per server. It exceeds 1 in overload. */
  public static double utilization(double arrivalRate, double serviceTime, int servers) {
    Domain.SERVERS.check("servers", servers);
    return quotient("the load", Traffic.of(arrivalRate, serviceTime).erlangs(), "servers", servers);
  }

  /** The mean number of items in a system. */
  public static double littleItems(double rate, double time) {
    return Domain.NON_NEGATIVE.check("rate", rate) * Domain.NON_NEGATIVE.check("time", time);
  }

  /** The mean time an item spends in it. */
  public static double littleTime(double items, double rate) {
    return quotient("items", items, "rate", rate);
  }

  /** The rate at which items pass through it. */
  public static double littleRate(double items, double time) {
    return quotient("items", items, "time", time);
  }

  private static double quotient(String topName, double top, String bottomName, double bottom) {
    Domain.NON_NEGATIVE.check(topName, top);
    Domain.NON_NEGATIVE.check(bottomName, bottom);
    if (top == 0) {
      return 0;
    }
    if (bottom == 0) {
      throw new OutOfRangeException(bottomName + " must be over 0 when " + topName + " is over 0.");
    }
    return top / bottom;
  }
}
