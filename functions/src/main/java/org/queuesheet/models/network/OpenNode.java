package org.queuesheet.models.network;

import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.station.MMc;
import org.queuesheet.numerics.Poisson;

/**
 * A node of an open network. Its arrivals need not be Poisson, but they find what Poisson arrivals
 * would, so the counts and the times of a visit are those of M/M/c.
 *
 * @param leaving the share of departures that do not come straight back
 * @param queue the M/M/c queue; for a delay, one in which nobody waits
 */
record OpenNode(Node node, double flow, double leaving, Answers queue) {
  static OpenNode of(Node node, double flow, double leaving) {
    if (flow > 0) {
      node.requireAbleToServe();
    }
    double load = flow * node.serviceTime();
    if (load > Double.MAX_VALUE) {
      throw new OutOfRangeException(
          "The load of node %s, its arrivals times its item of service_times, is more than a number can hold."
              .formatted(node.number()));
    }
    // The far end of a long chain may get a flow too thin to make a load of.
    boolean canQueue = !node.isDelay() && load >= Double.MIN_NORMAL;
    int servers = node.isDelay() ? 2 : (int) node.servers();
    return new OpenNode(
        node,
        flow,
        leaving,
        Answers.of(() -> MMc.of(canQueue ? flow : 0, node.serviceTime(), servers)));
  }

  double load() {
    return flow * node.serviceTime();
  }

  /** The load for each server, which may exceed 1. */
  double strain() {
    return flow == 0 ? 0 : load() / node.servers();
  }

  double measure(Measure measure) {
    return switch (measure) {
      case X -> flow;
      case RHO -> node.utilization(load());
      case L -> load() + queue.value(Measure.LQ, 0);
      case STDEV_L -> node.isDelay() ? Math.sqrt(load()) : queue.value(measure, 0);
      case LQ, TR, TW, TD, PWAIT, PBLOCK, STDEV_LQ, STDEV_TR, STDEV_TW -> queue.value(measure, 0);
      case RESIDUAL -> node.serviceTime();
      // A customer who comes straight back gives the server no break.
      case IDLE -> idlePeriod(flow * leaving);
      case BUSY, SERVED -> queue.value(measure, 0) / (flow == 0 ? 1 : leaving);
      default -> throw Checks.notOffered(measure);
    };
  }

  double probabilityOf(long count) {
    double at = (double) count;
    return node.isDelay() && load() > 0
        ? Math.exp(Poisson.logAtTop(at, load()) + Poisson.logAtMost(at, load()))
        : queue.value(Measure.PN, at);
  }

  static double idlePeriod(double arrivalRate) {
    if (arrivalRate == 0) {
      throw new OutOfRangeException("With no arrivals the idle period never ends.");
    }
    return 1 / arrivalRate;
  }
}
