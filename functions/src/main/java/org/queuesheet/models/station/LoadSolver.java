package org.queuesheet.models.station;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Setup;

/** The greatest arrival rate or service time that meets a goal. */
final class LoadSolver {
  /** Loads are searched on a scale of logarithms, or of log odds where 1 is the limit. */
  private static final double LIGHTEST = -128;

  private static final double HEAVIEST = 28;
  private static final int MOST_STEPS = 100;

  private final DoubleFunction<Station> with;
  private final Goal goal;
  private final String unknown;

  /** The unknown at which the servers are just saturated. */
  private final double full;

  private final boolean saturates;

  /** The relative width at which the search stops; finer than the model's own error is waste. */
  private final double resolution;

  /** A value of the unknown. A model that refuses it counts as failing, for as long as it can. */
  private record Trial(double value, double miss, @Nullable OutOfRangeException refusal) {
    boolean holds() {
      return miss <= 0;
    }

    Trial damped() {
      return new Trial(value, miss / 2, refusal);
    }
  }

  /** The load is the unknown times {@code other}. */
  LoadSolver(DoubleFunction<Station> with, Goal goal, double other, String unknown) {
    this.with = with;
    this.goal = goal;
    this.unknown = unknown;
    Setup setup = with.apply(1).setup();
    boolean hasLimit = setup.servers() != Setup.UNLIMITED && other > 0;
    double sources = setup.population() == Setup.UNLIMITED ? 1 : (double) setup.population();
    this.resolution =
        setup.gaps().isExponential() || setup.service().isExponential() ? 4 * Math.ulp(1.0) : 1e-8;
    this.saturates = hasLimit && setup.capacity() == Setup.UNLIMITED;
    this.full = hasLimit ? (double) setup.servers() / sources / other : other > 0 ? 1 / other : 1;
  }

  double greatest() {
    if (goal.isPerfection()) {
      throw new OutOfRangeException(
          "For the " + unknown + ", target must allow a measure over 0, or a probability under 1.");
    }
    Trial middle = trial(valueAt(0));
    if (!saturates && trial(valueAt(HEAVIEST)).holds()) {
      throw unbounded();
    }
    Trial last = middle;
    double step = middle.holds() ? 1 : -1;
    for (double position = step; position >= LIGHTEST; position *= 2) {
      Trial next = trial(valueAt(Math.min(position, HEAVIEST)));
      if (next.holds() != middle.holds()) {
        return middle.holds() ? narrow(last, next) : narrow(next, last);
      }
      if (position >= HEAVIEST) {
        throw unbounded();
      }
      last = next;
    }
    throw middle.refusal() != null
        ? middle.refusal()
        : new OutOfRangeException("No " + unknown + " over 0 meets the target.");
  }

  /** False position with the Illinois rule, and halving where that stalls. */
  private double narrow(Trial holding, Trial failing) {
    Trial low = holding;
    Trial high = failing;
    boolean lastHeld = false;
    double widthBefore = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && !isSettled(low, high); step++) {
      double width = Math.log(high.value() / low.value());
      double share = low.miss() / (low.miss() - high.miss());
      boolean stalls = step % 4 == 3 && width > widthBefore / 8;
      widthBefore = step % 4 == 0 ? width : widthBefore;
      double value =
          low.value() * Math.exp(width * (share > 0 && share < 1 && !stalls ? share : 0.5));
      Trial next =
          trial(Math.max(Math.nextUp(low.value()), Math.min(Math.nextDown(high.value()), value)));
      if (next.holds()) {
        high = lastHeld ? high.damped() : high;
        low = next;
      } else {
        low = lastHeld ? low : low.damped();
        high = next;
      }
      lastHeld = next.holds();
    }
    if (high.refusal() != null) {
      throw high.refusal();
    }
    return low.value();
  }

  private boolean isSettled(Trial low, Trial high) {
    // The edge of a refusal is of no use, and finding it may be slow.
    return high.value() - low.value() <= (high.refusal() == null ? resolution : 1e-3) * low.value();
  }

  private double valueAt(double position) {
    return saturates ? full / (1 + Math.exp(-position)) : full * Math.exp(position);
  }

  private Trial trial(double value) {
    goal.requireWorkLeft();
    try {
      return new Trial(value, goal.miss(with.apply(value)), null);
    } catch (OutOfRangeException refusal) {
      return new Trial(value, Double.POSITIVE_INFINITY, refusal);
    }
  }

  private OutOfRangeException unbounded() {
    return new OutOfRangeException(
        "There is no greatest "
            + unknown
            + ": the target is met "
            + (saturates ? "right up to saturation." : "at any load."));
  }
}
