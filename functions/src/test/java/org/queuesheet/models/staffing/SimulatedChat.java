package org.queuesheet.models.staffing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A chat centre as it really works: a new chat goes to the least busy agent, and stays there. Each
 * chat is an exponential amount of work, done at a pace that depends on its agent's open chats.
 */
final class SimulatedChat {
  private final double[] ahts;
  private final List<List<double[]>> work = new ArrayList<>();
  private final List<Waiting> queue = new ArrayList<>();
  private final RandomGenerator random;
  private double now;

  private record Waiting(double arrival, double leaves) {}

  private SimulatedChat(int agents, double[] ahts, RandomGenerator random) {
    this.ahts = ahts;
    this.random = random;
    IntStream.range(0, agents).forEach(agent -> work.add(new ArrayList<>()));
  }

  /** The share of so many chats that is taken in time, after a tenth as many to warm up. */
  static double serviceLevel(
      int agents,
      double meanGap,
      double[] ahts,
      double answerTime,
      double patience,
      int chats,
      RandomGenerator random) {
    SimulatedChat centre = new SimulatedChat(agents, ahts, random);
    double from = meanGap * chats / 10;
    double to = from + meanGap * chats;
    double offered = 0;
    double inTime = 0;
    double nextArrival = 0;
    while (centre.now < to + answerTime) {
      if (centre.advanceTo(nextArrival)) {
        centre.queue.add(
            new Waiting(nextArrival, nextArrival + patience * random.nextExponential()));
        offered += nextArrival >= from && nextArrival < to ? 1 : 0;
        nextArrival += meanGap * random.nextExponential();
      }
      for (double arrival : centre.take()) {
        inTime += arrival >= from && arrival < to && centre.now - arrival <= answerTime ? 1 : 0;
      }
    }
    return inTime / offered;
  }

  /** Goes on to a time, unless a chat ends before it. */
  private boolean advanceTo(double time) {
    double step = time - now;
    double[] ending = null;
    for (List<double[]> open : work) {
      for (double[] left : open) {
        if (left[0] * ahts[open.size() - 1] < step) {
          step = left[0] * ahts[open.size() - 1];
          ending = left;
        }
      }
    }
    for (List<double[]> open : work) {
      for (double[] left : open) {
        left[0] -= step / ahts[open.size() - 1];
      }
      open.remove(ending);
    }
    now = ending == null ? time : now + step;
    return ending == null;
  }

  /** Hands out waiting chats, and returns when each had arrived. */
  private List<Double> take() {
    List<Double> arrivals = new ArrayList<>();
    while (!queue.isEmpty()) {
      List<double[]> leastBusy =
          work.stream().min(Comparator.comparingInt(List::size)).orElseThrow();
      if (leastBusy.size() == ahts.length) {
        break;
      }
      Waiting chat = queue.remove(0);
      if (chat.leaves() > now) {
        leastBusy.add(new double[] {random.nextExponential()});
        arrivals.add(chat.arrival());
      }
    }
    return arrivals;
  }
}
