package org.queuesheet.models.station;

import static org.queuesheet.models.internal.MeasureSets.BUSY_PERIODS;
import static org.queuesheet.models.internal.MeasureSets.COUNTS;
import static org.queuesheet.models.internal.MeasureSets.CYCLES;
import static org.queuesheet.models.internal.MeasureSets.DELAYS;
import static org.queuesheet.models.internal.MeasureSets.RESIDENCES;
import static org.queuesheet.models.internal.MeasureSets.WAITS;
import static org.queuesheet.models.internal.MeasureSets.union;

import java.util.Optional;
import java.util.Set;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Unvisited;
import org.queuesheet.models.internal.embedded.FiniteMG1;
import org.queuesheet.models.internal.embedded.GMc;
import org.queuesheet.models.internal.embedded.MDc;
import org.queuesheet.models.internal.general.GG1;
import org.queuesheet.models.internal.general.ManyServers;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.markov.MarkovStation;
import org.queuesheet.models.internal.transform.MG1Queue;

/** Picks the model that solves a station. It goes by the distributions, not by their letters. */
final class Solutions {
  private Solutions() {}

  static Answers of(Setup setup) {
    boolean admitsAll = setup.capacity() == Setup.UNLIMITED;
    if (admitsAll && setup.servers() != Setup.UNLIMITED) {
      setup.traffic().requireSteadyState((int) setup.servers());
    }
    Answers solved =
        setup.servers() == setup.capacity() ? withNoQueue(setup) : Disciplines.of(setup);
    Answers flowing = admitsAll ? withAllAdmitted(solved, setup) : solved;
    return (hasKingmansBound(setup)
            ? flowing.with(Measure.TW_BOUND, () -> kingman(setup))
            : flowing)
        .with(Measure.RESIDUAL, () -> setup.service().meanResidual())
        .with(
            Measure.RHO,
            () ->
                Math.min(
                    1,
                    flowing.value(Measure.X, 0)
                        * setup.service().mean()
                        / (double) setup.servers()));
  }

  /** Poisson arrivals, or sources with exponential idle times. */
  static boolean isPoisson(Setup setup) {
    return setup.gaps().isExponential();
  }

  /**
   * Whether the numbers present are those of the exponential model with the same means (Kelly,
   * Reversibility and Stochastic Networks, chapter 3).
   */
  static boolean hasProductForm(Setup setup) {
    // Times from lists on both sides can lock into a cycle.
    boolean mayCycle = setup.gaps() instanceof Discrete && setup.service() instanceof Discrete;
    boolean sourcesFit = isPoisson(setup) || (setup.population() != Setup.UNLIMITED && !mayCycle);
    Discipline discipline = setup.discipline();
    boolean isSymmetric =
        setup.servers() == setup.capacity()
            || discipline == Discipline.PS
            || (discipline == Discipline.LCFS_PR && setup.servers() == 1);
    return sourcesFit && (isSymmetric || (discipline.isBlind() && setup.service().isExponential()));
  }

  static Answers firstComeFirstServed(Setup setup) {
    if (hasProductForm(setup)) {
      return isPoisson(setup)
          ? exponential(setup)
          : insensitive(setup, union(COUNTS, CYCLES, DELAYS, WAITS, RESIDENCES));
    }
    if (setup.capacity() != Setup.UNLIMITED) {
      return isPoisson(setup) && setup.servers() == 1
          ? Answers.of(() -> FiniteMG1.of(setup))
          : unsolved();
    }
    return Answers.of(() -> withUnlimitedRoom(setup));
  }

  /** First come first served, and not exponential on both sides. */
  static Queue withUnlimitedRoom(Setup setup) {
    if (setup.service().isExponential()) {
      return GMc.of(setup);
    }
    if (setup.servers() == 1) {
      return isPoisson(setup) ? MG1Queue.of(setup) : GG1.of(setup);
    }
    return isPoisson(setup) && setup.service().isConstant() ? MDc.of(setup) : ManyServers.of(setup);
  }

  static Answers insensitive(Setup setup, Set<Measure> carriedOver) {
    return exponential(setup).only(carriedOver).by("exact: product form, the same for every shape");
  }

  static Answers unsolved() {
    return Answers.of(
        () -> {
          throw new NotOfferedException(
              "There is no formula for this model. QUEUE_SIMULATE estimates it.");
        });
  }

  private static Answers exponential(Setup setup) {
    return Answers.of(() -> MarkovStation.of(setup));
  }

  private static Answers withNoQueue(Setup setup) {
    if (isPoisson(setup) && setup.service().isExponential()) {
      return exponential(setup);
    }
    Answers alone = Unvisited.answers(Optional.of(setup.service()));
    Set<Measure> times =
        union(DELAYS, WAITS, RESIDENCES, Set.of(Measure.TW, Measure.TR, Measure.LQ));
    if (hasProductForm(setup)) {
      return insensitive(setup, union(COUNTS, CYCLES))
          .with(setup.servers() == 1 ? union(times, BUSY_PERIODS) : times, alone);
    }
    return setup.capacity() != Setup.UNLIMITED
        ? unsolved()
        : alone
            .only(times)
            .with(Measure.L, () -> setup.traffic().erlangs())
            .by("exact: Little's law");
  }

  private static Answers withAllAdmitted(Answers solved, Setup setup) {
    Answers flowing =
        solved.with(Measure.X, () -> setup.arrivalRate()).with(Measure.PBLOCK, () -> 0);
    if (setup.servers() != 1) {
      return flowing;
    }
    double spare = setup.traffic().spare(1);
    return flowing
        .with(Measure.PN, count -> count == 0 ? spare : solved.value(Measure.PN, count))
        .with(Measure.PROB_L, count -> count == 0 ? spare : solved.value(Measure.PROB_L, count));
  }

  /** A limit on the room of M/M/1 only shortens the wait. */
  private static boolean hasKingmansBound(Setup setup) {
    boolean isMM1K =
        isPoisson(setup)
            && setup.service().isExponential()
            && setup.population() == Setup.UNLIMITED;
    return setup.servers() == 1
        && setup.discipline().isBlind()
        && (setup.capacity() == Setup.UNLIMITED || isMM1K)
        && !setup.traffic().saturates(1);
  }

  private static double kingman(Setup setup) {
    double variances =
        Math.pow(setup.gaps().deviation(), 2) + Math.pow(setup.service().deviation(), 2);
    return setup.arrivalRate() * variances / (2 * setup.traffic().spare(1));
  }
}
