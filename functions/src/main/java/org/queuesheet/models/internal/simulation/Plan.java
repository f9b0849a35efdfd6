package org.queuesheet.models.internal.simulation;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Setup;

/**
 * How a run is cut up. Successive customers are alike for a while, so the sections whose scatter
 * gives the confidence interval must be long beside that memory. It is estimated from the diffusion
 * limit, after Whitt, "Planning queueing simulations" (1989).
 *
 * @param warmUp the arrivals that are dropped
 * @param customers the arrivals that count, blocked ones too
 * @param memory in arrivals
 */
record Plan(int warmUp, int customers, int sections, double memory) {
  static final int FEWEST_CUSTOMERS = 100;
  static final int MOST_CUSTOMERS = 10_000_000;
  private static final int MOST_SOURCES = 100_000;
  private static final double WIDEST_RATIO = 1e9;
  private static final int FEWEST_SECTIONS = 5;
  private static final int MOST_SECTIONS = 30;

  /** The length that a section aims at, and the least for a whole run, in memories. */
  private static final int MEMORIES = 20;

  static Plan of(Setup setup, long customers) {
    check(setup, customers);
    boolean isOpen = setup.population() == Setup.UNLIMITED;
    double each = setup.traffic().erlangs();
    double load = isOpen ? each : (double) setup.population() * each / (1 + each);
    double utilization = load / (double) setup.servers();
    double places = (double) (setup.capacity() - setup.servers());
    double scatter = setup.gaps().squaredCv() + setup.service().squaredCv();

    double ofQueue = scatter == 0 ? 0 : utilization * scatter / Math.pow(1 - utilization, 2);
    double crossing = places * places * Math.max(1, utilization) / Math.max(scatter, 1e-9);
    double ofSources = (double) setup.population() * scatter;
    double memory =
        Math.min(ofQueue, Math.min(crossing, ofSources))
            + load * (1 + setup.service().squaredCv()) / 2;
    double filling = utilization > 1 ? Math.min(places / (1 - 1 / utilization), crossing) : 0;
    double mixing =
        isOpen || setup.gaps().isExponential() ? 0 : (double) setup.population() * (1 + scatter);
    double warmUp = MEMORIES / 2.0 * memory + 2 * (filling + mixing);

    double needed = Math.max(MEMORIES * memory, warmUp / 2);
    if (needed > (double) customers) {
      throw new OutOfRangeException(
          needed > MOST_CUSTOMERS
              ? "This station changes too slowly to be simulated within the limit of 10 million"
                  + " customers."
              : "customers must be at least "
                  + (long) Math.ceil(needed)
                  + " for a station that changes so slowly.");
    }
    double sections = (double) customers / (MEMORIES * (1 + memory));
    return new Plan(
        (int) Math.max(warmUp, (double) customers / 10),
        (int) customers,
        (int) Math.max(FEWEST_SECTIONS, Math.min(MOST_SECTIONS, sections)),
        memory);
  }

  private static void check(Setup setup, long customers) {
    if (customers < FEWEST_CUSTOMERS || customers > MOST_CUSTOMERS) {
      throw new OutOfRangeException(
          "customers must be from 100 to 10 million, but is " + customers + ".");
    }
    if (setup.population() != Setup.UNLIMITED && setup.population() > MOST_SOURCES) {
      throw new OutOfRangeException("The population is past a simulation's limit of 100,000.");
    }
    double load = setup.traffic().erlangs();
    if (load > WIDEST_RATIO || load < 1 / WIDEST_RATIO) {
      throw new OutOfRangeException(
          "A simulation needs the means of arrivals and service within 1e9 times of each other.");
    }
    if (setup.capacity() == Setup.UNLIMITED && setup.servers() != Setup.UNLIMITED) {
      setup.traffic().requireSteadyState((int) setup.servers());
    }
  }

  /** An event that is missed in n independent trials has, at 95%, a chance under 3 / n. */
  double unseenChance() {
    return 3 * (1 + memory) / customers;
  }

  /** The arrivals in a section. Together they are the customers. */
  int length(int section) {
    return (customers + section) / sections;
  }
}
