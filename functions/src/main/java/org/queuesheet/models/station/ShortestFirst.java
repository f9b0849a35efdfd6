package org.queuesheet.models.station;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Quadrature;
import org.queuesheet.numerics.Search;

/**
 * The mean wait in M/G/1 when the shortest goes first. With r(x) the load of services of at most x,
 * parts turn the formulas of Phipps (1956) and of Schrage and Miller (1966) into integrals that
 * need no density, and so hold for any service time:
 *
 * <pre>
 * SPT:  λ E[S²] / 2 · (1 + ∫ r² / (λ (1 - r) x²) dx)
 * SRPT: ∫ r / (1 - r) · E[min(S, x)²] / (2 x²) dx
 * </pre>
 *
 * <p>The unit of time is the mean service.
 */
final class ShortestFirst {
  /** The integral is cut where these shares of the load lie on either side. */
  private static final double[] SHARES = {1e-40, 1e-20, 1e-12, 1e-6, 1e-2};

  /** The longest panel, in the logarithm of time. */
  private static final double PANEL = 4;

  private static final double TOLERANCE = 1e-12;

  private final double unit;
  private final Law law;
  private final double load;
  private final double spare;

  ShortestFirst(Setup setup) {
    unit = setup.service().mean();
    law = setup.service().scaled(1 / unit);
    load = setup.traffic().erlangs();
    spare = setup.traffic().spare(1);
  }

  double meanWait(boolean interrupts) {
    double integral =
        law instanceof Discrete discrete
            ? overSteps(discrete.values(), interrupts)
            : overPanels(interrupts);
    return unit * load / 2 * (interrupts ? integral : law.moment(2) * (1 + integral));
  }

  /** What depends on r, which is constant between the values of a list. */
  private double ofLoad(double size, boolean interrupts) {
    Probability share = law.shareOfMoment(1, size);
    return (interrupts ? 1 : load * share.value())
        * share.value()
        / (spare + load * share.complement());
  }

  private double squaresUpTo(double size) {
    return law.moment(2) * law.shareOfMoment(2, size).value();
  }

  private double cutSquares(double size) {
    return squaresUpTo(size) + size * size * law.atMost(size).complement();
  }

  private double overSteps(Weighted values, boolean interrupts) {
    double sum = 0;
    for (int i = values.value(0) == 0 ? 1 : 0; i < values.size(); i++) {
      double from = values.value(i);
      boolean isLast = i == values.size() - 1;
      double length = isLast ? 0 : values.value(i + 1) - from;
      double inverse = isLast ? 1 / from : length / from / values.value(i + 1);
      sum +=
          ofLoad(from, interrupts)
              * (interrupts
                  ? squaresUpTo(from) * inverse + length * law.atMost(from).complement()
                  : inverse);
    }
    return sum;
  }

  private double overPanels(boolean interrupts) {
    double[] cuts =
        DoubleStream.concat(
                Arrays.stream(SHARES)
                    .skip(1)
                    .map(share -> where(at -> law.shareOfMoment(1, at).value() >= share)),
                Arrays.stream(SHARES)
                    .map(share -> where(at -> law.shareOfMoment(1, at).complement() <= share)))
            .sorted()
            .toArray();
    double last = cuts[cuts.length - 1];
    double sum = ofLoad(last, interrupts) * (interrupts ? cutSquares(last) : 1) / last;
    // From the top, so that the sum so far sets the error that matters.
    for (int i = cuts.length - 1; i > 0; i--) {
      double low = Math.log(cuts[i - 1]);
      for (double high = Math.log(cuts[i]); high > low; high -= PANEL) {
        sum +=
            Quadrature.of(
                log -> {
                  double size = Math.exp(log);
                  return ofLoad(size, interrupts) * (interrupts ? cutSquares(size) : 1) / size;
                },
                Math.max(low, high - PANEL),
                high,
                TOLERANCE * sum,
                TOLERANCE);
      }
    }
    return sum;
  }

  private static double where(DoublePredicate holds) {
    return Search.leastDouble(1e-100, 1e100, holds);
  }
}
