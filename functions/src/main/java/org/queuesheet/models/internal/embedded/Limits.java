package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.numerics.Decimal;

/** The refusals that these models share. */
final class Limits {
  private static final int MOST_LISTED = 5000;
  private static final int MOST_LISTED_TIMES_SIZE = 10_000_000;

  private Limits() {}

  /** The size, which bounds the time that a call takes. */
  static int size(String name, long size, int most, String where) {
    if (size > most) {
      throw new OutOfRangeException(
          name + " must be at most " + most + " " + where + ", but is " + size + ".");
    }
    return (int) size;
  }

  /** A law that is a list is read through once for each state. */
  static void listed(String name, Law law, int states) {
    int length = 1;
    if (law instanceof Discrete discrete) {
      length = discrete.values().size();
    } else if (law instanceof Hyperexponential mixture) {
      length = mixture.means().size();
    }
    size(
        "The number of values in " + name,
        length,
        Math.min(MOST_LISTED, MOST_LISTED_TIMES_SIZE / states),
        "for a queue of this size");
  }

  /** The load, whose square and its reciprocal must fit in a number with room to spare. */
  static double load(Traffic traffic) {
    double load = traffic.erlangs();
    if (load < 1e-100 || load > 1e100) {
      throw new OutOfRangeException(
          "The load, arrival_rate times service_time, must be from 1e-100 to 1e100 in this model,"
              + " but is "
              + Decimal.format(load)
              + ".");
    }
    return load;
  }

  static double finite(String what, double value) {
    if (value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw new OutOfRangeException(what + " is too large for a number to hold.");
  }
}
