package org.queuesheet.models.station;

import static org.queuesheet.models.internal.MeasureSets.BUSY_PERIODS;
import static org.queuesheet.models.internal.MeasureSets.COUNTS;
import static org.queuesheet.models.internal.MeasureSets.CYCLES;
import static org.queuesheet.models.internal.MeasureSets.DELAYS;
import static org.queuesheet.models.internal.MeasureSets.union;

import java.util.function.DoubleSupplier;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.MeanQueue;
import org.queuesheet.models.internal.Setup;

/** What each order of service keeps of first come first served, and what it changes. */
final class Disciplines {
  private final Setup setup;
  private final Answers inOrder;

  private Disciplines(Setup setup) {
    this.setup = setup;
    this.inOrder = Solutions.firstComeFirstServed(setup.with(Discipline.FCFS));
  }

  static Answers of(Setup setup) {
    Disciplines disciplines = new Disciplines(setup);
    return switch (setup.discipline()) {
      case FCFS -> disciplines.inOrder;
      case LCFS -> disciplines.blind(1);
      case SIRO -> disciplines.blind(0.5);
      case PS, LCFS_PR -> disciplines.symmetric();
      case SPT, SRPT -> disciplines.bySize();
    };
  }

  /**
   * The second moment of the wait is that of FCFS over 1 - &rho; for LCFS, and over 1 - &rho;/2 for
   * SIRO (Takács 1963). While all are busy, several exponential servers act as one.
   */
  private Answers blind(double overtaking) {
    Answers means = inOrder.only(union(COUNTS, CYCLES, DELAYS, BUSY_PERIODS));
    if (!isOpenAndPoisson() || (setup.servers() > 1 && !setup.service().isExponential())) {
      return means;
    }
    double servers = (double) setup.servers();
    double divisor = 1 - overtaking + overtaking * setup.traffic().spare(servers) / servers;
    DoubleSupplier deviation =
        () -> {
          double mean = inOrder.value(Measure.TW, 0);
          double extra = overtaking * setup.traffic().erlangs() / servers;
          return Math.hypot(inOrder.value(Measure.STDEV_TW, 0), mean * Math.sqrt(extra))
              / Math.sqrt(divisor);
        };
    Answers spread =
        means
            .with(Measure.STDEV_TW, deviation)
            .with(
                Measure.STDEV_TR,
                () -> Math.hypot(deviation.getAsDouble(), setup.service().deviation()));
    return spread
        .with(Measure.MOMENT_TW, order -> lowMoment(spread, Measure.TW, Measure.STDEV_TW, order))
        .with(Measure.MOMENT_TR, order -> lowMoment(spread, Measure.TR, Measure.STDEV_TR, order));
  }

  private static double lowMoment(Answers answers, Measure mean, Measure deviation, double order) {
    if (order > 2) {
      throw new NotOfferedException("LCFS and SIRO offer moments up to the second.");
    }
    return Math.pow(answers.value(mean, 0), order)
        + (order == 2 ? Math.pow(answers.value(deviation, 0), 2) : 0);
  }

  private Answers symmetric() {
    if (!Solutions.hasProductForm(setup)) {
      return Solutions.unsolved();
    }
    Answers counts = Solutions.insensitive(setup, union(COUNTS, CYCLES));
    if (!isMG1()) {
      return counts;
    }
    Answers cycles = counts.with(BUSY_PERIODS, inOrder);
    // Under LCFS-PR a customer leaves at the end of the busy period that it begins.
    return setup.discipline() == Discipline.PS
        ? cycles
        : cycles
            .with(Measure.STDEV_TR, () -> inOrder.value(Measure.STDEV_BUSY, 0))
            .with(Measure.PROB_TR, at -> inOrder.value(Measure.PROB_BUSY, at));
  }

  private Answers bySize() {
    if (!isMG1()) {
      return Solutions.unsolved();
    }
    boolean interrupts = setup.discipline() == Discipline.SRPT;
    Answers means =
        Answers.of(
                () ->
                    new MeanQueue(
                        setup.arrivalRate(),
                        setup.service().mean(),
                        new ShortestFirst(setup).meanWait(interrupts),
                        0,
                        interrupts ? "exact: Schrage-Miller integral" : "exact: Phipps integral"))
            .with(union(CYCLES, BUSY_PERIODS), inOrder);
    return interrupts ? means : means.with(Measure.PWAIT, () -> setup.traffic().erlangs());
  }

  private boolean isOpenAndPoisson() {
    return Solutions.isPoisson(setup) && setup.capacity() == Setup.UNLIMITED;
  }

  private boolean isMG1() {
    return isOpenAndPoisson() && setup.servers() == 1;
  }
}
