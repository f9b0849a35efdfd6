package org.queuesheet.models.internal.general;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Search;
import org.queuesheet.numerics.Work;

/**
 * Puts a step between two discrete laws on a lattice.
 *
 * <p>Where its values have no small common divisor, each is rounded up, so that a tie on the
 * lattice is an arrival that truly does not wait. The cell is chosen to make that rounding small,
 * and the probabilities are tilted to restore the mean.
 */
final class Atoms {
  private static final int MOST_PAIRS = 1_000_000;
  private static final int MOST_CELLS = 1 << 17;
  private static final int MOST_EXACT_CELLS = 20_000;
  private static final double MOST_TRIALS = 3e7;

  /** The estimated error that the first lattice may have. Each later one has half. */
  private static final double FIRST_ERROR = 1e-3;

  private static final double NEGLIGIBLE = 1e-5;

  private final Step step;
  private final Weighted values;
  private final double top;
  private final double deviation;

  /** Falls longer than this never come back. */
  private final double reach;

  /** A step within this of a lattice point is on it. */
  private final double tie;

  Atoms(Step step, Weighted services, Weighted gaps) {
    if ((double) services.size() * gaps.size() > MOST_PAIRS) {
      throw new OutOfRangeException(
          "The numbers of values in arrivals and service must multiply to at most 1,000,000.");
    }
    double[] weights = new double[services.size() * gaps.size()];
    double[] differences = new double[weights.length];
    int count = gaps.size();
    Arrays.setAll(weights, i -> services.probability(i / count) * gaps.probability(i % count));
    Arrays.setAll(differences, i -> services.value(i / count) - gaps.value(i % count));
    this.step = step;
    this.values = new Weighted(weights, differences);
    this.top = values.value(values.size() - 1);
    this.deviation = Math.sqrt(step.variance());
    this.tie = Step.TIE * services.value(services.size() - 1);
    double decay =
        Search.leastDouble(0, 700 / top, x -> values.meanOf(value -> Math.expm1(x * value)) > 0);
    this.reach = Math.max(top, LatticeStep.FOR_EVER / decay);
  }

  /** The wait on the lattice that holds every value, if there is one of a workable size. */
  Optional<Wait> exact() {
    return IntStream.rangeClosed(
            1, (int) (MOST_EXACT_CELLS / (1 + Math.min(reach, -values.value(0)) / top)))
        .mapToDouble(cells -> top / cells)
        .filter(this::holdsAll)
        .mapToObj(width -> solve(width, true))
        .findFirst();
  }

  /** Each level is truly better than the last, or their agreement would show nothing. */
  Wait level(int level) {
    // The scan need not try every cell where many values make all cells alike.
    double growth = 1 + 20.0 * values.size() / MOST_TRIALS;
    double allowed = FIRST_ERROR;
    int cells = 1;
    for (int i = 0; i <= level; i++) {
      while (error(top / cells) > allowed) {
        cells = Math.max(cells + 1, (int) (cells * growth));
        if (cells > MOST_CELLS) {
          throw Wait.outOfReach();
        }
      }
      allowed = Math.max(NEGLIGIBLE, error(top / cells) / 2);
    }
    return solve(top / cells, false);
  }

  private boolean holdsAll(double width) {
    for (int i = values.size() - 1; i >= 0 && values.value(i) >= -reach; i--) {
      if (cell(values.value(i), width) * width - values.value(i) > slack(values.value(i))) {
        return false;
      }
    }
    return true;
  }

  private double slack(double value) {
    return tie * Math.max(1, Math.abs(value) / top);
  }

  private double cell(double value, double width) {
    Work.count(20);
    return Math.ceil((value - slack(value)) / width);
  }

  /**
   * The lattice tells rightly who waits until the roundings add up to a cell. A walk is seldom
   * still near 0 after so many steps, and this is about the chance that it is.
   */
  private double error(double width) {
    double rounding =
        values.meanOf(value -> value < -reach ? 0 : Math.abs(cell(value, width) * width - value));
    long divisor = 0;
    for (int i = values.size() - 1; i >= 0 && divisor != 1 && values.value(i) >= -reach; i--) {
      divisor = ArithmeticUtils.gcd(divisor, (long) cell(values.value(i), width));
    }
    double span = width * (double) divisor;
    double steps = span / rounding;
    double stays =
        Math.exp(-(steps - 1) * Math.min(1, LatticeStep.FOR_EVER / reach * step.fall() / 8));
    double scale = Math.min(deviation, top);
    return (rounding + span * Math.min(1, stays) / Math.sqrt(steps)) / scale;
  }

  private Wait solve(double width, boolean exact) {
    double lowest = Math.max(values.value(0), -reach);
    double depth = Math.max(1, -cell(lowest, width));
    if (depth + top / width > WienerHopf.LONGEST / 4.0) {
      throw Wait.outOfReach();
    }
    DoubleUnaryOperator rounded = value -> value < -reach ? value : cell(value, width) * width;
    double tilt = exact ? 0 : tilt(rounded);
    DoubleUnaryOperator weight = value -> weight(tilt, rounded.applyAsDouble(value));
    double total = values.meanOf(weight);
    double[] masses = new double[(int) (depth + cell(top, width)) + 1];
    double missing = 0;
    for (int i = 0; i < values.size(); i++) {
      double value = values.value(i);
      double mass = values.probability(i) * weight.applyAsDouble(value) / total;
      if (value < -reach) {
        missing += mass;
      } else {
        masses[(int) (depth + cell(value, width))] += mass;
      }
    }
    LatticeWalk walk =
        LatticeWalk.of(new LatticeStep(masses, (int) depth, missing), exact ? 1e-9 : 3e-4);
    return new AtomWait(step.service(), walk, width, exact);
  }

  /** Long falls are tilted no more than short ones, lest a rare one change by much. */
  private double weight(double tilt, double value) {
    return 1 - tilt * Math.max(value, -top) / top;
  }

  /** The tilt for which the rounded steps have the true mean. */
  private double tilt(DoubleUnaryOperator rounded) {
    double excess = values.meanOf(value -> rounded.applyAsDouble(value) - value);
    double effect =
        values.meanOf(
            value -> {
              double moved = rounded.applyAsDouble(value);
              return (1 - weight(1, moved)) * (moved + step.fall());
            });
    // Where the falls are all long the mean hardly matters, and no small tilt would restore it.
    return Math.abs(excess) < 0.01 * effect && step.fall() < deviation ? excess / effect : 0;
  }
}
