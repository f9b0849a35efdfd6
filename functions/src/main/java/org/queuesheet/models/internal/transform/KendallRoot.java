package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.Computed;

/**
 * Solves Kendall's equation r = q + rate (1 - B(r)) along a line of q. A busy period has the
 * transform B(r), and the time to clear some work x has e<sup>-x r</sup>. Each root starts the
 * search for the next, so this is not for sharing between threads.
 */
final class KendallRoot {
  private static final int MOST_STEPS = 300;

  /** A root, with the transforms there of a service and of a job. */
  record Root(Complex at, Image service, Image job) {}

  private final Feed feed;
  private Complex lastPoint = Complex.ZERO;
  private Complex lastRoot = Complex.ZERO;
  private Complex lastSlope = Complex.ONE;

  /** No root on the line lies to the left of the real one, and to its right there is only one. */
  private double leftmost;

  KendallRoot(Feed feed) {
    this.feed = feed;
  }

  /** About how many nanoseconds a root takes. */
  static double cost(Feed feed) {
    return 3 * feed.cost();
  }

  /** A line starts at its real point. */
  Root at(Complex q) {
    Root root = q.im() == 0 ? onAxis(q.re()) : offAxis(q);
    lastPoint = q;
    lastRoot = root.at();
    return root;
  }

  /** The exponent is convex, so from the right the secant method cannot miss the greater root. */
  private Root onAxis(double q) {
    double right = q + feed.rate();
    if (feed.spare() > 0 && q > 0) {
      right = Math.min(right, q / feed.spare());
    }
    leftmost = 0;
    Root further = evaluate(Complex.real(2 * right));
    Root start = evaluate(Complex.real(right));
    lastSlope = exponent(further).minus(exponent(start)).times(1 / right);
    Root root = solve(Complex.real(q), start);
    leftmost = root.at().re() * (1 - 1e-6);
    return root;
  }

  private Root offAxis(Complex q) {
    Complex guess = lastRoot.plus(q.minus(lastPoint).over(lastSlope));
    return solve(q, evaluate(isAdmissible(guess, q) ? guess : lastRoot.plus(q.minus(lastPoint))));
  }

  private Root solve(Complex q, Root start) {
    Root root = start;
    Complex miss = exponent(root).minus(q);
    for (int i = 0; i < MOST_STEPS; i++) {
      Complex step = miss.over(lastSlope);
      double size = root.at().size();
      if (step.size() <= 4e-16 * size || miss.size() <= 4e-16 * q.size()) {
        return root;
      }
      Complex secant = root.at().minus(step);
      // The plain iteration always contracts, though slowly near saturation.
      boolean safe = isAdmissible(secant, q) && (i < 40 || i % 4 == 0 || q.im() == 0);
      Root next = evaluate(safe ? secant : root.at().minus(miss));
      if (step.size() <= 1e-13 * size) {
        return next;
      }
      Complex nextMiss = exponent(next).minus(q);
      Complex moved = next.at().minus(root.at());
      if (moved.size() > 1e-11 * size) {
        lastSlope = nextMiss.minus(miss).over(moved);
      }
      root = next;
      miss = nextMiss;
    }
    throw Computed.refusal();
  }

  private boolean isAdmissible(Complex root, Complex q) {
    return root.re() > leftmost && root.minus(q).size() <= 3 * feed.rate() + 1e-15 * q.size();
  }

  private Root evaluate(Complex at) {
    Image service = feed.service().at(at);
    return new Root(at, service, feed.job(service));
  }

  private Complex exponent(Root root) {
    return feed.exponent(root.at(), root.job());
  }
}
