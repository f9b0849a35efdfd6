package org.queuesheet.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;

/** 50-digit arithmetic, in which the tests work the textbook formulas just as they are printed. */
public record Exact(BigDecimal value) {
  public static final Exact ZERO = of(0);
  public static final Exact ONE = of(1);
  public static final double TOLERANCE = 1e-10;

  private static final MathContext DIGITS = new MathContext(50);
  private static final Exact NEGLIGIBLE = of(1e-40);

  public static Exact of(double number) {
    return new Exact(new BigDecimal(number));
  }

  public Exact plus(Exact other) {
    return new Exact(value.add(other.value, DIGITS));
  }

  public Exact minus(Exact other) {
    return new Exact(value.subtract(other.value, DIGITS));
  }

  public Exact times(Exact other) {
    return new Exact(value.multiply(other.value, DIGITS));
  }

  public Exact over(Exact other) {
    return new Exact(value.divide(other.value, DIGITS));
  }

  public Exact sqrt() {
    return new Exact(value.sqrt(DIGITS));
  }

  public Exact power(int exponent) {
    return new Exact(value.pow(exponent, DIGITS));
  }

  /** e to the minus this. */
  public Exact decay() {
    if (toDouble() > 1000) {
      return ZERO;
    }
    Exact small = over(of(4096));
    return ONE.over(ONE.plus(series(1000, n -> small.over(of(n))))).power(4096);
  }

  public boolean isOver(Exact other) {
    return value.compareTo(other.value) > 0;
  }

  public double toDouble() {
    return value.doubleValue();
  }

  /** r1 + r1 r2 + r1 r2 r3 + ..., for ratios that never rise. */
  public static Exact series(long terms, LongFunction<Exact> ratio) {
    Exact term = ONE;
    Exact sum = ZERO;
    for (long n = 1; n <= terms && term.isOver(sum.times(NEGLIGIBLE)); n++) {
      term = term.times(ratio.apply(n));
      sum = sum.plus(term);
    }
    return sum;
  }

  public static Exact erlangB(long servers, Exact load) {
    return ONE.over(ONE.plus(series(servers, n -> of(servers - n + 1).over(load))));
  }

  public static Exact erlangC(long servers, Exact load) {
    if (!of(servers).isOver(load)) {
      return ONE;
    }
    Exact lost = erlangB(servers, load);
    return of(servers).times(lost).over(of(servers).minus(load.times(ONE.minus(lost))));
  }

  /** Asserts the promised relative error. Values too small for a double need only be tiny. */
  public void assertMatches(double actual, String what) {
    double expected = toDouble();
    assertThat(Math.abs(actual - expected))
        .as("%s: %s, expected %s", what, actual, expected)
        .isLessThanOrEqualTo(Math.max(TOLERANCE * Math.abs(expected), 1e-280));
  }

  /** Asserts that a rising function crosses this value within the promised error of a root. */
  public void assertReachedAt(double root, DoubleFunction<Exact> rising, String what) {
    assertThat(rising.apply(root * (1 - TOLERANCE)).value).as("under %s", what).isLessThan(value);
    assertThat(rising.apply(root * (1 + TOLERANCE)).value).as("over %s", what).isGreaterThan(value);
  }

  /** A number spread evenly over the orders of magnitude between two bounds. */
  public static double anyScale(RandomGenerator random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** A load within nine deviations of the servers or, where that is negative, far under them. */
  public static double loadNear(RandomGenerator random, int servers) {
    double load = servers + random.nextDouble(-9, 9) * Math.sqrt(servers);
    return load > 0 ? load : servers * anyScale(random, 1e-6, 1);
  }

  /** A share that is as often very near 0 or 1 as in between. */
  public static double anyShare(RandomGenerator random) {
    double tail = anyScale(random, random.nextBoolean() ? 1e-12 : 0.01, 0.5);
    return random.nextBoolean() ? tail : 1 - tail;
  }
}
