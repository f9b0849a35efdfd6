package org.queuesheet.models.internal.simulation;

import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.statistics.distribution.TDistribution;
import org.queuesheet.models.Estimate;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.internal.MeasureSets;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.simulation.Run.Series;

/**
 * Estimates measures from one long run. The estimate is that of the whole run, and its interval
 * comes from how the run's sections scatter about it (the method of sectioning), which serves for
 * percentiles as well as for means.
 */
public final class Simulation {

  private final Setup setup;
  private final Plan plan;
  private final long seed;
  private final Map<Series, Run.Result> runs = new EnumMap<>(Series.class);

  public Simulation(Setup setup, long customers, long seed) {
    this.setup = setup;
    this.plan = Plan.of(setup, customers);
    this.seed = seed;
  }

  public synchronized Estimate estimate(Measure measure, double at) {
    double whole = measureIn(plan.sections(), measure, at);
    double scatter = 0;
    boolean isRare = false;
    for (int index = 0; index < plan.sections(); index++) {
      double part = measureIn(index, measure, at);
      scatter = Math.hypot(scatter, part - whole);
      isRare |= MeasureSets.CHANCES.contains(measure) && (part == 0 || part == 1);
    }
    int freedom = plan.sections() - 1;
    double halfWidth =
        TDistribution.of(freedom).inverseCumulativeProbability(0.975)
            * scatter
            / Math.sqrt(freedom * (freedom + 1.0));
    if (measure == Measure.PERCENTILE_L) {
      // The truth is a whole number too, so any doubt reaches the next one.
      return new Estimate(whole, Math.ceil(halfWidth));
    }
    return new Estimate(whole, isRare ? halfWidth + plan.unseenChance() : halfWidth);
  }

  private double measureIn(int section, Measure measure, double at) {
    Observed queue = new Observed(section);
    return Answers.of(queue).with(Measure.RHO, queue::busyShare).value(measure, at);
  }

  /** The same seed makes the same run, whichever series it records. */
  private Run.Result run(Series series) {
    return runs.computeIfAbsent(series, wanted -> Run.of(setup, plan, seed, wanted));
  }

  /** One section of the run, as a queue. */
  private final class Observed implements Queue {
    private final int index;

    Observed(int index) {
      this.index = index;
    }

    @Override
    public Quantity waitingTime() {
      return sample(Series.WAIT);
    }

    @Override
    public Quantity residenceTime() {
      return sample(Series.RESIDENCE);
    }

    @Override
    public Quantity numberWaiting() {
      return section().overTime.above(setup.servers());
    }

    @Override
    public Quantity numberInSystem() {
      return section().overTime.above(0);
    }

    @Override
    public Quantity numberFound() {
      return section().found.above(0);
    }

    @Override
    public double blockingProbability() {
      return (double) section().blocked / section().found.total();
    }

    @Override
    public double throughput() {
      return ratio(
          section().found.total() - (double) section().blocked, section().overTime.total());
    }

    @Override
    public String method() {
      return "approximate: simulation";
    }

    @Override
    public double delayProbability() {
      return 1 - waitingTime().probabilityAtMost(0);
    }

    @Override
    public double meanDelay() {
      boolean nobodyCanWait =
          setup.servers() == setup.capacity()
              || (setup.hasBoundedTimes() && new Observed(plan.sections()).delayProbability() == 0);
      return nobodyCanWait ? 0 : ratio(waitingTime().mean(), delayProbability());
    }

    @Override
    public Quantity busyPeriod() {
      return sample(ofOneServer(Series.BUSY));
    }

    @Override
    public Quantity servedInBusyPeriod() {
      return sample(ofOneServer(Series.SERVED));
    }

    @Override
    public double meanIdlePeriod() {
      double idle = numberInSystem().probabilityOf(0) * section().overTime.total();
      return ratio(idle, (double) section().idlePeriods);
    }

    double busyShare() {
      double busy = numberInSystem().mean() - numberWaiting().mean();
      return Math.min(1, busy / (double) setup.servers());
    }

    private Series ofOneServer(Series series) {
      if (setup.servers() > 1) {
        throw new NotOfferedException("Busy periods are offered for one server only.");
      }
      return series;
    }

    private Sample sample(Series series) {
      return run(series).samples().get(index);
    }

    private Section section() {
      return run(Series.WAIT).sections().get(index);
    }

    private static double ratio(double top, double bottom) {
      if (bottom == 0) {
        throw Sample.tooFew();
      }
      return top / bottom;
    }
  }
}
