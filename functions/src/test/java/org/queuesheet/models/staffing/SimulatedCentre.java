package org.queuesheet.models.staffing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.random.RandomGenerator;

/** Follows each call through a day, by events. It knows nothing of chains. */
final class SimulatedCentre {
  private static final double MEAN_REDIAL_DELAY = 20_000;

  /** A patience, lines or redial of 0 is none. */
  record Plan(
      int[] agents,
      double[] calls,
      double interval,
      double[] ahts,
      double answerTime,
      double patience,
      int lines,
      double redial) {}

  /** What became of the attempts of one period. */
  static final class Tally {
    double attempts;
    double inTime;
    double answered;
    double waited;
    double abandoned;
    double blocked;
    double presentAtEnd;
  }

  private static final class Call {
    final double arrival;
    final Tally tally;
    boolean wasAnswered;
    int turn;

    Call(double arrival, Tally tally) {
      this.arrival = arrival;
      this.tally = tally;
    }
  }

  record Event(double time, Runnable action) {}

  private final Plan plan;
  private final RandomGenerator random;
  private final List<Tally> tallies = new ArrayList<>();
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingDouble(Event::time));
  private final TreeSet<Call> waiting =
      new TreeSet<>(Comparator.comparingDouble(call -> call.arrival));
  private final TreeSet<Call> served = new TreeSet<>(waiting.comparator());
  private double now;
  private int period;

  private SimulatedCentre(Plan plan, RandomGenerator random) {
    this.plan = plan;
    this.random = random;
  }

  static List<Tally> run(Plan plan, RandomGenerator random) {
    SimulatedCentre centre = new SimulatedCentre(plan, random);
    centre.open(0);
    while (!centre.events.isEmpty()) {
      Event event = centre.events.remove();
      centre.now = event.time();
      event.action().run();
      centre.answer();
    }
    return centre.tallies;
  }

  private void open(int index) {
    period = index;
    Tally tally = new Tally();
    tallies.add(tally);
    // All go back in order of arrival, and the oldest resume at this period's pace.
    for (Call call : List.copyOf(served)) {
      served.remove(call);
      queue(call);
    }
    double end = now + plan.interval();
    arriveAfter(plan.interval() / plan.calls()[index], end);
    events.add(
        new Event(
            end,
            () -> {
              tally.presentAtEnd = waiting.size() + served.size();
              if (index + 1 < plan.calls().length) {
                open(index + 1);
              }
            }));
  }

  private void arriveAfter(double meanGap, double end) {
    double time = now + meanGap * random.nextExponential();
    if (time < end) {
      events.add(
          new Event(
              time,
              () -> {
                attempt();
                arriveAfter(meanGap, end);
              }));
    }
  }

  private void attempt() {
    Tally tally = tallies.get(period);
    tally.attempts++;
    if (plan.lines() > 0 && waiting.size() + served.size() == plan.lines()) {
      tally.blocked++;
    } else {
      queue(new Call(now, tally));
    }
  }

  private void queue(Call call) {
    waiting.add(call);
    after(
        plan.patience() == 0 ? Double.POSITIVE_INFINITY : plan.patience(),
        call,
        () -> {
          waiting.remove(call);
          call.tally.abandoned++;
          double again = now + MEAN_REDIAL_DELAY * random.nextExponential();
          if (random.nextDouble() < plan.redial()
              && again < plan.interval() * plan.calls().length) {
            events.add(new Event(again, this::attempt));
          }
        });
  }

  private void answer() {
    while (!waiting.isEmpty() && served.size() < plan.agents()[period]) {
      Call call = waiting.pollFirst();
      served.add(call);
      if (!call.wasAnswered) {
        call.wasAnswered = true;
        call.tally.answered++;
        call.tally.waited += now - call.arrival;
        call.tally.inTime += now - call.arrival <= plan.answerTime() ? 1 : 0;
      }
      after(plan.ahts()[period], call, () -> served.remove(call));
    }
  }

  /** Plans a call's next event, in place of any that it had. */
  private void after(double mean, Call call, Runnable action) {
    int turn = ++call.turn;
    if (Double.isFinite(mean)) {
      events.add(
          new Event(
              now + mean * random.nextExponential(),
              () -> {
                if (call.turn == turn) {
                  action.run();
                }
              }));
    }
  }
}
