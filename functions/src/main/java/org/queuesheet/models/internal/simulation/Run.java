package org.queuesheet.models.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.Discrete;

/** One run, event by event. To bound its memory it records the values of only one series. */
final class Run {
  /** Between times from lists, a departure this near an arrival is at the same moment. */
  private static final double TIE = 1e-7;

  enum Series {
    WAIT,
    RESIDENCE,
    BUSY,
    SERVED
  }

  /** Each section and its part of the series. The last of each is the whole run. */
  record Result(List<Section> sections, List<Sample> samples) {}

  private final Setup setup;
  private final Series series;
  private final ContinuousSampler gaps;
  private final ContinuousSampler services;
  private final Servers servers;
  private final boolean isOpen;
  private final double tie;

  /** When each idle source next calls. An open station has one source that is never busy. */
  private final PriorityQueue<Double> calls = new PriorityQueue<>();

  private double[] values = new double[0];
  private Section section = new Section();
  private boolean isWarm;
  private double now;
  private int present;
  private int sinceReset;
  private double busySince;
  private int servedSince;

  private Run(Setup setup, long seed, Series series) {
    this.setup = setup;
    this.series = series;
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    gaps = Samplers.of(setup.gaps(), random);
    services = Samplers.of(setup.service(), random);
    servers = Servers.of(setup, random);
    isOpen = setup.population() == Setup.UNLIMITED;
    tie =
        setup.gaps() instanceof Discrete && setup.service() instanceof Discrete
            ? TIE * Math.min(setup.gaps().mean(), setup.service().mean())
            : 0;
    for (int source = 0; source < (isOpen ? 1 : setup.population()); source++) {
      // Sources with steady idle times must not all start in step.
      calls.add(gaps.sample() * (setup.gaps().isExponential() ? 1 : random.nextDouble()));
    }
  }

  static Result of(Setup setup, Plan plan, long seed, Series series) {
    Run run = new Run(setup, seed, series);
    run.proceed(plan.warmUp());
    run.isWarm = true;
    run.values = new double[plan.customers() + run.present];
    List<Section> sections = new ArrayList<>();
    for (int index = 0; index < plan.sections(); index++) {
      Section next = new Section();
      next.from = run.section.to;
      next.to = next.from;
      run.section = next;
      run.proceed(plan.length(index));
      sections.add(next);
    }
    sections.add(Section.whole(sections));
    return new Result(
        sections,
        sections.stream().map(part -> Sample.of(run.values, part.from, part.to)).toList());
  }

  private void proceed(int arrivals) {
    for (int left = arrivals; left > 0; ) {
      double call = calls.isEmpty() ? Double.POSITIVE_INFINITY : calls.element();
      double departure = servers.nextDeparture();
      if (departure <= call + tie) {
        advanceTo(departure >= call - tie ? call : departure);
        depart();
      } else {
        advanceTo(calls.remove());
        arrive();
        left--;
      }
    }
  }

  private void advanceTo(double time) {
    if (time > now) {
      section.overTime.add(present, time - now);
      now = time;
    }
  }

  private void arrive() {
    section.found.add(present, 1);
    sinceReset++;
    if (present == 0) {
      resetClock();
      section.idlePeriods++;
      busySince = now;
      servedSince = 0;
    }
    boolean isBlocked = present == setup.capacity();
    if (isOpen || isBlocked) {
      calls.add(now + gaps.sample());
    }
    if (isBlocked) {
      section.blocked++;
    } else {
      present++;
      servers.admit(new Job(now, services.sample()), now);
    }
  }

  private void depart() {
    Job job = servers.depart(now);
    present--;
    servedSince++;
    if (!isOpen) {
      calls.add(now + gaps.sample());
    }
    if (isWarm && (present == 0 || series == Series.WAIT || series == Series.RESIDENCE)) {
      values[section.to++] =
          switch (series) {
            case WAIT -> servers.waitOf(job, now);
            case RESIDENCE -> servers.waitOf(job, now) + job.size;
            case BUSY -> now - busySince;
            case SERVED -> servedSince;
          };
    }
  }

  /** A clock near 0 keeps the digits of short times. */
  private void resetClock() {
    if (sinceReset > 16 * calls.size()) {
      if (!isOpen) {
        List<Double> earlier = calls.stream().map(call -> call - now).toList();
        calls.clear();
        calls.addAll(earlier);
      }
      now = 0;
      sinceReset = 0;
    }
  }
}
