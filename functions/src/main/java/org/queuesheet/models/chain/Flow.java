package org.queuesheet.models.chain;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Continuous time as {@link Steps} and a part of one. A step is Jensen's uniformization, a series
 * in which no term is negative. Its length is a power of 2 that many times share.
 */
final class Flow {
  /** With under 1/64 of a jump to a step, the terms past this one are under 1e-16 of the first. */
  private static final int TERMS = 7;

  private static final int STEPS_PER_JUMP_LOG2 = 6;

  /** A time that needs a shorter step gets one that is a multiple of so many halvings shorter. */
  private static final int HALVINGS = 6;

  /** The rates, and on the diagonal what each state lacks of the fastest, over 2 to the scale. */
  private final double[][] jumps;

  private final int scale;
  private final int closedSets;
  private final Map<Integer, Steps> byHalvings = new ConcurrentHashMap<>();

  Flow(double[][] rates, int closedSets) {
    this.closedSets = closedSets;
    double[] leaving = Arrays.stream(rates).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double fastest = Arrays.stream(leaving).max().orElseThrow();
    scale = Math.getExponent(fastest) + 1;
    jumps = new double[rates.length][rates.length];
    for (int i = 0; i < rates.length; i++) {
      for (int j = 0; j < rates.length; j++) {
        jumps[i][j] = Math.scalb(i == j ? fastest - leaving[i] : rates[i][j], -scale);
      }
    }
  }

  double[] from(double[] initial, double time) {
    // However short the time, a far state takes up to a jump for each state on the way.
    int lacking = Math.getExponent(jumps.length + 0.0) + 1 - scale - Math.getExponent(time);
    int halvings =
        STEPS_PER_JUMP_LOG2
            + (time == 0 ? 0 : Math.max(0, lacking + HALVINGS - 1) / HALVINGS * HALVINGS);
    double span = Math.scalb(1.0, -halvings);
    int perUnit = scale + halvings;
    BigDecimal steps =
        new BigDecimal(time)
            .multiply(BigDecimal.valueOf(perUnit < 0 ? 0.5 : 2).pow(Math.abs(perUnit)));
    BigInteger whole = steps.toBigInteger();
    double part = steps.subtract(new BigDecimal(whole)).doubleValue();
    return byHalvings
        .computeIfAbsent(halvings, key -> new Steps(() -> after(identity(), span), closedSets))
        .from(after(new double[][] {initial}, part * span)[0], whole);
  }

  /** Rows after a short span, up to a factor: Taylor's series by Horner's rule. */
  private double[][] after(double[][] rows, double span) {
    double[][] sum = rows;
    for (int term = TERMS; term > 0; term--) {
      sum = Stochastic.product(sum, jumps);
      for (int i = 0; i < sum.length; i++) {
        for (int j = 0; j < jumps.length; j++) {
          sum[i][j] = rows[i][j] + sum[i][j] * (span / term);
        }
      }
    }
    return sum;
  }

  private double[][] identity() {
    double[][] identity = new double[jumps.length][jumps.length];
    for (int i = 0; i < jumps.length; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }
}
