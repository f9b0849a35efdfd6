package org.queuesheet.models.internal.general;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.numerics.Work;

/**
 * Pollaczek's integral for a walk with smooth service times.
 *
 * <p>With &phi;(z) = E e<sup>zU</sup> for the step U, the wait's transform is exp(-s J(s)), where
 * J(s) is the integral of F(z) / (z + s) / 2&pi;i up the line Re z = c, and F(z) = -ln(1 -
 * &phi;(z)) / z (Abate, Choudhury and Whitt 1993, Calculation of the GI/G/1 waiting-time
 * distribution and its cumulants from Pollaczek's formulas).
 *
 * <p>The line goes through the least value of &phi;, so that a tiny wait keeps its digits. A
 * lognormal service adds a {@link LognormalCut}.
 */
final class Contour {
  private static final int MOST_PANELS = 4000;
  private static final double NIL = 1e-280;

  /** How many terms of a mixture may be evaluated, and how many a lognormal counts as. */
  private static final double MOST_TERMS = 4e6;

  private static final int LOGNORMAL_TERMS = 60;

  /** Only gamma times of small shape on both sides have not died away by here. */
  private static final double HIGHEST = 1e60;

  private final Step step;
  private final double tolerance;
  private final double sharpness;
  private final double offset;
  private final double peak;
  private final List<LognormalCut.Term> cut;
  private final List<Panel> panels = new ArrayList<>();

  /** The greatest ln |&phi;| in each stretch of frequencies. */
  private final List<Stretch> stretches = new ArrayList<>();

  private double logSize;
  private double terms;

  private record Stretch(double end, double logSize) {}

  Contour(Step step) {
    this.step = step;
    this.tolerance = step.isRational() ? 1e-8 : 1e-6;
    this.sharpness = (step.isRational() ? 60 : 40) * Math.max(1, 0.6 / step.service().deviation());
    this.offset = saddle();
    this.peak = Math.exp(logTransform(new Complex(offset)).getReal());
    if (peak > NIL) {
      cover();
    }
    this.cut =
        LognormalCut.of(
            step, this::logTransform, offset, Math.max(NIL, 1e-4 * peak / offset / offset));
  }

  /** Whether the share that waits is too small for a number. */
  boolean isNil() {
    return panels.isEmpty() && cut.stream().allMatch(term -> term.weight() < NIL);
  }

  /** The share of the integral's terms that its sum may be wrong by. */
  double precision() {
    return tolerance / 100;
  }

  /** J is known to the right of minus this. */
  double tilt() {
    return cut.isEmpty() ? offset : 0;
  }

  List<LognormalCut.Term> cut() {
    return cut;
  }

  /** The c of the line. */
  double offset() {
    return offset;
  }

  List<Panel> panels() {
    return panels;
  }

  /** The frequency beyond which so many steps together have nothing left. */
  double bandwidth(double steps) {
    double floor = Math.log(tolerance * peak);
    return stretches.stream()
        .filter(stretch -> stretch.logSize() * steps > floor)
        .mapToDouble(Stretch::end)
        .max()
        .orElse(0);
  }

  /** J(s). */
  Complex integral(Complex s) {
    double[] upper = new double[2];
    double[] lower = new double[2];
    for (Panel panel : panels) {
      panel.addCauchy(offset + s.getReal(), s.getImaginary(), upper);
      panel.addCauchy(offset + s.getReal(), -s.getImaginary(), lower);
    }
    double re = (upper[0] + lower[0]) / (2 * Math.PI);
    double im = (upper[1] - lower[1]) / (2 * Math.PI);
    for (LognormalCut.Term term : cut) {
      double real = term.rate() + s.getReal();
      double share = term.weight() / (real * real + s.getImaginary() * s.getImaginary());
      re += share * real;
      im -= share * s.getImaginary();
    }
    return new Complex(re, im);
  }

  /** The integral of Re F past the panels, where &phi; is a power of z: a dilogarithm. */
  double remainder() {
    if (!(step.gaps() instanceof GammaLaw gaps && step.service() instanceof GammaLaw service)) {
      return 0;
    }
    Complex log = logTransform(new Complex(offset, stretches.get(stretches.size() - 1).end()));
    double sum = 0;
    for (int n = 1; n * log.getReal() > Math.log(peak) - 40 && n < 100_000; n++) {
      sum += Complexes.exp(log.multiply((double) n)).getImaginary() / n / n;
    }
    return sum / (gaps.shape() + service.shape());
  }

  private Complex logTransform(Complex z) {
    return Cumulants.of(step.service(), z)
        .add(Cumulants.blurred(step.gaps(), z.negate(), sharpness));
  }

  /** Bisects the log odds of c against the abscissa, as it may be very near either end. */
  private double saddle() {
    double abscissa = Cumulants.abscissa(step.service());

    DoubleUnaryOperator at = logOdds -> abscissa / (1 + Math.exp(-logOdds));
    DoubleUnaryOperator height = y -> logTransform(new Complex(at.applyAsDouble(y))).getReal();
    double precision = Math.min(0.01, step.service().deviation() / 4);
    double low = Math.min(0, Math.log(step.fall() / step.variance() / abscissa)) - 20;
    double high = 20;
    if (step.service() instanceof Lognormal) {
      return at.applyAsDouble(firstDip(height, low + 18));
    }
    while (high - low > precision) {
      double middle = (low + high) / 2;
      if (height.applyAsDouble(middle + precision) < height.applyAsDouble(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return at.applyAsDouble(high);
  }

  /** A continued transform need not be convex, and the line must keep to its first dip. */
  private static double firstDip(DoubleUnaryOperator height, double from) {
    double stride = 0.25;
    double place = from;
    double last = height.applyAsDouble(place);
    while (place < 4) {
      double next = height.applyAsDouble(place + stride);
      if (next > last) {
        break;
      }
      last = next;
      place += stride;
    }
    return place;
  }

  /** Stretches of growing length, for a function that has structure at every scale. */
  private void cover() {
    double from = 0;
    double room =
        step.service() instanceof Lognormal ? offset : Cumulants.abscissa(step.service()) - offset;
    double to = Math.min(offset, room) / 2;
    double growth = step.isRational() ? 2.5 : 3.5;
    boolean alive = true;
    while (from < HIGHEST && alive) {
      logSize = Double.NEGATIVE_INFINITY;
      refine(from, to, 0);
      stretches.add(new Stretch(to, logSize));
      alive = logSize > Math.log(precision() * peak);
      from = to;
      to *= growth;
    }
  }

  private void refine(double from, double to, int depth) {
    int more = Panel.NODES * (terms(step.gaps()) + terms(step.service()));
    terms += more;
    Work.count(200.0 * more);
    if (panels.size() > MOST_PANELS || terms > MOST_TERMS || depth > 40) {
      throw Wait.outOfReach();
    }
    Panel panel = new Panel(from, to, this::integrand);
    if (panel.doubt() <= tolerance * peak) {
      panels.add(panel);
    } else {
      refine(from, (from + to) / 2, depth + 1);
      refine((from + to) / 2, to, depth + 1);
    }
  }

  /** The cost of one value of a transform. */
  static int terms(Law law) {
    if (law instanceof Discrete discrete) {
      return discrete.values().size();
    }
    if (law instanceof Hyperexponential mixture) {
      return mixture.means().size();
    }
    return law instanceof Lognormal ? LOGNORMAL_TERMS : 1;
  }

  private Complex integrand(double frequency) {
    Complex z = new Complex(offset, frequency);
    Complex log = logTransform(z);
    logSize = Math.max(logSize, log.getReal());
    Complex logGap =
        log.getReal() < -1
            ? Complexes.log1p(Complexes.exp(log).negate())
            : Complexes.log(Complexes.expm1(log).negate());
    // Rounding, or a lognormal's continuation, could let the logarithm wind round 0.
    if (!(Math.abs(logGap.getImaginary()) < 2)) {
      throw Wait.outOfReach();
    }
    return logGap.divide(z).negate();
  }
}
