package org.queuesheet.models.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.queuesheet.models.internal.Computed;

/**
 * The smooth rest of the work's distribution, as a Fourier series in both the free time and the
 * level (Choudhury, Lucantoni and Whitt 1994, Multidimensional transform inversion with
 * applications to the transient M/G/1 queue). Not for sharing between threads.
 *
 * <p>With q for the time, s for the level, r the root of q, c = e<sup>-&lambda;x</sup> and P =
 * e<sup>-x (r - q)</sup> / r, the transform is (c / s - P) / (q - &phi;(s)) - (P - c / r) r' / (s -
 * r), where &phi; is the feed's exponent. Discrete service has the kinks P &lambda; (1 - B(s)) /
 * s<sup>2</sup> taken out as well.
 */
final class WorkSeries {
  /** In nanoseconds, for all the sums. */
  private static final double MOST_WORK = 1.2e9;

  private static final double PAIR_COST = 10;

  /** Sharp laws converge slowly in two dimensions, so this asks for less than others do. */
  private static final double AIM = 1e-7;

  /**
   * The numbers kept for each frequency of the time, side by side for the inner loop: the parts of
   * q, r, c, P and the residue. The last three include the factor of their term in the series.
   */
  private static final int PARTS = 10;

  /** A frequency of the level. */
  private record Ripple(Complex s, Complex inverse, Complex exponent, Complex kinks) {
    Ripple conjugate() {
      return new Ripple(
          s.conjugate(), inverse.conjugate(), exponent.conjugate(), kinks.conjugate());
    }
  }

  private final Horizon horizon;
  private final Feed feed;
  private final double level;
  private final double levelPeriod;
  private final double timePeriod;
  private final double levelAbscissa;
  private final double timeAbscissa;
  private final KendallRoot roots;

  private final List<Ripple> ripples = new ArrayList<>();
  private double[] waves = new double[0];
  private double magnitude;
  private double times = 1;
  private double levels = 1;
  private double spent;

  /** The probability is at most Chernoff's bound at {@code tilt}, here and at any later point. */
  WorkSeries(Horizon horizon, double level, double tilt, double stretch) {
    this.horizon = horizon;
    this.feed = horizon.feed();
    this.level = level;
    levelPeriod = stretch * Inversion.PERIOD * level;
    timePeriod = Inversion.PERIOD * horizon.free();
    Complex s = Complex.real(tilt);
    levelAbscissa = tilt + Inversion.DAMPING / levelPeriod;
    timeAbscissa = feed.exponent(s, feed.service().at(s)).re() + Inversion.DAMPING / timePeriod;
    roots = new KendallRoot(feed);
  }

  /** The rest, for a probability that is {@code known} plus it. */
  Computed sum(double known) {
    // The level's length is found first, while the time's is short and the sums are cheap.
    Computed sum = lengthened(known);
    double ripple = horizon.ripple(horizon.free() + level);
    double rippledTimes = Filter.termsFor(ripple, timePeriod);
    double rippledLevels = Filter.termsFor(ripple, levelPeriod);
    if (rippledTimes <= times && rippledLevels <= levels) {
      return sum;
    }
    levels = Math.max(levels, rippledLevels);
    // Many peaks are each low, and half the frequency still shows the test whether they matter.
    boolean many = work(rippledTimes, levels) > MOST_WORK / 2;
    times = Math.max(times, many ? rippledTimes / 2 : rippledTimes);
    return lengthened(known);
  }

  private Computed lengthened(double known) {
    Computed sum = new Computed(0, Double.POSITIVE_INFINITY);
    while (spent + work(times, levels) < MOST_WORK) {
      spent += work(times, levels);
      Filter overTime = Filter.of(times);
      Filter overLevel = Filter.of(levels);
      double[][] sums = sums(overTime, overLevel);
      double value = sums[0][0];
      double timeError = Filter.compare(value, sums[0][1], sums[0][2]).error();
      double levelError = Filter.compare(value, sums[1][0], sums[2][0]).error();
      sum = new Computed(value, timeError + levelError + rounding());
      double aim = Math.max(AIM * (known + value), 2 * rounding());
      times = overTime.terms() + (timeError > aim ? 1 : -1);
      levels = overLevel.terms() + (levelError > aim ? 1 : -1);
      if (!(Math.max(timeError, levelError) > aim)) {
        break;
      }
    }
    return sum;
  }

  /** Whether rounding spoils a result, and there is time left to try again. */
  boolean isNoisy(Computed probability) {
    return rounding() > AIM * probability.value() && spent < MOST_WORK / 4;
  }

  private double rounding() {
    return 1e-16 * magnitude;
  }

  private double work(double times, double levels) {
    double rows = Filter.lengthFor(levels);
    double columns = Filter.lengthFor(times);
    return rows * (columns * PAIR_COST + feed.cost() + 500)
        + columns * (KendallRoot.cost(feed) + 500);
  }

  /** For each fade of the level's filter, the sum under each of the time's. */
  private double[][] sums(Filter overTime, Filter overLevel) {
    int known = waves.length / PARTS;
    waves = Arrays.copyOf(waves, PARTS * overTime.terms());
    for (int j = known; j < overTime.terms(); j++) {
      addWave(j);
    }
    while (ripples.size() < overLevel.terms()) {
      ripples.add(ripple(ripples.size()));
    }
    magnitude = 0;
    double[][] sums = new double[Filter.FADES][Filter.FADES];
    for (int k = 0; k < overLevel.terms(); k++) {
      Complex turn = Complex.polar(2 / levelPeriod, 2 * Math.PI * (k * (level / levelPeriod) % 1));
      double[] row = new double[Filter.FADES];
      addRow(ripples.get(k), turn, overTime, row);
      addRow(ripples.get(k).conjugate(), turn.conjugate(), overTime, row);
      for (int fade = 0; fade < Filter.FADES; fade++) {
        for (int other = 0; other < Filter.FADES; other++) {
          sums[fade][other] += overLevel.weight(fade, k) * row[other];
        }
      }
    }
    return sums;
  }

  private void addRow(Ripple ripple, Complex turn, Filter filter, double[] row) {
    Complex inverse = ripple.inverse().times(turn);
    Complex kinks = ripple.kinks().times(turn);
    double size = 0;
    for (int j = 0; j < filter.terms(); j++) {
      Complex q = part(j, 0);
      Complex idle = part(j, 3);
      Complex gap = q.minus(ripple.exponent());
      Complex apart = ripple.s().minus(part(j, 1));
      Complex top = part(j, 2).times(inverse).minus(idle.times(turn));
      double closeness = 1 / gap.dot(gap);
      double pole = part(j, 4).times(turn).dot(apart) / apart.dot(apart);
      double term = top.dot(gap) * closeness - pole - idle.times(kinks).re();
      // Near a root the gap has lost digits, in proportion to q over it.
      size += top.size() * closeness * (gap.size() + q.size());
      row[0] += filter.weight(0, j) * term;
      row[1] += filter.weight(1, j) * term;
      row[2] += filter.weight(2, j) * term;
    }
    magnitude = Math.hypot(magnitude, size);
  }

  private Complex part(int wave, int index) {
    return new Complex(waves[PARTS * wave + 2 * index], waves[PARTS * wave + 2 * index + 1]);
  }

  private void addWave(int index) {
    Complex q = new Complex(timeAbscissa, 2 * Math.PI * index / timePeriod);
    KendallRoot.Root root = roots.at(q);
    double lift = timeAbscissa * horizon.free() + levelAbscissa * level;
    double arrivals = feed.rate() * horizon.initial();
    Complex turn = Complex.polar(1 / timePeriod, 2 * Math.PI * (index / Inversion.PERIOD % 1));
    Complex start = turn.times(Math.exp(lift - arrivals));
    Complex cleared =
        root.at().times(root.job().tail()).times(-arrivals).plus(lift).exp().times(turn);
    Complex speed = feed.service().slope(root.at()).times(feed.rate()).from(1);
    Complex residue =
        arrivals == 0 ? Complex.ZERO : cleared.minus(start).over(root.at()).over(speed);
    int at = PARTS * index;
    for (Complex part : List.of(q, root.at(), start, cleared.over(root.at()), residue)) {
      waves[at++] = part.re();
      waves[at++] = part.im();
    }
  }

  private Ripple ripple(int index) {
    Complex s = new Complex(levelAbscissa, 2 * Math.PI * index / levelPeriod);
    Image one = feed.service().at(s);
    Complex kinks =
        feed.service() instanceof DiscreteService
            ? one.tail().times(feed.rate()).over(s)
            : Complex.ZERO;
    return new Ripple(s, s.inverse(), feed.exponent(s, one), kinks);
  }
}
