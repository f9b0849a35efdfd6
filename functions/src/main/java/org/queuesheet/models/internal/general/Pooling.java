package org.queuesheet.models.internal.general;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.embedded.GMc;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/**
 * An approximate wait for c servers, from the exact wait of one server that is c times as fast,
 * which it approaches in heavy traffic (K&ouml;llerstr&ouml;m 1974, Heavy traffic theory for queues
 * with several servers). Three factors scale its mean and its share that waits.
 *
 * <ol>
 *   <li>Erlang C at c / z servers over Erlang C at 1 / z, for the peakedness z = 1 + (c<sub>a
 *       </sub>&sup2; - 1) &omega;, where &omega; is the mean of the shorter of two services
 *       (Hayward's approximation; Whitt 1992, Understanding the efficiency of multi-server service
 *       systems).
 *   <li>Whatever makes the result exact for the same gaps and exponential service.
 *   <li>A correction for the shape of the service, which is 1 for an exponential, for one server
 *       and at saturation. Its form and constants are not published: they are fitted to simulation.
 * </ol>
 */
final class Pooling {
  /** Nearer to saturation the wait only grows in proportion. */
  private static final double LEAST_SPARE = 1e-6;

  /** The second factor fades as 1 / sqrt(servers), so more servers than this are scaled to it. */
  private static final double MOST_EXACT_SERVERS = 200;

  /** A second factor under e to this reflects the exponential's thin tail, and not the gaps. */
  private static final double LEAST_LOG_ANCHOR = -3;

  private final Law gaps;
  private final Law service;
  private final double servers;
  private final double utilisation;
  private final double spare;
  private final double overlap;
  private final double peakedness;

  /** The spare servers in deviations of the load, less what one server has. */
  private final double margin;

  private Pooling(Law gaps, Law service, double servers, double utilisation, double spare) {
    this.gaps = gaps;
    this.service = Times.workable(Step.withMean(service, 1));
    this.servers = servers;
    this.utilisation = utilisation;
    this.spare = spare;
    this.overlap = overlap(this.service);
    this.peakedness = Math.max(1e-4, 1 + (gaps.squaredCv() - 1) * overlap);
    this.margin = spare * (Math.sqrt(servers) - 1) / Math.sqrt(utilisation);
  }

  /** The {@code spare} is 1 - utilisation, with all its digits. */
  static FittedWait of(Law gaps, Law service, double servers, double utilisation, double spare) {
    return new Pooling(gaps, service, servers, utilisation, spare).solve();
  }

  private FittedWait solve() {
    double solvedSpare = Math.max(spare, LEAST_SPARE);
    double stretch = solvedSpare / spare;
    Wait fast =
        Lindley.solve(Step.of(gaps, service, Math.min(utilisation, 1 - LEAST_SPARE), solvedSpare));
    double logPooled = logHayward(servers, utilisation, spare, peakedness) + logAnchor();
    double logShare = Math.min(0, logPooled + logShareCorrection());
    Probability busy = Probability.of(fast.delayed().complement() / stretch).not();
    Probability delayed =
        (stretch == 1 ? fast.delayed() : busy)
            .choose(Exponential.ended(-logShare).not(), Probability.NEVER);
    if (fast.mean() == 0 || delayed.value() < 1e-290) {
      return new FittedWait(service, Probability.NEVER, 1, () -> 1.0);
    }
    double fastDelay = fast.mean() / fast.delayed().value();
    double delay =
        fastDelay * stretch / servers * Math.exp(logMeanCorrection() - logShareCorrection());
    return new FittedWait(service, delayed, delay, new Lazy<>(() -> squaredCvOfDelay(fast)));
  }

  private double logAnchor() {
    if (gaps.isExponential()) {
      return 0;
    }
    // Fewer servers at the same spare capacity, measured in deviations of the load.
    double few = Math.min(servers, MOST_EXACT_SERVERS);
    double half = Math.max(LEAST_SPARE, spare * Math.sqrt(servers / few / utilisation)) / 2;
    double busy = Math.pow(Math.hypot(1, half) + half, -2);
    double exact = Math.log(exponentialShare(few, busy) / exponentialShare(1, busy));
    double log = exact - logHayward(few, busy, 1 - busy, (1 + gaps.squaredCv()) / 2);
    double fade =
        Math.sqrt(few / servers) * Math.min(1, spare * Math.sqrt(servers / few) / LEAST_SPARE);
    return fade * (log > LEAST_LOG_ANCHOR ? log : LEAST_LOG_ANCHOR);
  }

  private double exponentialShare(double count, double busy) {
    Setup setup = Setup.open(Step.withMean(gaps, 1), Law.exponential(count * busy), (long) count);
    return GMc.of(setup).delayProbability();
  }

  private static double logHayward(double count, double busy, double spare, double peakedness) {
    return logErlangC(count / peakedness, busy, spare) - logErlangC(1 / peakedness, busy, spare);
  }

  private static double logErlangC(double count, double busy, double spare) {
    double logLost = Poisson.logAtTop(count, count * busy);
    return -Math.log1p(spare * Math.expm1(Math.min(-logLost, 600))) + Math.min(0, logLost + 600);
  }

  /**
   * Over a short wait many servers finish as a Poisson stream would, whatever their service. So the
   * more spare servers there are, the more of the service's own variability is taken back.
   */
  private double logMeanCorrection() {
    double variability = (1 + service.squaredCv()) / (gaps.squaredCv() + service.squaredCv());
    double byVariance = levelled(margin * Math.sqrt(Math.min(variability, 3 / peakedness)), 0.3);
    double byPeaks = levelled(margin / Math.sqrt(peakedness), 0.3);
    double shape = logResidual() * byVariance + logOverlap() * (2 * byPeaks - byVariance);
    double shareFromGaps = gaps.squaredCv() * overlap / peakedness;
    return 0.2 * Math.max(0, logOverlap()) * shareFromGaps * byPeaks
        - shape / Math.sqrt(peakedness + 0.03);
  }

  private double logShareCorrection() {
    return (0.12 * logResidual() - 0.15 * Math.max(0, logOverlap())) * levelledMargin();
  }

  private double squaredCvOfDelay(Wait fast) {
    double ratio = fast.deviation() * Math.sqrt(fast.delayed().value()) / fast.mean();
    double ofFast = Math.max(0.1, ratio * ratio - fast.delayed().complement());
    return Math.pow(ofFast, 1.1 / Math.sqrt(servers))
        * Math.exp(0.6 * logResidual() * levelledMargin());
  }

  private double levelledMargin() {
    return levelled(margin / Math.sqrt(peakedness), 1);
  }

  /** The mean residual service, against an exponential's. */
  private double logResidual() {
    return Math.log(service.meanResidual());
  }

  private double logOverlap() {
    return Math.log(2 * overlap);
  }

  /** About x while that is small, and never over 1 / bend. */
  private static double levelled(double x, double bend) {
    return x / (1 + bend * x);
  }

  /** The mean of the shorter of two times, for a law with a mean of 1: 1 less Gini's index. */
  private static double overlap(Law law) {
    if (law instanceof GammaLaw gamma) {
      return 1 - GammaRatio.delta(gamma.shape() + 0.5, 0.5) / Math.sqrt(Math.PI);
    }
    if (law instanceof Lognormal lognormal) {
      return Erfc.value(lognormal.sigma() / 2);
    }
    if (law instanceof Hyperexponential mixture) {
      return mixture.means().meanOf(a -> mixture.means().meanOf(b -> a / (a + b) * b));
    }
    if (law instanceof Discrete discrete) {
      double sum = 0;
      double longer = 0;
      for (int i = discrete.values().size() - 1; i >= 0; i--) {
        double chance = discrete.values().probability(i);
        sum += discrete.values().value(i) * chance * (chance + 2 * longer);
        longer += chance;
      }
      return sum;
    }
    return 1 - (Times.greatest(law) - Times.least(law)) / 6;
  }
}
