package org.queuesheet.models.internal.markov;

import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Work;

/** The distributions of a birth-death chain's passage from state 1 to state 0. */
final class Excursion {
  private static final int MOST_STATES = 3_000_000;

  /** Rates times the time must stay within this factor of 1 for the transform not to overflow. */
  private static final double WIDEST = 1e150;

  private static final double NEGLIGIBLE = 1e-17;

  /** Rounding adds up over the steps, and reaches 1e-9 soon after this. */
  private static final int MOST_SERVED = 2_000_000;

  private static final double MOST_WORK = 4e8;

  /** The square of this is 0. */
  private static final double FAINT = 1e-165;

  /** No path of 2n steps has any weight at a height past this times the root of n. */
  private static final int REACH = 28;

  private Excursion() {}

  static OutOfRangeException tooHigh() {
    return new OutOfRangeException(
        "The capacity or population is too large: a busy period is followed up to the limit of 3"
            + " million present.");
  }

  /**
   * The probability that the passage is over by a time. It is a mixture of exponential times, whose
   * transform is a continued fraction.
   */
  static double endsBy(Chain chain, double time, double mean) {
    if (mean < NEGLIGIBLE * time && Double.isFinite(mean)) {
      return 1;
    }
    if ((chain.birth(1) + chain.death(1)) * time < NEGLIGIBLE
        || chain.death(1) * time < Double.MIN_NORMAL) {
      return chain.death(1) * time;
    }
    long highest = highestInTime(chain, time);
    Work.count(300.0 * (double) highest);
    return invert(
        s -> {
          // The chance that an exponential clock of rate s rings before the passage is over.
          double re = 1;
          double im = 0;
          for (long state = highest; state > 1; state--) {
            double up = chain.birth(state) * time;
            double down = chain.death(state) * time;
            double ringsRe = s.getReal() + up * re;
            double ringsIm = s.getImaginary() + up * im;
            double allRe = ringsRe + down;
            double scale = 1 / (allRe * allRe + ringsIm * ringsIm);
            re = (ringsRe * allRe + ringsIm * ringsIm) * scale;
            im = ringsIm * down * scale;
          }
          Complex rings = s.add(new Complex(re, im).multiply(chain.birth(1) * time));
          return rings.divide(chain.death(1) * time);
        });
  }

  /** The same for M/M/1, in service times, where the fraction is the root of a quadratic. */
  static double ofOpenQueueEndsBy(Traffic traffic, double time) {
    double spare = traffic.spare(1);
    if (time < NEGLIGIBLE || time * spare * NEGLIGIBLE > 1) {
      return Math.min(time, 1);
    }
    double far = Math.pow(1 + Math.sqrt(traffic.erlangs()), 2);
    return invert(
        node -> {
          Complex s = node.divide(time);
          Complex root = s.add(spare * spare / far).sqrt().multiply(s.add(far).sqrt());
          return s.add(s.multiply(2 * traffic.erlangs()).divide(s.add(spare).add(root)));
        });
  }

  /** From the odds that the clock rings first. The smaller side is the one with the digits. */
  private static double invert(UnaryOperator<Complex> odds) {
    double over = Inversion.talbot(s -> odds.apply(s).add(1).reciprocal());
    if (over < 0.5) {
      return Math.max(0, over);
    }
    return 1 - Math.max(0, Inversion.talbot(s -> odds.apply(s).reciprocal().add(1).reciprocal()));
  }

  /**
   * A state from above which no return in time matters. By reversibility, the chance of going there
   * and back is bounded by the square of the transform of the way up, over the state's weight.
   */
  private static long highestInTime(Chain chain, double time) {
    double logBound = Math.log1p(chain.death(1) * time) + Math.log1p(chain.birth(1) * time);
    double fails = 1;
    for (long state = 1; state <= MOST_STATES; state++) {
      double up = chain.birth(state) * time;
      double down = chain.death(state) * time;
      if (!(up + down < WIDEST)) {
        throw new OutOfRangeException("at times any rate must be under 1e150.");
      }
      double all = up + 1 + down * fails;
      fails = (1 + down * fails) / all;
      if (up == 0) {
        return state;
      }
      logBound += Math.log(up / all * (chain.death(state + 1) * time / all));
      if (logBound < -45) {
        return state;
      }
    }
    throw tooHigh();
  }

  /**
   * The probability of so many deaths in the passage. A path takes each step up as often as down
   * again, so the two may share their chances evenly. The matrix of steps is then symmetric, and
   * the paths out and back sum to the squared length of the vector half way.
   */
  static double serves(Chain chain, long count) {
    int height = (int) Math.min(Math.min(chain.top(), count), reach(count));
    double work = (double) count * (height / 2.0 + 4);
    // Past the limits there is still an answer if all the weight soon fades.
    double workLeft = count > MOST_SERVED || work > MOST_WORK ? MOST_WORK / 40 : MOST_WORK;
    double[] link = new double[height + 2];
    for (int state = 1; state < height; state++) {
      link[state] =
          Math.sqrt(step(chain, state).value()) * Math.sqrt(step(chain, state + 1).complement());
    }
    double[] weights = new double[height + 2];
    weights[1] = 1;
    int highest = 1;
    for (long steps = 1; steps < count && highest > 0; steps++) {
      highest = advance(weights, link, highest < height ? highest + 1 : highest - 1);
      workLeft -= highest / 2.0 + 4;
      if (workLeft < 0) {
        throw new OutOfRangeException(
            "at is too large: the limit is 2 million served, or 90,000 where the line can be"
                + " long.");
      }
    }
    double squares = 0;
    for (int state = highest; state > 0; state -= 2) {
      squares += weights[state] * weights[state];
    }
    return step(chain, 1).complement() * squares;
  }

  private static long reach(long count) {
    return 200 + (long) (REACH * Math.sqrt((double) Math.min(count, MOST_SERVED)));
  }

  /** Odd and even states take turns, so one array holds both. Returns the highest with weight. */
  private static int advance(double[] weights, double[] link, int from) {
    int highest = 0;
    for (int state = from; state > 0; state -= 2) {
      double weight = weights[state - 1] * link[state - 1] + weights[state + 1] * link[state];
      weights[state] = weight < FAINT ? 0 : weight;
      if (highest == 0 && weight >= FAINT) {
        highest = state;
      }
    }
    // What was left two steps ago must not be taken for new.
    if (from + 2 < weights.length) {
      weights[from + 2] = 0;
    }
    return highest;
  }

  /** The chance that the next step is up. */
  private static Probability step(Chain chain, long state) {
    return Probability.ofOdds(chain.birth(state) / chain.death(state), 1);
  }
}
