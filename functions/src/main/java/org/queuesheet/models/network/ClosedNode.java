package org.queuesheet.models.network;

import java.util.function.IntToDoubleFunction;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;

/**
 * A node of a closed network. An arrival finds it as it would be with one customer fewer in the
 * network, and waits for a departure for each customer in line and one more.
 *
 * @param departures the number of departures that an arrival waits for
 * @param canWait whether there are more customers than servers
 */
record ClosedNode(
    Node node, Spread present, Spread waiting, Spread departures, double delayed, boolean canWait) {
  /** Under this the terms that the convolution drops would show in a conditional mean. */
  private static final double RAREST = 1e-270;

  /** The mean and the variance of a count. */
  record Spread(double mean, double variance) {
    static final Spread NONE = new Spread(0, 0);
  }

  static ClosedNode empty(Node node) {
    return new ClosedNode(node, Spread.NONE, Spread.NONE, Spread.NONE, 0, false);
  }

  /** From the distributions of the count at this node over time, and as an arrival finds it. */
  static ClosedNode of(Node node, Counts overTime, Counts found, boolean canWait) {
    double servers = node.servers();
    IntToDoubleFunction departures = count -> Math.max(0, count - servers + 1);
    return new ClosedNode(
        node,
        overTime.spreadOf(count -> count),
        overTime.spreadOf(count -> Math.max(0, count - servers)),
        found.spreadOf(departures),
        Math.min(1, found.meanOf(count -> count >= servers ? 1 : 0)),
        canWait);
  }

  double measure(Measure measure, double flow) {
    double time = node.serviceTime();
    double gap = canWait ? time / node.servers() : 0;
    double wait = gap * departures.mean;
    double waitDeviation = gap * Math.sqrt(departures.mean + departures.variance);
    return switch (measure) {
      case L -> present.mean;
      case LQ -> waiting.mean;
      case TR -> time + wait;
      case TW -> wait;
      case TD -> canWait ? gap * departuresIfDelayed() : 0;
      case RHO -> node.utilization(flow * time);
      case X -> flow;
      case PWAIT -> delayed;
      case PBLOCK -> 0;
      case STDEV_L -> Math.sqrt(present.variance);
      case STDEV_LQ -> Math.sqrt(waiting.variance);
      case STDEV_TR -> Math.hypot(time, waitDeviation);
      case STDEV_TW -> waitDeviation;
      case RESIDUAL -> time;
      default -> throw Checks.notOffered(measure);
    };
  }

  private double departuresIfDelayed() {
    if (delayed < RAREST) {
      throw new OutOfRangeException(
          "Under 1e-270 of the arrivals at node %s wait, which is too few to find TD. Ask for TW."
              .formatted(node.number()));
    }
    return departures.mean / delayed;
  }
}
