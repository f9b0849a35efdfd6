package org.queuesheet.models.internal.general;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.law.Lognormal;

/**
 * What a lognormal service adds to a {@link Contour}. Its transform has a cut along the positive
 * axis, and the path runs up to c on one bank and back on the other. The jump across the cut is the
 * wait's heavy tail, as a mixture of exponentials.
 */
final class LognormalCut {
  private static final int HANKEL_NODES = 24;

  /** One exponential: it adds weight / (rate + s) to J(s). */
  record Term(double rate, double weight) {}

  private LognormalCut() {}

  /**
   * @param logTransform the step's, for use on the upper bank
   * @param floor a variance that is too small to matter
   */
  static List<Term> of(Step step, UnaryOperator<Complex> logTransform, double end, double floor) {
    if (!(step.service() instanceof Lognormal law)) {
      return List.of();
    }
    List<Term> terms = new ArrayList<>();
    double stride = Math.min(3, 2.5 * law.sigma());
    double variance = floor;
    double most = Double.POSITIVE_INFINITY;
    for (double top = Math.log(end); most > 1e-8 * variance && top > -200; top -= stride) {
      most = 0;
      for (int i = 0; i < Panel.NODES; i++) {
        double rate = Math.exp(top - stride * (1 + Panel.RULE.getPoint(i)) / 2);
        double jump = jump(law, rate);
        double gap = -Complexes.expm1(logTransform.apply(new Complex(rate))).getReal();
        if (gap <= 0) {
          throw Wait.outOfReach();
        }
        double gaps = Math.exp(Cumulants.of(step.gaps(), new Complex(-rate)).getReal());
        double weight = Math.atan2(gaps * jump, gap) * Panel.RULE.getWeight(i) * stride / 2;
        terms.add(new Term(rate, weight / Math.PI));
        variance += weight / (rate * rate);
        most = Math.max(most, jump / (gap * rate * rate));
      }
    }
    return terms;
  }

  /**
   * The imaginary part of E e<sup>xS</sup> just above the cut: Hankel's loop over the logarithm of
   * the time, through the saddle u at which e<sup>u</sup> / u = 1 / (x &sigma;&sup2; median).
   */
  private static double jump(Lognormal law, double x) {
    double variance = law.sigma() * law.sigma();
    double level = -Math.log(x * variance * law.median());
    double saddle = 2 * level;
    for (int i = 0; i < 6; i++) {
      saddle -= (saddle - Math.log(saddle) - level) / (1 - 1 / saddle);
    }
    double height = Math.exp(saddle - level);
    double step = Math.min(Math.PI, 7 * law.sigma() / Math.sqrt(saddle - 1)) / HANKEL_NODES;
    double sum = 0;
    for (int j = 0; j < HANKEL_NODES; j++) {
      double b = (j + 0.5) * step;
      double sin = Math.sin(b);
      double cot = Math.cos(b) / sin;
      double a = saddle + Math.log(b / sin);
      double phase = (height - a) * b / variance;
      sum +=
          Math.exp(((b * b - a * a) / 2 + height * b * cot) / variance)
              * (Math.cos(phase) + (1 / b - cot) * Math.sin(phase));
    }
    return sum * step / Math.sqrt(2 * Math.PI * variance);
  }
}
