package org.queuesheet.models.internal.embedded;

import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Search;
import org.queuesheet.numerics.Work;

/**
 * The queue in M/D/c as a sum of jumps. From one service time to the next the queue gains a Poisson
 * count with the mean a and loses c, so it is the highest point of a random walk. By Spitzer's
 * identity that is a compound Poisson count, whose jumps of size k have the intensity &nu;(k) =
 * &Sigma; P(Poisson(na) = nc + k)/n over all n from 1 (Pollaczek 1930; Crommelin 1934).
 *
 * <p>Near saturation that series is too long. There &nu;(k) is taken as the coefficient of
 * z<sup>k</sup> in -ln(1 - e<sup>a(z-1)</sup>/z<sup>c</sup>), whose real root past 1 adds e<sup>-k
 * decay</sup>/k and whose other roots add terms that die out quickly.
 */
final class MDcWalk {
  private final int servers;
  private final double load;
  private final double spareShare;
  private final double logUtilization;
  private final double decay;

  /** The series falls by this much in logarithm with each term. */
  private final double fall;

  MDcWalk(Traffic traffic, int servers) {
    this.servers = servers;
    this.load = traffic.erlangs();
    this.spareShare = traffic.spare(servers) / servers;
    this.logUtilization = traffic.logUtilization(servers);
    this.fall = servers * (-logUtilization - spareShare);
    this.decay =
        Search.leastDouble(0, 700, u -> -Exponential.meanEnded(-u) * load / servers >= spareShare);
  }

  /** The logarithm of that real root, by which the chances of long queues fall at each step. */
  double decay() {
    return decay;
  }

  boolean isNearSaturation() {
    return fall < 1;
  }

  /** The logarithm of the unit of {@link #jumps}, without which a light load would underflow. */
  double logUnit() {
    return isNearSaturation() ? 0 : logPoisson(servers, load);
  }

  /** How many jump sizes decide the moments, or near saturation how many are not geometric. */
  int span() {
    return (int) (isNearSaturation() ? 30 * Math.sqrt(servers) + 20 : 3 - 45 / logUtilization);
  }

  /** Chances underflow past this: by Lundberg's bound, or as jumps thin with the utilisation. */
  double longestQueue() {
    return Math.min(750 / decay, (750 + logUnit()) / -logUtilization);
  }

  /** The intensities of the sizes from 0, and near saturation only the other roots' part. */
  double[] jumps(int size) {
    Work.count(isNearSaturation() ? 2.0 * size * size : 100.0 * size);
    return isNearSaturation() ? byContour(size) : bySeries(size);
  }

  private double[] bySeries(int size) {
    double[] jumps = new double[size];
    double logUnit = logUnit();
    // Relative to the first, term n is largest at the last size, and peaks there at about this n.
    double peak = size / (load * Math.exp(decay) - servers);
    boolean matters = true;
    for (int n = 1; matters; n++) {
      double count = (double) n * servers;
      double mean = n * load;
      double term = Math.exp(logPoisson(count, mean) - logUnit) / n;
      matters = n < peak && term > Events.UNDERFLOW;
      for (int k = 0; k < size && term > Events.UNDERFLOW; k++) {
        jumps[k] += term;
        matters |= term > 1e-17 * jumps[k];
        term *= mean / (count + k + 1);
      }
    }
    return jumps;
  }

  /** The trapezoid rule on the circle through the real root, at points that straddle it. */
  private double[] byContour(int size) {
    double[] re = new double[size];
    double[] im = new double[size];
    double[] cos = new double[size];
    double[] sin = new double[size];
    for (int m = 0; m < size; m++) {
      double angle = Math.PI * (m + 0.5) / size;
      Complex value = logOfOtherRoots(angle);
      re[m] = value.getReal();
      im[m] = value.getImaginary();
      cos[m] = Math.cos(angle);
      sin[m] = Math.sin(angle);
    }
    double[] jumps = new double[size];
    for (int k = 0; k < size; k++) {
      double sum = 0;
      for (int m = 0; m < size; m++) {
        sum += re[m];
        double turned = re[m] * cos[m] + im[m] * sin[m];
        im[m] = im[m] * cos[m] - re[m] * sin[m];
        re[m] = turned;
      }
      jumps[k] = -sum / size * Math.exp(-k * decay);
    }
    return jumps;
  }

  /** ln(1 - e<sup>a(z-1)</sup>/z<sup>c</sup>), less the factors that vanish at its real roots. */
  private Complex logOfOtherRoots(double angle) {
    Complex u = new Complex(decay, angle);
    Complex drift = Defect.expRemainder(1, u.negate()).multiply(load).add(servers * spareShare);
    return logEnded(u.multiply(drift))
        .subtract(logEnded(u))
        .subtract(logEnded(new Complex(0, -angle)));
  }

  /** ln(1 - e<sup>-y</sup>). */
  private static Complex logEnded(Complex y) {
    return y.norm() > 1
        ? Complex.ONE.subtract(y.negate().exp()).log()
        : y.multiply(Complex.ONE.subtract(Defect.expRemainder(1, y))).log();
  }

  private static double logPoisson(double count, double mean) {
    return Poisson.logAtTop(count, mean) + Poisson.logAtMost(count, mean);
  }
}
