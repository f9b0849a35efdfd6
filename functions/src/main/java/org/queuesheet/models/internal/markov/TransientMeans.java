package org.queuesheet.models.internal.markov;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.queuesheet.models.OutOfRangeException;

/**
 * The mean of a payoff at the end of a journey, by the cheapest method that can vouch for its
 * digits: the steady state once it is provably near, inversion of the transform, or uniformization.
 * The last alone is sure of a very small result, and it alone costs more as the time grows.
 */
final class TransientMeans {
  private static final double RELATIVE_ERROR = 1e-10;

  /** What must do where uniformization would take too long: either of these. */
  private static final double FALLBACK_RELATIVE_ERROR = 1e-7;

  private static final double FALLBACK_ABSOLUTE_ERROR = 1e-11;

  private static final double TRIVIAL_JUMP_WORK = 1e5;
  private static final double MOST_JUMP_WORK = 8e8;
  private static final double MOST_TRANSFORM_WORK = 6e7;

  private final Journey journey;
  private final Journey.Range range;
  private final JumpSum jumps;
  private final Lazy<Table> byJumps;

  TransientMeans(Journey journey) {
    this.journey = journey;
    range = journey.range(1);
    jumps = new JumpSum(journey, range);
    byJumps = new Lazy<>(jumps::distribution);
  }

  /** The second argument gives the same mean in the steady state, if there is one. */
  double of(Payoff payoff, @Nullable DoubleSupplier steady) {
    double greatest = payoff.greatest(range);
    if (greatest == 0) {
      return 0;
    }
    if (jumps.work() <= TRIVIAL_JUMP_WORK) {
      return payoff.meanUnder(byJumps.get());
    }
    double distance = steady == null ? 1 : journey.distanceFromSteady(range);
    Estimate best =
        steady != null && distance < RELATIVE_ERROR
            ? new Estimate(steady.getAsDouble(), distance * greatest)
            : Estimate.NONE;
    best = best.isWithin(RELATIVE_ERROR) ? best : best.orSurer(invert(payoff));
    if (best.isWithin(RELATIVE_ERROR)) {
      return best.value();
    }
    return jumps.work() <= MOST_JUMP_WORK ? payoff.meanUnder(byJumps.get()) : settleFor(best);
  }

  private Estimate invert(Payoff payoff) {
    // An edge that the chain would meet just after the time would slow the series down.
    Resolvent transform = new Resolvent(journey, journey.range(2), payoff);
    double points = MOST_TRANSFORM_WORK / transform.work() - Inversion.TALBOT_COST;
    if (points < 0) {
      return Estimate.NONE;
    }
    Estimate quick = Estimate.NONE.orSurer(Inversion.checkedTalbot(transform));
    return quick.isWithin(RELATIVE_ERROR)
        ? quick
        : quick.orSurer(Inversion.fourier(transform, payoff.greatest(transform.range()), points));
  }

  private static double settleFor(Estimate best) {
    if (best.isWithin(FALLBACK_RELATIVE_ERROR) || best.error() <= FALLBACK_ABSOLUTE_ERROR) {
      return best.value() > 2 * best.error() ? best.value() : 0;
    }
    throw new OutOfRangeException(
        "The servers, population or initial are too large for this time: following the queue to"
            + " full accuracy would pass the limit of work.");
  }
}
