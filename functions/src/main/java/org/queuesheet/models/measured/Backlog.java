package org.queuesheet.models.measured;

import org.queuesheet.models.internal.Domain;

/**
 * Work that comes in by periods and is served up to a capacity in each, starting with none. By
 * Lindley's recursion, queue = max(0, the queue before + input - capacity).
 *
 * <p>Periods count from 1, and period 0 gives the mean over all of them.
 */
public final class Backlog {
  private final double capacity;
  private final double[] queues;
  private final double[] outputs;
  private final double meanQueue;
  private final double meanOutput;

  private Backlog(double[] inputs, double capacity) {
    this.capacity = capacity;
    queues = new double[inputs.length];
    outputs = new double[inputs.length];
    double queue = 0;
    for (int i = 0; i < inputs.length; i++) {
      outputs[i] = Math.min(queue + inputs[i], capacity);
      queue = Math.max(0, queue + (inputs[i] - capacity));
      queues[i] = queue;
    }
    meanQueue = Spread.of(queues).mean();
    meanOutput = Math.min(Spread.of(outputs).mean(), capacity);
  }

  public static Backlog of(double[] inputs, double capacity) {
    return new Backlog(
        Readings.nonNegative("inputs", inputs), Domain.NON_NEGATIVE.check("capacity", capacity));
  }

  /** The work left at the end of a period. */
  public double queue(long period) {
    return period == 0 ? meanQueue : queues[Readings.index("period", period, queues.length)];
  }

  /** The work served in a period. */
  public double output(long period) {
    return period == 0 ? meanOutput : outputs[Readings.index("period", period, outputs.length)];
  }

  /** The share of a period's capacity that is used; 0 where there is none. */
  public double utilization(long period) {
    double output = output(period);
    return output == 0 ? 0 : output / capacity;
  }
}
