package org.queuesheet.models.internal.general;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuesheet.numerics.Probability;

/**
 * A wait from ever finer grids. Each answer is taken from the first grid that agrees with the one
 * before it. Halving the cells at least halves the error, so their difference bounds it.
 */
final class Refined implements Wait {
  private static final double AGREEMENT = 6e-4;
  private static final int FINEST = 14;

  private final IntFunction<Wait> levels;

  /** The first level at which the mean and the share that waits have both settled. */
  private final int first;

  Refined(IntFunction<Wait> source) {
    levels = kept(source);
    first =
        settle(
            1,
            (coarse, fine) ->
                agree(coarse.mean(), fine.mean(), 0)
                    && agree(coarse.delayed().value(), fine.delayed().value(), 0)
                    && agree(coarse.delayed().complement(), fine.delayed().complement(), 0));
  }

  /** Solves each level once. */
  static IntFunction<Wait> kept(IntFunction<Wait> source) {
    Map<Integer, Wait> known = new ConcurrentHashMap<>();
    return level -> known.computeIfAbsent(level, source::apply);
  }

  private interface Agreement {
    boolean holds(Wait coarse, Wait fine);
  }

  @Override
  public String method() {
    return GridWait.METHOD;
  }

  @Override
  public double mean() {
    return level(first).mean();
  }

  @Override
  public double deviation() {
    return settled(Wait::deviation, 0);
  }

  @Override
  public Probability atMost(double time) {
    return settledShare(wait -> wait.atMost(time), 0);
  }

  @Override
  public Probability residenceAtMost(double time) {
    return settledShare(wait -> wait.residenceAtMost(time), atMost(0).value() / 100);
  }

  /** Just past the share that does not wait, a percentile is a small difference of large ones. */
  @Override
  public double percentile(double p) {
    double typical = Math.min(1, mean() / delayed().value());
    double time =
        settled(wait -> wait.atMost(0).isAtLeast(p) ? 0 : wait.percentile(p), typical / 10);
    return pastJump(this::atMost, p, time);
  }

  @Override
  public double residencePercentile(double p) {
    return pastJump(this::residenceAtMost, p, settled(wait -> wait.residencePercentile(p), 0.01));
  }

  /** A finer lattice may put the jump that reaches p a little later. */
  private double pastJump(DoubleFunction<Probability> atMost, double p, double time) {
    if (!(level(first) instanceof AtomWait)) {
      return time;
    }
    return DoubleStream.of(1, 1 + AGREEMENT / 30, 1 + AGREEMENT / 2)
        .map(factor -> factor * time)
        .filter(later -> atMost.apply(later).value() >= p * (1 - AGREEMENT))
        .findFirst()
        .orElse(time);
  }

  private Probability settledShare(Function<Wait, Probability> share, double floor) {
    Function<Wait, Probability> known = remembered(share);
    Agreement agreement = (a, b) -> agree(known.apply(a).value(), known.apply(b).value(), floor);
    return known.apply(level(settle(first, agreement)));
  }

  private double settled(Function<Wait, Double> measure, double floor) {
    Function<Wait, Double> known = remembered(measure);
    return known.apply(
        level(settle(first, (a, b) -> agree(known.apply(a), known.apply(b), floor))));
  }

  private static <T> Function<Wait, T> remembered(Function<Wait, T> measure) {
    Map<Wait, T> known = new ConcurrentHashMap<>();
    return wait -> known.computeIfAbsent(wait, measure);
  }

  private int settle(int from, Agreement agreement) {
    return IntStream.rangeClosed(from, FINEST)
        .filter(i -> agreement.holds(level(i - 1), level(i)))
        .findFirst()
        .orElseThrow(Wait::outOfReach);
  }

  private Wait level(int index) {
    return levels.apply(index);
  }

  private static boolean agree(double coarse, double fine, double floor) {
    return Math.abs(coarse - fine) <= AGREEMENT * Math.max(fine, floor);
  }
}
