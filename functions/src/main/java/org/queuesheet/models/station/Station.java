package org.queuesheet.models.station;

import java.util.Optional;
import org.queuesheet.models.Estimate;
import org.queuesheet.models.Measure;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Answers;
import org.queuesheet.models.internal.Family;
import org.queuesheet.models.internal.LawText;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.Unvisited;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.simulation.Simulation;

/**
 * Any single station, in Kendall's notation. Immutable.
 *
 * <pre>{@code
 * Station desk = Station.of("M/G/1").withArrivalRate(0.4).withService("gamma(2, 1)");
 * double ninetieth = desk.measure(Measure.PERCENTILE_TW, 0.9);
 * }</pre>
 */
public final class Station {
  private final Kendall model;
  private final Timing arrivals;
  private final Timing service;
  private final Lazy<Answers> answers = new Lazy<>(this::solve);

  /** One simulation of a station. */
  public interface Run {
    /** {@code at} is ignored where the measure needs none. */
    Estimate estimate(Measure measure, double at);
  }

  private Station(Kendall model, Timing arrivals, Timing service) {
    this.model = model;
    this.arrivals = arrivals;
    this.service = service;
  }

  /** A station with no arrivals yet, from {@code A/B/servers/capacity/population/discipline}. */
  public static Station of(String model) {
    return new Station(Kendall.parse(model), Timing.NONE, Timing.NONE);
  }

  /** The rate is per idle source where there is a population. */
  public Station withArrivalRate(double rate) {
    return new Station(model, Timing.ofRate(Family.time("arrivals", rate)), service);
  }

  /** The time between arrivals, as text such as {@code erlang(2.5, 3)}. */
  public Station withArrivals(String distribution) {
    Law law =
        LawText.parse("arrivals", distribution)
            .law()
            .orElseThrow(
                () -> new OutOfRangeException("The mean time between arrivals must be over 0."));
    return new Station(model, Timing.of(law), service);
  }

  public Station withServiceTime(double mean) {
    return new Station(model, arrivals, Timing.ofMean(Family.time("service", mean)));
  }

  /** The service time, as text such as {@code discrete(0.7: 1, 0.3: 10)}. */
  public Station withService(String distribution) {
    Optional<Law> law = LawText.parse("service", distribution).law();
    return new Station(model, arrivals, law.map(Timing::of).orElse(Timing.NONE));
  }

  /** A measure of the steady state that needs no {@code at}. */
  public double measure(Measure measure) {
    if (measure.needsAt()) {
      throw new WrongFormException(measure + " needs at.");
    }
    return measure(measure, 0);
  }

  /** A measure of the steady state; {@code at} is ignored where it needs none. */
  public double measure(Measure measure, double at) {
    return answers.get().value(measure, at);
  }

  /** Starts with "exact" or "approximate", and names the method. */
  public String method() {
    return answers.get().method();
  }

  /** The fewest servers that hold a measure at or under a target, or a PROB_ at or over it. */
  public long fewestServers(Measure measure, double at, double target) {
    return new SizeSolver(this, Goal.of(measure, at, target)).servers();
  }

  /** The least capacity that does so. */
  public long leastCapacity(Measure measure, double at, double target) {
    return new SizeSolver(this, Goal.of(measure, at, target)).capacity();
  }

  /** The greatest arrival rate that does so, with the shape kept. */
  public double greatestArrivalRate(Measure measure, double at, double target) {
    return new LoadSolver(
            rate -> new Station(model, arrivals.withRate(rate), service),
            Goal.of(measure, at, target),
            service.mean(),
            "arrival rate")
        .greatest();
  }

  /** The greatest mean service time that does so, with the shape kept. */
  public double greatestServiceTime(Measure measure, double at, double target) {
    return new LoadSolver(
            mean -> new Station(model, arrivals, service.withMean(mean)),
            Goal.of(measure, at, target),
            arrivals.rate(),
            "service time")
        .greatest();
  }

  /** A run of so many arrivals after a warm-up. The same seed gives the same answers. */
  public Run simulate(long customers, long seed) {
    if (arrivals.isNone()) {
      return (measure, at) -> new Estimate(measure(measure, at), 0);
    }
    Setup setup = setup();
    shapes().requireAll("A simulation");
    Simulation simulation = new Simulation(setup, customers, seed);
    return (measure, at) -> {
      Estimate estimate = simulation.estimate(measure, at);
      // Servers that can never be reached are left out of the run.
      double share = measure == Measure.RHO ? reachedShare(setup) : 1;
      return new Estimate(share * estimate.value(), share * estimate.halfWidth());
    };
  }

  /** The number in an M/M system at a time, where {@code initial} were present at time 0. */
  public Quantity numberInSystemAt(double time, long initial) {
    return new Transients(this).counts(time, initial).numberInSystem();
  }

  /** The number waiting, likewise. */
  public Quantity numberWaitingAt(double time, long initial) {
    return new Transients(this).counts(time, initial).numberWaiting();
  }

  /** The unfinished work in M/G/1 at a time, where there was {@code initial} work at time 0. */
  public Quantity workAt(double time, double initial) {
    return new Transients(this).work(time, initial);
  }

  /** Like {@link #method}, for the numbers present in an M/M model and else for the work. */
  public String methodThroughTime() {
    return new Transients(this).method();
  }

  Kendall model() {
    return model;
  }

  Timing arrivals() {
    return arrivals;
  }

  Timing service() {
    return service;
  }

  Station with(Kendall other) {
    return new Station(other, arrivals, service);
  }

  Shapes shapes() {
    return new Shapes(
        arrivals.hasShapeUnder(model.arrivals()), service.hasShapeUnder(model.service()));
  }

  /** With no arrivals its rate is 0, and its gaps mean nothing. */
  Setup setup() {
    long servers = model.servers();
    long capacity = model.capacity();
    long population = model.population();
    if (servers == 0 || capacity == 0 || population == 0) {
      throw new OutOfRangeException(
          "The servers, capacity and population of model must be 1 or more.");
    }
    if (servers != Setup.UNLIMITED && capacity < servers) {
      throw new OutOfRangeException(
          "The capacity of model counts those in service too, so it must be at least the servers, %s, but is %s."
              .formatted(servers, capacity));
    }
    if (service.isNone()) {
      throw new OutOfRangeException("service must be over 0 when there are arrivals.");
    }
    long room = Math.min(capacity, population);
    return new Setup(
        arrivals.rate(),
        arrivals.isNone() ? Law.exponential(1) : arrivals.lawUnder(model.arrivals(), "arrivals"),
        service.lawUnder(model.service(), "service"),
        Math.min(servers, room),
        room,
        population,
        model.discipline());
  }

  private Answers solve() {
    if (arrivals.isNone()) {
      model.checkSizes();
      Optional<Law> law =
          service.isNone()
              ? Optional.empty()
              : Optional.of(service.lawUnder(model.service(), "service"));
      return shapes().guardUnvisited(Unvisited.answers(law));
    }
    Setup setup = setup();
    Answers solved = Solutions.of(setup);
    double share = reachedShare(setup);
    return shapes()
        .guard(solved.with(Measure.RHO, () -> share * solved.value(Measure.RHO, 0)), setup);
  }

  private double reachedShare(Setup setup) {
    return model.servers() == Setup.UNLIMITED ? 0 : setup.servers() / (double) model.servers();
  }
}
