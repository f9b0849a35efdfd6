package org.queuesheet.models.internal.transform;

import java.util.ArrayList;
import java.util.List;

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
  /** In nanoseconds, for the last and largest sum. */
  private static final double MOST_WORK = 7e8;

  private static final double PAIR_COST = 14;

  /** Sharp laws converge slowly in two dimensions, so this asks for less than others do. */
  private static final double AIM = 1e-7;

  /** A frequency of the time: each factor includes the series' own. */
  private record Wave(Complex q, Complex root, Complex start, Complex idle, Complex residue) {
    Wave conjugate() {
      return new Wave(
          q.conjugate(),
          root.conjugate(),
          start.conjugate(),
          idle.conjugate(),
          residue.conjugate());
    }
  }

  /** A frequency of the level. */
  private record Ripple(Complex s, Complex inverse, Complex exponent, Complex kinks) {}

  private final Horizon horizon;
  private final Feed feed;
  private final double level;
  private final double levelPeriod;
  private final double timePeriod;
  private final double levelAbscissa;
  private final double timeAbscissa;
  private final KendallRoot roots;
  private final List<Wave> waves = new ArrayList<>();
  private final List<Wave> mirrored = new ArrayList<>();
  private final List<Ripple> ripples = new ArrayList<>();
  private double magnitude;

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
  Estimate sum(double known) {
    double ripple = horizon.ripple(horizon.free() + level);
    double times = Filter.termsFor(ripple, timePeriod);
    double levels = Filter.termsFor(ripple, levelPeriod);
    Estimate sum = new Estimate(0, Double.POSITIVE_INFINITY);
    while (work(times, levels) < MOST_WORK) {
      Filter overTime = Filter.of(times);
      Filter overLevel = Filter.of(levels);
      double[][] sums = sums(overTime, overLevel);
      double value = sums[0][0];
      double timeError = Filter.compare(value, sums[0][1], sums[0][2]).error();
      double levelError = Filter.compare(value, sums[1][0], sums[2][0]).error();
      sum = new Estimate(value, timeError + levelError + rounding());
      double aim = Math.max(AIM * (known + value), 2 * rounding());
      if (!(Math.max(timeError, levelError) > aim)) {
        break;
      }
      times = overTime.terms() + (timeError > aim ? 1 : -1);
      levels = overLevel.terms() + (levelError > aim ? 1 : -1);
    }
    return sum;
  }

  boolean isNoisy(double probability) {
    return !(rounding() <= AIM * probability);
  }

  private double rounding() {
    return 1e-16 * magnitude;
  }

  private double work(double times, double levels) {
    double rows = 1.5 * Math.max(levels, 100);
    double columns = 1.5 * Math.max(times, 100);
    return rows * (columns * PAIR_COST + feed.cost() + 500)
        + columns * (KendallRoot.cost(feed) + 500);
  }

  /** For each fade of the level's filter, the sum under each of the time's. */
  private double[][] sums(Filter overTime, Filter overLevel) {
    while (waves.size() < overTime.terms()) {
      Wave wave = wave(waves.size());
      waves.add(wave);
      mirrored.add(wave.conjugate());
    }
    while (ripples.size() < overLevel.terms()) {
      ripples.add(ripple(ripples.size()));
    }
    magnitude = 0;
    double[][] sums = new double[Filter.FADES][Filter.FADES];
    for (int k = 0; k < overLevel.terms(); k++) {
      Complex turn = Complex.polar(2 / levelPeriod, 2 * Math.PI * (k * (level / levelPeriod) % 1));
      double[] row = new double[Filter.FADES];
      addRow(waves, ripples.get(k), turn, overTime, row);
      addRow(mirrored, ripples.get(k), turn, overTime, row);
      for (int fade = 0; fade < Filter.FADES; fade++) {
        for (int other = 0; other < Filter.FADES; other++) {
          sums[fade][other] += overLevel.weight(fade, k) * row[other];
        }
      }
    }
    return sums;
  }

  private void addRow(List<Wave> half, Ripple ripple, Complex turn, Filter filter, double[] row) {
    Complex inverse = ripple.inverse().times(turn);
    Complex kinks = ripple.kinks().times(turn);
    double size = 0;
    for (int j = 0; j < filter.terms(); j++) {
      Wave wave = half.get(j);
      Complex gap = wave.q().minus(ripple.exponent());
      Complex apart = ripple.s().minus(wave.root());
      double closeness = 1 / (gap.re() * gap.re() + gap.im() * gap.im());
      Complex top = wave.start().times(inverse).minus(wave.idle().times(turn));
      Complex pole = wave.residue().times(turn);
      double term =
          (top.re() * gap.re() + top.im() * gap.im()) * closeness
              - (pole.re() * apart.re() + pole.im() * apart.im())
                  / (apart.re() * apart.re() + apart.im() * apart.im())
              - wave.idle().times(kinks).re();
      // Near a root the gap has lost digits, in proportion to q over it.
      size += top.size() * closeness * (gap.size() + wave.q().size());
      row[0] += filter.weight(0, j) * term;
      row[1] += filter.weight(1, j) * term;
      row[2] += filter.weight(2, j) * term;
    }
    magnitude = Math.hypot(magnitude, size);
  }

  private Wave wave(int index) {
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
    return new Wave(q, root.at(), start, cleared.over(root.at()), residue);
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
