package org.queuesheet.models.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesheet.models.internal.Computed;
import org.queuesheet.numerics.Poisson;
import org.queuesheet.numerics.Probability;

/**
 * The unfinished work under discrete service, by finite sums over the totals of n services.
 *
 * <p>The work is at most y if what arrives is at most t - x + y, unless the path has since been
 * above y and come down through it. That takes a last idle moment, a time u before the end, and
 * arrivals of exactly u + y since (Prabhu 1965, Queues and Inventories).
 */
final class DiscreteWork {
  private static final int MOST_ATOMS = 1_000_000;
  private static final double MOST_TERMS = 2e7;

  /** The totals of some number of services, and the running sums of weight and of work. */
  private static final class Row {
    private final Atoms atoms;
    private final double[] shares;
    private final double[] works;

    Row(Atoms atoms) {
      this.atoms = atoms;
      shares = atoms.runningSums(time -> 1);
      works = atoms.runningSums(time -> time);
    }
  }

  private final Horizon horizon;
  private final double reach;
  private final double rate;
  private final List<Row> rows;

  private DiscreteWork(Horizon horizon, double reach, double rate, List<Row> rows) {
    this.horizon = horizon;
    this.reach = reach;
    this.rate = rate;
    this.rows = rows;
  }

  /** With the totals up to {@code reach}, unless service is not discrete or they are too many. */
  static Optional<DiscreteWork> of(Horizon horizon, double reach) {
    if (!(horizon.feed().service() instanceof DiscreteService service)) {
      return Optional.empty();
    }
    double rate = horizon.feed().rate();
    double most = PoissonTerms.most(rate * horizon.time());
    if (Math.min(most, reach / service.law().mean()) > MOST_ATOMS / 10.0) {
      return Optional.empty();
    }
    Sums sums = new Sums(service.atoms(), reach, Sums.MOST_WORK);
    List<Row> rows = new ArrayList<>();
    int atoms = 0;
    while (rows.size() <= most && sums.row().size() > 0) {
      Atoms row = sums.row();
      rows.add(new Row(row));
      atoms += row.size() + 5;
      if (atoms > MOST_ATOMS || !sums.advance()) {
        return Optional.empty();
      }
    }
    return Optional.of(new DiscreteWork(horizon, reach, rate, rows));
  }

  /** The probability that the work which arrives is within the reach. */
  double offered() {
    double sum = 0;
    for (int n = 0; n < rows.size(); n++) {
      Row row = rows.get(n);
      sum += PoissonTerms.of(n, rate * horizon.time()) * row.shares[row.atoms.size()];
    }
    return sum;
  }

  /** The initial work, plus what arrives, less the time spent working. */
  Computed mean() {
    double idle = -Math.expm1(-rate * horizon.free()) * Math.exp(-rate * horizon.initial()) / rate;
    Probability byEnd = Poisson.atLeast(1, rate * horizon.time());
    for (int n = 1; n < rows.size(); n++) {
      Probability nextByEnd = Poisson.atLeast(n + 1.0, rate * horizon.time());
      Atoms row = rows.get(n).atoms;
      for (int i = 0; i < row.size(); i++) {
        double start = rate * (horizon.initial() + row.time(i));
        if (row.weight(i) > 1e-18 && start < n + 10 * Math.sqrt(n) + 50) {
          double longer = between(n + 1, start, nextByEnd) / rate;
          idle += row.weight(i) * (longer - row.time(i) / n * between(n, start, byEnd));
        }
      }
      byEnd = nextByEnd;
    }
    double offered = horizon.feed().load() * horizon.time();
    return new Computed(offered - horizon.free() + idle, 1e-13 * (offered + horizon.free()));
  }

  /** For the level that the reach was made for; empty if that takes too many terms. */
  Optional<Computed> atMost(double level) {
    if (level == 0) {
      return Optional.of(Computed.exact(idle(reach)));
    }
    double offered = offered();
    Atoms returns = returns(level, 0, rows.size()).heavierThan(1e-19 * offered);
    double terms = Math.min(rows.size(), 18 * Math.sqrt(rate * horizon.time()) + 25);
    if (returns.size() * terms > MOST_TERMS) {
      return Optional.empty();
    }
    double sum = offered;
    for (int i = 0; i < returns.size(); i++) {
      sum -= returns.weight(i) * idle(reach * (1 + Atoms.NOISE) - returns.time(i));
    }
    return Optional.of(new Computed(Math.max(sum, 0), 1e-13 * offered));
  }

  /** For each total v over the level, the chance that just v arrives in the time v - level. */
  private Atoms returns(double level, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) / 2;
      return returns(level, from, middle)
          .plus(1, returns(level, middle, to), 0, Double.POSITIVE_INFINITY);
    }
    Atoms row = rows.get(from).atoms;
    int first = row.countUpTo(level);
    double[] totals = IntStream.range(first, row.size()).mapToDouble(row::time).toArray();
    double[] chances = new double[totals.length];
    Arrays.setAll(
        chances, i -> row.weight(first + i) * PoissonTerms.of(from, rate * (totals[i] - level)));
    return new Atoms(totals, chances);
  }

  /** The probability of being idle so long after the initial work could be done. */
  private double idle(double after) {
    double free = Math.max(after, 0);
    double time = horizon.initial() + free;
    if (time == 0) {
      return 1;
    }
    double arrivals = rate * time;
    double sum = 0;
    for (int n = (int) Math.min(rows.size() - 1, PoissonTerms.most(arrivals)); n >= 0; n--) {
      Row row = rows.get(n);
      int count = row.atoms.countUpTo(free);
      if (count > 0) {
        double chance = PoissonTerms.of(n, arrivals);
        sum += chance * Math.max(row.shares[count] - row.works[count] / time, 0);
        if (n < arrivals && chance <= 1e-18 * sum) {
          break;
        }
      }
    }
    return sum;
  }

  /** The probability that the nth arrival comes after so many were due, and by the end. */
  private static double between(int n, double start, Probability byEnd) {
    Probability byStart = start == 0 ? Probability.NEVER : Poisson.atLeast(n, start);
    return byEnd.value() < 0.5
        ? byEnd.value() - byStart.value()
        : byStart.complement() - byEnd.complement();
  }
}
