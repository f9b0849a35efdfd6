package org.queuesheet.models.internal.embedded;

import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Decimal;

/** The refusals that these models share. */
final class Limits {
  private Limits() {}

  /** The size, which bounds the time that a call takes. */
  static int size(String name, long size, int most, String where) {
    if (size > most) {
      throw new OutOfRangeException(
          name + " must be at most " + most + " " + where + ", but is " + size + ".");
    }
    return (int) size;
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
