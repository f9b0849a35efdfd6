package org.queuesheet.models.erlang;

import java.util.function.DoubleFunction;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Search;

/** What the inverse formulas share: a target for the share of calls that find no free server. */
final class Targets {
  private Targets() {}

  /** Checks a target that some number of servers is to meet. */
  static void requireReachable(String name, double target, Traffic traffic) {
    if (Domain.SHARE.check(name, target) == 0 && !traffic.isNone()) {
      throw new OutOfRangeException(
          name + " must be over 0 when there is load: no number of servers brings it to 0.");
    }
  }

  /** The greatest load at which the congestion is still at or under the target. */
  static double greatestLoad(String name, double target, DoubleFunction<Probability> congestion) {
    if (Domain.SHARE_UNDER_ONE.check(name, target) == 0) {
      return 0;
    }
    return Math.nextDown(
        Search.leastDouble(
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            load -> congestion.apply(load).excessOver(target) > 0));
  }
}
