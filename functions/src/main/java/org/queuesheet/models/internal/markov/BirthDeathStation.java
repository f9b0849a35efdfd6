package org.queuesheet.models.internal.markov;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Deferred;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Wide;

/**
 * A queue given by its rates: the steady weight of n + 1 present is that of n times birth(n) /
 * death(n + 1) (Kleinrock, Queueing Systems, volume 1, section 3.1).
 *
 * <p>The rates do not say who waits, so this takes one server, first come first served, whose speed
 * is the death rate. Every birth is an admitted arrival, and nobody is blocked. Rates of 0 may cut
 * states off, so long as the chain settles in the same states from wherever it starts.
 */
public final class BirthDeathStation implements Queue {
  /** A full column of a sheet. */
  private static final int MOST_RATES = 1 << 20;

  private final Chain chain;
  private final int lowest;
  private final Weights overTime;
  private final Weights atBirths;
  private final Wide flow;

  private BirthDeathStation(Chain chain, int lowest) {
    this.chain = chain;
    this.lowest = lowest;
    overTime = Weights.steady(chain, lowest);
    atBirths = new Weights((int) chain.top(), n -> overTime.at(n).times(chain.birth(n)));
    flow = atBirths.from(0);
  }

  /** Births out of states 0 to n - 1, and as many deaths out of 1 to n. None is negative. */
  public static BirthDeathStation of(double[] births, double[] deaths) {
    if (births.length > MOST_RATES) {
      throw new OutOfRangeException("birth_rates must hold at most 1,048,576 rates.");
    }
    double[] up =
        Arrays.stream(births).map(x -> Domain.NON_NEGATIVE.check("birth_rates", x)).toArray();
    double[] down =
        Arrays.stream(deaths).map(x -> Domain.NON_NEGATIVE.check("death_rates", x)).toArray();
    int top = 0;
    int lowest = 0;
    for (; top < up.length && up[top] > 0; top++) {
      lowest = down[top] == 0 ? top + 1 : lowest;
    }
    requireOneSteadyState(up, down, top);
    Chain chain = new Chain(n -> up[(int) n], n -> n > down.length ? 0 : down[(int) n - 1], top);
    return new BirthDeathStation(chain, lowest);
  }

  /** The states past the top must lead down to it, but for a padding of zeros at the end. */
  private static void requireOneSteadyState(double[] up, double[] down, int top) {
    int used = up.length;
    while (used > top && up[used - 1] == 0 && down[used - 1] == 0) {
      used--;
    }
    for (int n = top; n < used; n++) {
      if (down[n] == 0) {
        throw new OutOfRangeException(
            "There is no single steady state: birth_rates has 0 out of state "
                + top
                + " and death_rates has 0 out of state "
                + (n + 1)
                + ", so the chain stays on the side where it starts.");
      }
    }
  }

  /** The share of time that anyone is present. */
  public double busyShare() {
    return overTime.isOverZero().value();
  }

  @Override
  public Quantity waitingTime() {
    requireDepartures();
    if (chain.top() <= 1) {
      return Distribution.ZERO;
    }
    return Deferred.of(
        waiting().over(flow).toDouble(), () -> hasOneSpeed() ? stagedWait() : tagged(1));
  }

  @Override
  public Quantity residenceTime() {
    requireDepartures();
    if (chain.top() <= 1) {
      return MMcResidence.withoutWait(loneService());
    }
    return Deferred.of(
        overTime.sum(n -> n).over(flow).toDouble(),
        () -> hasOneSpeed() ? new StagedResidence(stagedWait()) : tagged(0));
  }

  @Override
  public Quantity numberWaiting() {
    return chain.top() == 0
        ? Distribution.ZERO
        : Stacked.orNone(overTime.isOverZero(), overTime.excessOver(1));
  }

  @Override
  public Quantity numberInSystem() {
    return overTime.excessOver(0);
  }

  @Override
  public Quantity numberFound() {
    requireDepartures();
    return flow.isZero() ? Distribution.ZERO : atBirths.excessOver(0);
  }

  @Override
  public double blockingProbability() {
    return 0;
  }

  @Override
  public double throughput() {
    return flow.over(overTime.from(0)).toDouble();
  }

  @Override
  public double delayProbability() {
    requireDepartures();
    return flow.isZero() ? 0 : atBirths.isOverZero().value();
  }

  @Override
  public double meanDelay() {
    requireDepartures();
    return chain.top() <= 1 ? 0 : waiting().over(atBirths.from(1)).toDouble();
  }

  @Override
  public Quantity busyPeriod() {
    return busy().length();
  }

  @Override
  public Quantity servedInBusyPeriod() {
    return busy().served();
  }

  @Override
  public double meanIdlePeriod() {
    requireEmptying();
    return MarkovStation.idlePeriod(chain.birth(0));
  }

  @Override
  public String method() {
    return "exact: birth-death chain, taken as one server, first come first served";
  }

  private Wide waiting() {
    return overTime.sum(n -> Math.max(0, n - 1));
  }

  /** With no arrivals, what a customer would take, as in the other models; 0 if that is blank. */
  private double loneService() {
    double mean = chain.death(1) == 0 ? 0 : 1 / chain.death(1);
    if (mean == Double.POSITIVE_INFINITY) {
      throw new OutOfRangeException("death_rates gives a service too long for a number to hold.");
    }
    return mean;
  }

  private boolean hasOneSpeed() {
    return LongStream.rangeClosed(1, chain.top()).allMatch(n -> chain.death(n) == chain.death(1));
  }

  private StagedWait stagedWait() {
    return new StagedWait(atBirths.isOverZero(), atBirths.excessOver(1), 1, loneService());
  }

  /** The time until a newcomer's place in the order falls to 1, for the wait, or to 0. */
  private Quantity tagged(int place) {
    return new TaggedTime(
        chain,
        place,
        place == 0 ? Probability.ALWAYS : atBirths.isOverZero(),
        atBirths.excessOver(place),
        place == 0 ? residenceTime().mean() : meanDelay());
  }

  private BusyPeriod busy() {
    requireEmptying();
    return chain.top() <= 1 ? new LoneService(loneService()) : ChainBusyPeriod.of(chain);
  }

  private void requireDepartures() {
    if (lowest > 0 && lowest == chain.top()) {
      throw trapped("nobody arrives or leaves in the end");
    }
  }

  private void requireEmptying() {
    if (lowest > 0) {
      throw trapped("the system never empties");
    }
  }

  private OutOfRangeException trapped(String outcome) {
    return new OutOfRangeException(
        "death_rates must be over 0 for this measure, but has 0 out of state "
            + lowest
            + ", so "
            + outcome
            + ".");
  }
}
