package org.queuesheet.models.internal.general;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Exponential;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Work;

/**
 * The wait from a {@link Contour}: its moments by quadrature, and its distribution by inverting the
 * transform with Euler's summation (Abate and Whitt 1995, Numerical inversion of Laplace transforms
 * of probability distributions).
 */
final class ContourWait implements Wait {
  /** Later times leak into the inversion with e to minus this. */
  private static final double DAMPING = 22;

  private static final int AVERAGED = 12;
  private static final int FEWEST_TERMS = 18;

  /** Nodes times terms, for one value of a distribution function. */
  private static final double MOST_WORK = 4e7;

  private static final double ROUNDING = 2e-15;

  /** The inversion's rounding is about a twentieth of this share of a tail's scale. */
  private static final double TAIL_NOISE = 2e-9;

  private final Step step;
  private final Contour contour;
  private final double accuracy;
  private final Sum logOfIdle = new Sum();
  private final Sum mean = new Sum();
  private final Sum variance = new Sum();

  /** A sum whose terms may cancel. */
  private final class Sum {
    private double value;
    private double size;

    void add(double term) {
      value += term;
      size += Math.abs(term);
    }

    double checked() {
      if (size * contour.precision() <= accuracy * value) {
        return value;
      }
      throw Wait.outOfReach();
    }
  }

  private ContourWait(Step step, Contour contour) {
    this.step = step;
    this.contour = contour;
    this.accuracy = step.isRational() ? 1e-6 : 3e-4;
    sum();
    logOfIdle.checked();
    mean.checked();
  }

  static Wait of(Step step) {
    Contour contour = new Contour(step);
    return contour.isNil() ? new NoWait(step.service(), false) : new ContourWait(step, contour);
  }

  @Override
  public String method() {
    return "exact: Lindley's equation by Pollaczek's integral, to "
        + (step.isRational() ? "1e-6" : "1e-3");
  }

  @Override
  public double mean() {
    return mean.value;
  }

  @Override
  public double deviation() {
    return Lindley.either(
        () -> Math.sqrt(variance.checked()), () -> Lindley.onGrid(step).deviation());
  }

  @Override
  public Probability atMost(double time) {
    Probability none = Exponential.ended(logOfIdle.value).not();
    if (time == 0) {
      return none;
    }
    Probability reached =
        invert(this::logTransform, time, time < mean() && none.value() < 0.1, none.complement());
    return reached.complement() > none.complement() || reached.value() < none.value()
        ? none
        : reached;
  }

  @Override
  public Probability residenceAtMost(double time) {
    Probability served = step.service().atMost(time);
    if (served.value() == 0) {
      return served;
    }
    // Those who do not wait are known exactly, which matters where they are nearly all.
    Probability delayed = delayed();
    UnaryOperator<Complex> ofDelayed =
        s -> {
          Complex log = logTransform(s);
          Complex delay = Complexes.log1p(Complexes.expm1(log).divide(delayed.value()));
          return delay.add(Cumulants.of(step.service(), s.negate()));
        };
    Probability ifDelayed = invert(ofDelayed, time, time < 1 + mean(), 1);
    return ifDelayed.value() > served.value() ? served : delayed.choose(ifDelayed, served);
  }

  @Override
  public double percentile(double p) {
    return resolved(p, Wait.super.percentile(p));
  }

  @Override
  public double residencePercentile(double p) {
    return resolved(p, Wait.super.residencePercentile(p));
  }

  /** Refuses a percentile whose tail is too near the noise to place it. */
  private double resolved(double p, double time) {
    if (1 - p < 100 * noiseAt(time) * delayed().value()) {
      throw new OutOfRangeException(
          "at is too near 1 for this model's percentile to be computed accurately.");
    }
    return time;
  }

  private double noiseAt(double time) {
    return TAIL_NOISE * Math.exp(-contour.tilt() * time);
  }

  private void sum() {
    for (Panel panel : contour.panels()) {
      for (int i = 0; i < Panel.NODES; i++) {
        Complex z = new Complex(contour.offset(), panel.point(i));
        Complex term = panel.weighted(i).divide(Math.PI);
        logOfIdle.add(term.getReal());
        mean.add(term.divide(z).getReal());
        variance.add(2 * term.divide(z).divide(z).getReal());
      }
    }
    for (LognormalCut.Term term : contour.cut()) {
      logOfIdle.add(term.weight());
      mean.add(term.weight() / term.rate());
      variance.add(2 * term.weight() / (term.rate() * term.rate()));
    }
    logOfIdle.add(contour.remainder() / Math.PI);
  }

  private Complex logTransform(Complex s) {
    return contour.integral(s).multiply(s).negate();
  }

  /** Inverts the distribution function where it is small, and else its tail, tilted by c. */
  private Probability invert(
      UnaryOperator<Complex> logTransform, double time, boolean lower, double tailScale) {
    double at = Math.max(time, 1e-55);
    if (at > 1e100 || at * contour.tilt() > 700) {
      return Probability.ALWAYS;
    }
    double abscissa = DAMPING / (2 * at) - (lower ? 0 : contour.tilt());
    // The tail's transform is 0 / 0 at 0.
    double real = Math.abs(abscissa * at) < 0.01 ? 0.01 / at : abscissa;
    double value =
        alternatingSum(
            k -> {
              Complex s = new Complex(real, k * Math.PI / at);
              Complex log = logTransform.apply(s);
              Complex top = lower ? Complexes.exp(log) : Complexes.expm1(log).negate();
              return top.divide(s).getReal() * Math.exp(real * at) / at;
            },
            termsFor(at),
            lower ? 1e-4 : 1e-6 * delayed().value());
    // A tail within the noise would rise and fall.
    return lower
        ? Times.atMostFromTail(value).not()
        : Times.atMostFromTail(value < noiseAt(at) * tailScale ? 0 : value);
  }

  /** Narrow services leave ripples at their multiples, which the first terms do not betray. */
  private double termsFor(double time) {
    double services = Math.max(1, time);
    double frequency =
        Math.min(
            contour.bandwidth(services), 6 / (step.service().deviation() * Math.sqrt(services)));
    return FEWEST_TERMS + (frequency > 3 ? frequency * time / Math.PI : 0);
  }

  private double alternatingSum(IntToDoubleFunction term, double fewest, double floor) {
    double cost = Panel.NODES * (contour.panels().size() + 4.0 * Contour.terms(step.service()));
    List<Double> sums = new ArrayList<>(List.of(term.applyAsDouble(0) / 2));
    double noise = 0;
    for (double terms = fewest; terms * cost < MOST_WORK; terms *= 1.5) {
      for (int k = sums.size(); k <= terms + AVERAGED; k++) {
        double value = term.applyAsDouble(k);
        Work.count(6 * cost);
        noise += ROUNDING * Math.abs(value);
        sums.add(sums.get(k - 1) + (k % 2 == 0 ? value : -value));
      }
      double last = average(sums, sums.size() - 1);
      double change =
          Math.abs(last - average(sums, sums.size() - 2))
              + Math.abs(last - average(sums, sums.size() - 4));
      double size = Math.abs(last) + floor;
      if (change <= accuracy / 100 * size + noise) {
        return last;
      }
    }
    throw Wait.outOfReach();
  }

  /** The binomial mean of the partial sums up to one. */
  private static double average(List<Double> sums, int last) {
    double weight = Math.scalb(1.0, -AVERAGED);
    double total = 0;
    for (int j = 0; j <= AVERAGED; j++) {
      total += weight * sums.get(last - j);
      weight *= (AVERAGED - j) / (j + 1.0);
    }
    return total;
  }
}
