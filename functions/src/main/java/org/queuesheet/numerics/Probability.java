package org.queuesheet.numerics;

/**
 * A probability and its complement, each to full relative accuracy. Carrying both means that no
 * caller has to subtract a number close to 1 from 1.
 */
public record Probability(double value, double complement) {
  public static final Probability NEVER = new Probability(0, 1);
  public static final Probability ALWAYS = new Probability(1, 0);

  /** How far rounding may move a computed probability, relative to its smaller side. */
  private static final double NOISE = 1e-13;

  private static final double MOST_NOISE = 1e-9;

  /** From a value that is not close to 1, or whose complement is not needed in full. */
  public static Probability of(double value) {
    return new Probability(value, 1 - value);
  }

  /** From the weights of an event and of its opposite. One of them may be infinite. */
  public static Probability ofOdds(double inFavour, double against) {
    double total = inFavour + against;
    return inFavour <= against ? of(inFavour / total) : of(against / total).not();
  }

  public Probability not() {
    return new Probability(complement, value);
  }

  public double log() {
    return value <= 0.5 ? Math.log(value) : Math.log1p(-complement);
  }

  /** The total probability of an outcome that has one chance if this happens, another if not. */
  public Probability choose(Probability ifSo, Probability ifNot) {
    return ofOdds(
        value * ifSo.value + complement * ifNot.value,
        value * ifSo.complement + complement * ifNot.complement);
  }

  /** How far this lies above a target, measured on the side that has the digits. */
  public double excessOver(double target) {
    return target <= 0.5 ? value - target : (1 - target) - complement;
  }

  /** Whether this is at or under a target. A tie that rounding broke still counts. */
  public boolean isAtMost(double target) {
    return excessOver(target) <= noise(target);
  }

  /** Whether this is at or over a target. A tie that rounding broke still counts. */
  public boolean isAtLeast(double target) {
    return excessOver(target) >= -noise(target);
  }

  private static double noise(double target) {
    double smallerSide = Math.min(target, 1 - target);
    // A target near 1 is itself rounded, but its last digit must not outweigh a thin tail.
    return NOISE * smallerSide + Math.min(Math.ulp(target) / 2, MOST_NOISE * smallerSide);
  }
}
