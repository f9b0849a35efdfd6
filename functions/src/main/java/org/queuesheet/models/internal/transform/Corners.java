package org.queuesheet.models.internal.transform;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.queuesheet.numerics.Probability;
import org.queuesheet.numerics.Quadrature;

/**
 * The two terms of a delay that hold its jumps and kinks, in closed form or by quadrature: a
 * customer's own part Y alone, and Y after the residual R of one job.
 */
interface Corners {
  /** P(Y &le; time). */
  Probability alone(double time);

  /** P(Y + R &le; time). */
  Probability afterResidual(double time);

  /** The times where Y has an atom. */
  Atoms jumps();

  /** Where Y and the job are discrete. */
  final class OfAtoms implements Corners {
    private final Atoms own;
    private final Atoms job;
    private final double[] workBefore;
    private final double[] shareFrom;
    private final double[] excessFrom;

    OfAtoms(Atoms own, Atoms job) {
      this.own = own;
      this.job = job;
      workBefore = job.runningSums(time -> time);
      shareFrom = new double[job.size() + 1];
      excessFrom = new double[job.size() + 1];
      for (int i = job.size() - 1; i >= 0; i--) {
        shareFrom[i] = shareFrom[i + 1] + job.weight(i);
        double gap = i + 1 < job.size() ? job.time(i + 1) - job.time(i) : 0;
        excessFrom[i] = excessFrom[i + 1] + gap * shareFrom[i + 1];
      }
    }

    @Override
    public Probability alone(double time) {
      int reached = own.countUpTo(time);
      double[] sides = new double[2];
      for (int i = 0; i < own.size(); i++) {
        sides[i < reached ? 0 : 1] += own.weight(i);
      }
      return Probability.ofOdds(sides[0], sides[1]);
    }

    @Override
    public Probability afterResidual(double time) {
      double within = 0;
      double beyond = 0;
      for (int i = 0; i < own.size(); i++) {
        double left = Math.max(time - own.time(i), 0);
        int next = job.countUpTo(left);
        within += own.weight(i) * (workBefore[next] + left * shareFrom[next]);
        if (next < job.size()) {
          beyond += own.weight(i) * (excessFrom[next] + (job.time(next) - left) * shareFrom[next]);
        }
      }
      return Probability.ofOdds(within, beyond);
    }

    @Override
    public Atoms jumps() {
      return own;
    }
  }

  /**
   * Where Y is one continuous service or nothing. Only {@link #alone} holds for any law and with
   * batches: the other needs a job that is one uniform or very narrow service.
   */
  record OfService(Service service, boolean served) implements Corners {
    /** A narrow law has nothing that a number can hold beyond so many deviations. */
    private static final double REACH = 45;

    @Override
    public Probability alone(double time) {
      return served ? service.atMost(time) : Probability.ALWAYS;
    }

    @Override
    public Probability afterResidual(double time) {
      double reach = REACH * service.law().deviation();
      boolean bounded = service instanceof UniformService;
      double low = bounded ? service.least() : service.law().mean() - reach;
      double high = bounded ? service.lastCorner() : service.law().mean() + reach;
      double[] cuts =
          DoubleStream.of(0, low, high, time, time - low, time - high)
              .filter(cut -> cut >= 0 && cut <= high)
              .sorted()
              .toArray();
      double within = 0;
      double beyond = 0;
      double noise = 1e-14 * Math.max(alone(time).value(), Double.MIN_NORMAL);
      for (int i = 1; i < cuts.length; i++) {
        if (cuts[i] <= time) {
          within += integral(x -> alone(time - x).value(), cuts[i - 1], cuts[i], noise);
          beyond += integral(x -> alone(time - x).complement(), cuts[i - 1], cuts[i], 1e-14);
        } else {
          beyond += integral(x -> 1, cuts[i - 1], cuts[i], 1e-14);
        }
      }
      return Probability.ofOdds(within, beyond);
    }

    @Override
    public Atoms jumps() {
      return Atoms.NONE;
    }

    private double integral(DoubleUnaryOperator factor, double from, double to, double noise) {
      return Quadrature.of(
          x -> service.atMost(x).complement() * factor.applyAsDouble(x), from, to, noise, 1e-11);
    }
  }
}
