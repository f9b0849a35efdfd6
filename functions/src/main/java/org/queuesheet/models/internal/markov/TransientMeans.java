package org.queuesheet.models.internal.markov;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.models.internal.Lazy;

/**
 * The mean of a payoff at the end of a journey, by the cheapest method that can vouch for its
 * digits: the steady state once it is provably near, inversion of the transform, or uniformization.
 * The last alone is sure of a very small result, and it alone costs more as the time grows.
 */
final class TransientMeans {
  private static final double RELATIVE_ERROR = 1e-10;

  /** What will do where uniformization is slow. The estimates of error are cautious. */
  private static final double TOLERABLE_ERROR = 1e-8;

  /** What must do, for a small result, where uniformization is out of reach. */
  private static final double ABSOLUTE_ERROR = 1e-11;

  /** Dropping weights under this costs under 1e-20 in all, and saves two thirds of the work. */
  private static final double ROUGH_LEAST = Table.PEAK * 1e-28;

  private static final double TRIVIAL_JUMP_WORK = 1e5;
  private static final double QUICK_JUMP_WORK = 2e6;
  private static final double MOST_JUMP_WORK = 1e9;
  private static final double MOST_TRANSFORM_WORK = 6e7;

  /** With this share of the states, a transform that fails wastes a third of the jumps' time. */
  private static final double TRANSFORM_SHARE = 1.0 / 60;

  private final Journey journey;
  private final Journey.Range range;
  private final double jumpWork;
  private final Lazy<Table> byJumps;

  TransientMeans(Journey journey) {
    this.journey = journey;
    range = journey.range(1);
    JumpSum full = new JumpSum(journey, range, Table.FAINTEST);
    JumpSum jumps = full.work() <= MOST_JUMP_WORK ? full : new JumpSum(journey, range, ROUGH_LEAST);
    jumpWork = jumps.work();
    byJumps = new Lazy<>(jumps::distribution);
  }

  /** The second argument gives the same mean in the steady state, if there is one. */
  double of(Payoff payoff, @Nullable DoubleSupplier steady) {
    if (payoff.greatest(range) == 0) {
      return 0;
    }
    Computed best = jumpWork <= TRIVIAL_JUMP_WORK ? Computed.NONE : estimate(payoff, steady);
    if (best.isWithin(jumpWork <= QUICK_JUMP_WORK ? RELATIVE_ERROR : TOLERABLE_ERROR)) {
      return Math.max(0, best.value());
    }
    if (jumpWork <= MOST_JUMP_WORK) {
      return payoff.meanUnder(byJumps.get());
    }
    if (best.error() <= ABSOLUTE_ERROR) {
      return best.value() > 2 * best.error() ? best.value() : 0;
    }
    throw new OutOfRangeException(
        "The time is too long for so many servers, sources or customers: following the queue to"
            + " full accuracy would pass the limit of a billion steps.");
  }

  private Computed estimate(Payoff payoff, @Nullable DoubleSupplier steady) {
    double distance = steady == null ? 1 : journey.distanceFromSteady(range);
    Computed settled =
        steady != null && distance < RELATIVE_ERROR
            ? new Computed(steady.getAsDouble(), distance * payoff.greatest(range))
            : Computed.NONE;
    return settled.isWithin(RELATIVE_ERROR) ? settled : settled.orSurer(invert(payoff));
  }

  private Computed invert(Payoff payoff) {
    // An edge that the chain would meet just after the time would slow the series down.
    Resolvent transform = new Resolvent(journey, journey.range(2), payoff);
    double work =
        jumpWork > MOST_JUMP_WORK ? MOST_TRANSFORM_WORK : Math.max(jumpWork * TRANSFORM_SHARE, 3e5);
    double points = work / transform.work() - Inversion.TALBOT_COST;
    if (points < 0) {
      return Computed.NONE;
    }
    Computed quick = Inversion.checkedTalbot(transform);
    return quick.isWithin(RELATIVE_ERROR)
        ? quick
        : quick.orSurer(Inversion.fourier(transform, payoff.greatest(transform.range()), points));
  }
}
