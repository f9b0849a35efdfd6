package org.queuesheet.models.station;

import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.Discipline;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.markov.MarkovTransient;
import org.queuesheet.models.internal.transform.TransientWork;

/** Checks that a station has a solution through time, and starts it. */
record Transients(Station station) {
  MarkovTransient counts(double time, long initial) {
    Domain.NON_NEGATIVE.check("time", time);
    Domain.COUNT.check("initial", (double) initial);
    // With nobody to serve, a blank service time changes nothing.
    Setup setup = (initial == 0 ? withAnyServiceIfUnused() : station).setup();
    station.shapes().requireAll("A measure at a time");
    if (!hasCounts(setup)) {
      throw new NotOfferedException(
          "The number present at a time is offered for M/M models whose order ignores service"
              + " times.");
    }

    return MarkovTransient.of(setup, time, initial);
  }

  Quantity work(double time, double initial) {
    Domain.NON_NEGATIVE.check("time", time);
    Domain.NON_NEGATIVE.check("initial", initial);
    Setup setup = withAnyServiceIfUnused().setup();
    station.shapes().requireAll("The work at a time");
    if (!Solutions.isPoisson(setup)
        || setup.servers() != 1
        || setup.capacity() != Setup.UNLIMITED) {
      throw new NotOfferedException("The work at a time is offered for M/G/1 with unlimited room.");
    }
    return TransientWork.of(setup.arrivalRate(), setup.service(), time, initial);
  }

  String method() {
    if (hasCounts(withAnyServiceIfUnused().setup())) {
      return counts(0, 0).method();
    }
    work(0, 0);
    return TransientWork.METHOD;
  }

  private static boolean hasCounts(Setup setup) {
    return Solutions.isPoisson(setup)
        && setup.service().isExponential()
        && setup.discipline() != Discipline.SPT
        && setup.discipline() != Discipline.SRPT;
  }

  private Station withAnyServiceIfUnused() {
    return station.arrivals().isNone() && station.service().isNone()
        ? station.withServiceTime(1)
        : station;
  }
}
