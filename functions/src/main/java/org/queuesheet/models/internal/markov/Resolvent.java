package org.queuesheet.models.internal.markov;

import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.internal.Setup;

/**
 * The mean payoff at the moment when a clock of rate s rings, which is s times the Laplace
 * transform of the mean payoff.
 *
 * <p>The states on either side of the start are eliminated one by one, with no subtraction, as in
 * the method of Grassmann, Taksar and Heyman (Operations Research 33, 1985). A run of states with
 * equal rates is eliminated by doubling, so that its length hardly matters.
 */
record Resolvent(Journey journey, Journey.Range range, Payoff payoff)
    implements UnaryOperator<Complex> {
  /** A run shorter than this is quicker state by state. */
  private static final int SHORTEST_RUN = 48;

  /** A complex number with none of the library's care for infinities, and a fifth of its cost. */
  private record Z(double re, double im) {
    static final Z ZERO = new Z(0, 0);

    Z plus(Z other) {
      return new Z(re + other.re, im + other.im);
    }

    Z times(Z other) {
      return new Z(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Z times(double factor) {
      return new Z(re * factor, im * factor);
    }

    Z inverse() {
      double scale = 1 / (re * re + im * im);
      return new Z(re * scale, -im * scale);
    }
  }

  /** From a kept state, the rate of going among eliminated ones and hearing the clock there. */
  private record Exit(Z rings, Z pays) {
    static final Exit NONE = new Exit(Z.ZERO, Z.ZERO);

    Exit plus(Exit other) {
      return new Exit(rings.plus(other.rings), pays.plus(other.pays));
    }

    Exit times(Z factor) {
      return new Exit(rings.times(factor), pays.times(factor));
    }

    /** Without a payoff that is about to linger among the slow subnormal numbers. */
    Exit flushed() {
      boolean faint = Math.abs(pays.re) + Math.abs(pays.im) < 1e-300;
      return new Exit(rings, new Z(faint ? 0 : pays.re, faint ? 0 : pays.im));
    }

    /** With the payoff higher by so much in every state. */
    Exit raised(double by) {
      return new Exit(rings, pays.plus(rings.times(by)));
    }
  }

  /**
   * Two kept states with only eliminated ones between them: the rates of crossing either way, and
   * the exits from either end. Payoffs are counted from that of the near end.
   */
  private record Span(Z outward, Z inward, Exit fromNear, Exit fromFar, double rise) {
    Span then(Span next, Z s) {
      Exit middle = fromFar.plus(next.fromNear.plus(new Exit(s, Z.ZERO)).raised(rise));
      Z stay = inward.plus(next.outward).plus(middle.rings).inverse();
      Z fromNearEnd = outward.times(stay);
      Z fromFarEnd = next.inward.times(stay);
      return new Span(
          fromNearEnd.times(next.outward),
          fromFarEnd.times(inward),
          fromNear.plus(middle.times(fromNearEnd)),
          next.fromFar.raised(rise).plus(middle.times(fromFarEnd)),
          rise + next.rise);
    }

    Span repeated(long times, Z s) {
      if (times == 1) {
        return this;
      }
      Span half = repeated(times / 2, s);
      Span even = half.then(half, s);
      return times % 2 == 0 ? even : even.then(this, s);
    }
  }

  /** The cost of one evaluation, in states. */
  double work() {
    boolean open = journey.population() == Setup.UNLIMITED;
    long unequal = open ? Math.min(range.high(), journey.servers()) : range.high();
    return (double) Math.max(0, unequal - range.low()) + 100 * Math.log1p(range.size());
  }

  @Override
  public Complex apply(Complex rate) {
    Z s = new Z(rate.getReal(), rate.getImaginary());
    Exit all =
        new Exit(s, s.times(payoff.at(journey.initial())))
            .plus(side(range.low(), 1, s))
            .plus(side(range.high(), -1, s));
    Z mean = all.pays.times(all.rings.inverse());
    return new Complex(mean.re, mean.im);
  }

  /** Eliminates from an end of the range inwards, and returns the exit from the start. */
  private Exit side(long end, int inwards, Z s) {
    Exit beyond = Exit.NONE;
    long state = end;
    while (state != journey.initial()) {
      long run = runFrom(state, inwards);
      double inward = inwards > 0 ? journey.birth(state) : journey.death(state);
      double outward = inwards > 0 ? journey.death(state + 1) : journey.birth(state - 1);
      Exit here = beyond.plus(new Exit(s, s.times(payoff.at(state))));
      if (run < SHORTEST_RUN) {
        beyond = here.times(here.rings.plus(new Z(inward, 0)).inverse().times(outward));
        beyond = beyond.flushed();
        state += inwards;
      } else {
        double rise = -inwards * payoff.slopeAt(state);
        Span span =
            new Span(new Z(outward, 0), new Z(inward, 0), Exit.NONE, Exit.NONE, rise)
                .repeated(run, s);
        state += inwards * run;
        Exit far = here.plus(span.fromFar.raised(payoff.at(state)));
        Z reached = span.outward.times(far.rings.plus(span.inward).inverse());
        beyond = span.fromNear.raised(payoff.at(state)).plus(far.times(reached));
      }
    }
    return beyond;
  }

  /** How many steps towards the start have equal rates and a straight payoff. */
  private long runFrom(long state, int inwards) {
    if (journey.population() != Setup.UNLIMITED || state < journey.servers()) {
      return 0;
    }
    if (inwards > 0) {
      return Math.min(journey.initial(), payoff.straightUntil(state)) - state;
    }
    long lowest = Math.max(journey.initial(), journey.servers());
    while (payoff.straightUntil(lowest) < state) {
      lowest = payoff.straightUntil(lowest) + 1;
    }
    return state - lowest;
  }
}
