package org.queuesheet.models.internal.markov;

import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.numerics.Wide;
import org.queuesheet.numerics.Work;

/**
 * The busy period of a birth-death chain: its passage from state 1 to state 0.
 *
 * <p>A passage down from n is a geometric number of passages down from n + 1, of mean r = birth /
 * death, so its moments follow from the top in positive terms. The mean is m(n) = 1 / death + r m(n
 * + 1), and the second moment s(n) = 2 m(n)<sup>2</sup> + r s(n + 1) (Keilson, Markov Chain Models,
 * chapter 5).
 */
final class ChainBusyPeriod implements BusyPeriod {
  private static final int MOST_STATES = 3_000_000;

  /** A state this much lighter than the heaviest adds nothing, nor do those past it. */
  private static final double LOG_NEGLIGIBLE = -70;

  /** With a state this heavy, no unit of time brings the mean into range. */
  private static final double LOG_ENDLESS = 1500;

  private final Chain chain;
  private final double unit;
  private final Lazy<Passage> passage;

  /** The mean and second moment of the time, and the mean and variance of the deaths in it. */
  private record Passage(Wide time, Wide timeSquared, Wide served, Wide servedVariance) {
    static final Passage NONE = new Passage(Wide.ZERO, Wide.ZERO, Wide.ZERO, Wide.ZERO);

    Passage fromBelow(double birth, double death) {
      Wide stay = Wide.ONE.over(Wide.of(death));
      Wide returns = stay.times(birth);
      Wide mean = stay.plus(returns.times(time));
      return new Passage(
          mean,
          mean.times(mean).times(2).plus(returns.times(timeSquared)),
          Wide.ONE.plus(returns.times(served)),
          returns.times(servedVariance.plus(Wide.ONE.plus(returns).times(served).times(served))));
    }
  }

  private ChainBusyPeriod(Chain chain, double unit, Supplier<Long> highest) {
    this.chain = chain;
    this.unit = unit;
    this.passage = new Lazy<>(() -> descend(highest.get()));
  }

  /** For a chain with a top, whose deaths are all over 0. */
  static BusyPeriod of(Chain chain) {
    return new ChainBusyPeriod(chain, 1, chain::top);
  }

  /** For one server, with births per service time that never rise with the state. */
  static BusyPeriod withFallingBirths(LongToDoubleFunction births, long top, double serviceTime) {
    Chain chain = new Chain(births, present -> 1, top);
    return new ChainBusyPeriod(chain, serviceTime, () -> highestThatMatters(chain));
  }

  private static long highestThatMatters(Chain chain) {
    double logWeight = 0;
    double heaviest = 0;
    long state = 1;
    while (state < chain.top() && logWeight > heaviest + LOG_NEGLIGIBLE && heaviest < LOG_ENDLESS) {
      logWeight += Math.log(chain.birth(state));
      heaviest = Math.max(heaviest, logWeight);
      if (++state > MOST_STATES) {
        throw Excursion.tooHigh();
      }
    }
    return state;
  }

  private Passage descend(long highest) {
    Work.count(150.0 * (double) highest);
    Passage down = Passage.NONE;
    for (long state = highest; state > 0; state--) {
      down = down.fromBelow(chain.birth(state), chain.death(state));
    }
    return down;
  }

  @Override
  public double meanLength() {
    return passage.get().time().times(unit).toDouble();
  }

  @Override
  public double lengthDeviation() {
    Passage down = passage.get();
    double meanShare = down.time().times(down.time()).over(down.timeSquared()).toDouble();
    return down.timeSquared().times(1 - meanShare).sqrt().times(unit).toDouble();
  }

  @Override
  public double lengthAtMost(double time) {
    return Excursion.endsBy(chain, time / unit, passage.get().time().toDouble());
  }

  @Override
  public double meanServed() {
    return passage.get().served().toDouble();
  }

  @Override
  public double servedDeviation() {
    return passage.get().servedVariance().sqrt().toDouble();
  }

  @Override
  public double probabilityServed(long count) {
    return Excursion.serves(chain, count);
  }
}
