package org.queuesheet.models.staffing;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Quadrature;
import org.queuesheet.numerics.Search;

/**
 * A {@link WaitingRoom} by integration, at a cost that does not grow with the queue.
 *
 * <p>The wait v that a caller would have without hanging up has the density e<sup>-v</sup> E(z).
 * Here z = &rho; (1 - e<sup>-&theta;v</sup>) / &theta; is the crowd, and E is the exponential
 * series with a term for each place. The next term belongs to the blocked calls. The density's
 * logarithm is concave, and is taken relative to its mode, since in overload it is too large to
 * keep its digits.
 */
final class WaitDensity {
  private static final double LONGEST = 1e150;

  private final WaitingRoom room;
  private final double impatience;
  private final double lastTerm;
  private final double mode;
  private final double crowdAtMode;
  private final double logArrivalsAtMode;
  private final double logPeak;
  private final double tolerance;

  /** A wait, and its distance from the mode. Each has digits that the other may lack. */
  private record Point(double time, double offset) {
    Point plus(double step) {
      return new Point(Math.max(0, time + step), offset + step);
    }
  }

  WaitDensity(WaitingRoom room) {
    this.room = room;
    impatience = room.impatience();
    lastTerm = room.places() - 1;
    mode =
        Search.leastDouble(
            0,
            LONGEST,
            wait -> room.logArrivals() - impatience * wait + logGrowth(crowd(wait)) <= 0);
    crowdAtMode = crowd(mode);
    // From the condition for a mode, so that the slope there is 0 whatever the rounding.
    logArrivalsAtMode = mode == 0 ? room.logArrivals() : -logGrowth(crowdAtMode);
    logPeak = logDensity(mode);
    // The rounding of a crowd near the limit shows as noise.
    double crowdNearLimit = room.isUnlimited() ? 0 : Math.min(room.places(), crowd(LONGEST));
    tolerance = 1e-12 + Math.ulp(1.0) * Math.sqrt(crowdNearLimit);
  }

  Fates fates(double logImmediate, double answerTime) {
    double back =
        Search.leastDouble(
            0,
            mode,
            step ->
                logArrivalsAtMode + impatience * step + logGrowth(crowd(mode - step))
                    >= Math.log1p(impatience));
    Point answeredMode = new Point(mode - back, -back);
    Point limit = at(Math.min(answerTime, LONGEST));
    double toLimit = limit.time() - answeredMode.time();
    ToDoubleFunction<Point> answered = point -> relative(point) - impatience * point.time();
    DoubleUnaryOperator one = wait -> 1;
    return new Fates(
            toLimit < 0
                ? integral(answered, one, limit, limit.time(), 0)
                : integral(answered, one, answeredMode, answeredMode.time(), toLimit),
            toLimit < 0
                ? integral(answered, one, answeredMode, -toLimit, LONGEST)
                : integral(answered, one, limit, 0, LONGEST),
            integral(
                this::relative, wait -> -Math.expm1(-impatience * wait), at(mode), mode, LONGEST),
            blocked(),
            integral(answered, wait -> wait, answeredMode, answeredMode.time(), LONGEST))
        .withImmediate(logImmediate - logPeak);
  }

  private double blocked() {
    if (room.isUnlimited()) {
      return 0;
    }
    double places = room.places();
    Point peak = at(impatience == 0 ? places : Math.log1p(places * impatience) / impatience);
    ToDoubleFunction<Point> nextTerm =
        point -> {
          double crowd = crowd(point.time());
          return relative(point) + Math.log(crowd / places) + Poisson.logAtTop(lastTerm, crowd);
        };
    return integral(nextTerm, wait -> 1, peak, peak.time(), LONGEST);
  }

  /** Over so much before and after the point at which the density is greatest. */
  private double integral(
      ToDoubleFunction<Point> logDensity,
      DoubleUnaryOperator weight,
      Point peak,
      double before,
      double after) {
    double sum = 0;
    for (int side : new int[] {-1, 1}) {
      sum +=
          Quadrature.ofFalling(
              step -> logDensity.applyAsDouble(peak.plus(side * step)),
              step -> weight.applyAsDouble(peak.plus(side * step).time()),
              side < 0 ? before : after,
              tolerance);
    }
    return sum;
  }

  private Point at(double wait) {
    return new Point(wait, wait - mode);
  }

  /** The logarithm of the density over that at the mode. */
  private double relative(Point point) {
    double crowd = crowd(point.time());
    if (crowd <= crowdAtMode / 2 || crowd >= 2 * crowdAtMode) {
      return logDensity(point.time()) - logPeak;
    }
    if (crowdAtMode <= room.places()) {
      return rise(logArrivalsAtMode, point.offset()) + logKept(crowd) - logKept(crowdAtMode);
    }
    // Past the limit the series is close to its last term.
    double gained = crowd(logArrivalsAtMode, point.offset());
    return lastTerm * Math.log1p(gained / crowdAtMode)
        - point.offset()
        - (Poisson.logAtTop(lastTerm, crowd) - Poisson.logAtTop(lastTerm, crowdAtMode));
  }

  private double logDensity(double wait) {
    double crowd = crowd(wait);
    return crowd <= 2 * room.places()
        ? rise(room.logArrivals(), wait) + logKept(crowd)
        : lastTerm * Math.log(crowd)
            - LogGamma.value(room.places())
            - Poisson.logAtTop(lastTerm, crowd)
            - wait;
  }

  /** The crowd that a span of time adds, less the span; the two cancel near full load. */
  private double rise(double logArrivals, double span) {
    return Math.abs(logArrivals) > 1
        ? crowd(logArrivals, span) - span
        : span
            * (Math.expm1(logArrivals)
                - Math.exp(logArrivals) * Exponential.meanEnded(impatience * span));
  }

  private double crowd(double wait) {
    return crowd(room.logArrivals(), wait);
  }

  private double crowd(double logArrivals, double span) {
    return Math.exp(logArrivals) * span * Exponential.meanRunning(impatience * span);
  }

  /** ln(E(z) / e<sup>z</sup>). */
  private double logKept(double crowd) {
    return room.isUnlimited() ? 0 : Poisson.logAtMost(lastTerm, crowd);
  }

  /** ln(E'(z) / E(z)). */
  private double logGrowth(double crowd) {
    if (lastTerm == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return room.isUnlimited() || crowd == 0 ? 0 : Poisson.atTop(lastTerm, crowd).not().log();
  }
}
