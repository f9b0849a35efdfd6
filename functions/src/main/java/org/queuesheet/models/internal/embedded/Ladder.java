package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Work;

/**
 * The time spent on each level by a count that rises with {@link Events} and falls by one at the
 * end of each spell: the number present in M/G/1/K/N, or the idle servers in G/M/c.
 *
 * <p>Each level is left downwards as often as it is reached from below. So the spells that start on
 * level n and end without an event are as many as the events on level n during spells that started
 * lower. That gives the spells that start on n, and they add their time to the levels from n up.
 */
final class Ladder {
  /** Weights are scaled back before they pass this, since in overload they grow without bound. */
  private static final double HEAVIEST = 1e8;

  private final double[] time;

  /** The levels under this have been scaled down to nothing. */
  private int lowest;

  /** From this level on only the top one has any time yet. */
  private int reached;

  /** So many counts of events in a spell have a chance, but for the last, which is for the rest. */
  private final int counts;

  private Ladder(double[] time, double[] dwell) {
    this.time = time;
    reached = inUse(time);
    counts = inUse(dwell);
  }

  private static int inUse(double[] weights) {
    int length = weights.length - 1;
    while (length > 0 && weights[length - 1] == 0) {
      length--;
    }
    return length;
  }

  /**
   * Completes the times, up to a common factor.
   *
   * @param time on each level from 0, in whatever does not start on level 1 or higher
   * @param entries how often level 1 is reached from outside a spell
   * @param first the events in a spell that starts on level 1
   * @param spell with a mean of 1
   */
  static void climb(double[] time, double entries, Events first, Law spell) {
    int top = time.length - 1;

    Transform transform = new Transform(spell);
    Events events = first;
    double[] dwell = top == 1 ? new double[] {1} : events.dwell(new Survival(spell), top - 1);
    Ladder ladder = new Ladder(time, dwell);
    double logQuiet = 0;
    double rateBefore = 0;
    for (int level = 1; level < Math.max(top, 2); level++) {
      double rate = top == 1 ? 0 : events.rateAfter(0);
      if (rate != rateBefore) {
        logQuiet = transform.log(rate);
        Work.count(2000);
        rateBefore = rate;
      }
      double quiet = rate * time[level] + (level == 1 ? entries : 0);
      if (quiet > 0) {
        ladder.add(level, ladder.spells(level, quiet, logQuiet), dwell);
      }
      if (level < top - 1) {
        events = events.withoutOneSource(dwell, top - level);
      }
    }
  }

  /** All spells on a level, from the quiet ones and the logarithm of their share. */
  private double spells(int upTo, double quiet, double logQuiet) {
    double spells = quiet * Math.exp(-logQuiet);
    if (spells <= HEAVIEST) {
      return spells;
    }
    double factor =
        logQuiet > -700 ? Math.exp(logQuiet) / quiet : Math.exp(logQuiet - Math.log(quiet));
    double least = Events.UNDERFLOW / factor;
    for (int level = lowest; level < reached; level++) {
      time[level] = time[level] > least ? time[level] * factor : 0;
    }
    int top = time.length - 1;
    time[top] = time[top] > least ? time[top] * factor : 0;
    Work.count(reached - lowest);
    while (lowest < upTo && time[lowest] == 0) {
      lowest++;
    }
    return 1;
  }

  private void add(int level, double spells, double[] dwell) {
    int last = time.length - 1 - level;
    time[level + last] += spells * dwell[last];
    double least = Events.UNDERFLOW / spells;
    int end = Math.min(last, counts);
    Work.count(0.6 * end);
    while (end > 0 && dwell[end - 1] < least) {
      end--;
    }
    for (int k = 0; k < end; k++) {
      time[level + k] += spells * dwell[k];
    }
    reached = Math.max(reached, level + end);
  }
}
