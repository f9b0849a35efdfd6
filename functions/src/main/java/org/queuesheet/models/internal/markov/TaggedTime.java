package org.queuesheet.models.internal.markov;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Distribution;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.numerics.Probability;

/**
 * A customer's time at one server whose speed depends on the number present. Later arrivals then
 * matter too, so the state is a pair: the departures that the customer still needs, and the number
 * behind. Moments follow by a recursion over the pairs, and the distribution by uniformization.
 */
final class TaggedTime implements Distribution {
  private static final double MOST_WORK = 2e8;
  private static final int MOST_TICKS = 3_000_000;

  /** What is still under way at the end is far thinner than any tail a percentile can name. */
  private static final double UNFINISHED = 1e-28;

  private final int size;
  private final double[] births;
  private final double[] deaths;
  private final Probability positive;
  private final Table needs;
  private final double unit;
  private final Lazy<StagedWait> inTicks = new Lazy<>(this::uniformize);

  /**
   * Follows a newcomer to a place in the order.
   *
   * @param place 1 for the start of service, 0 for its end
   * @param positive the chance that this takes any time
   * @param needs the departures that it then takes, less one
   * @param unit the mean time that it then takes
   */
  TaggedTime(Chain chain, int place, Probability positive, Table needs, double unit) {
    this.size = (int) chain.top() - place;
    this.positive = positive;
    this.needs = needs;
    this.unit = unit;
    // Index i is for the departures needed, less one, plus the number behind.
    births = new double[size];
    deaths = new double[size];
    Arrays.setAll(births, i -> chain.birth(i + 1 + place) * unit);
    Arrays.setAll(deaths, i -> chain.death(i + 1 + place) * unit);
    if (!Double.isFinite(fastest())) {
      throw tooHard();
    }
  }

  @Override
  public double mean() {
    return positive.value() * unit;
  }

  @Override
  public double standardDeviation() {
    double square = 2 * scaledMoments(2)[2];
    if (!Double.isFinite(square)) {
      throw tooHard();
    }
    return Math.sqrt(positive.value()) * Math.sqrt(square - positive.value()) * unit;
  }

  @Override
  public double moment(int order) {
    return Moments.ofWait(order, positive.value(), scaledMoments(order), Math.log(unit));
  }

  @Override
  public Probability atMost(double at) {
    return at == 0 ? positive.not() : inTicks.get().atMost(at / unit);
  }

  @Override
  public double invert(double p) {
    return inTicks.get().invert(p) * unit;
  }

  /** Each moment over its order's factorial, from where the next event leads. */
  private double[] scaledMoments(int order) {
    if (pairs() * (order + 1) > MOST_WORK) {
      throw tooHard();
    }
    double[] means = new double[order + 1];
    double[][] byBehind = new double[size + 1][order + 1];
    for (double[] moments : byBehind) {
      moments[0] = 1;
    }
    for (int ahead = 0; ahead < size; ahead++) {
      for (int behind = size - 1 - ahead; behind >= 0; behind--) {
        stepBack(byBehind[behind], byBehind[behind + 1], ahead + behind);
      }
      for (int k = 0; k <= order; k++) {
        means[k] += needs.probabilityOf(ahead) * byBehind[0][k];
      }
    }
    return means;
  }

  /** Turns the moments after a death into those before the event. */
  private void stepBack(double[] moments, double[] afterBirth, int index) {
    double stay = 1 / (births[index] + deaths[index]);
    for (int k = 1; k < moments.length; k++) {
      moments[k] =
          (moments[k - 1] + births[index] * afterBirth[k] + deaths[index] * moments[k]) * stay;
    }
  }

  private StagedWait uniformize() {
    double rate = fastest();
    double mostTicks = Math.min(MOST_TICKS, MOST_WORK / pairs());
    if (2 * rate > mostTicks) {
      throw tooHard();
    }
    double[][] weights = new double[size + 1][];
    Arrays.setAll(weights, ahead -> new double[size - ahead + 1]);
    for (int ahead = 0; ahead < size; ahead++) {
      weights[ahead][0] = Table.PEAK * needs.probabilityOf(ahead);
    }
    DoubleStream.Builder ends = DoubleStream.builder();
    double underWay = Table.PEAK;
    for (int ticks = 0; underWay > Table.PEAK * UNFINISHED; ticks++) {
      if (ticks > mostTicks) {
        throw tooHard();
      }
      double ending = 0;
      for (int behind = 0; behind < size; behind++) {
        ending += weights[0][behind] * (deaths[behind] / rate);
      }
      ends.add(ending);
      underWay = tick(weights, 1 / rate);
    }
    return new StagedWait(positive, new Table(0, ends.build().toArray(), Setup.UNLIMITED), rate, 1);
  }

  /** Moves all weights by one tick, and returns their sum. */
  private double tick(double[][] weights, double span) {
    double sum = 0;
    for (int ahead = 0; ahead < size; ahead++) {
      double[] row = weights[ahead];
      for (int behind = size - 1 - ahead; behind >= 0; behind--) {
        int index = ahead + behind;
        double weight = row[behind] - row[behind] * ((births[index] + deaths[index]) * span);
        weight += behind == 0 ? 0 : row[behind - 1] * (births[index - 1] * span);
        weight += index + 1 == size ? 0 : weights[ahead + 1][behind] * (deaths[index + 1] * span);
        row[behind] = weight < Table.FAINTEST ? 0 : weight;
        sum += row[behind];
      }
    }
    return sum;
  }

  private double fastest() {
    return IntStream.range(0, size).mapToDouble(i -> births[i] + deaths[i]).max().orElseThrow();
  }

  private double pairs() {
    return size * (size + 1.0) / 2;
  }

  private static OutOfRangeException tooHard() {
    return new OutOfRangeException(
        "death_rates must be all alike, or fewer and closer in size, for more than the mean of a"
            + " time: following a customer would pass the limit of 200 million steps.");
  }
}
