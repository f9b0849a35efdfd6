package org.queuesheet.models.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.queuesheet.models.Measure;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Decimal;

/** The checks and refusals that networks of every kind share. */
final class Checks {
  /** Spare capacity under this share is rounding, and means saturation. */
  static final double SATURATION_NOISE = 1e-15;

  private Checks() {}

  /** A checked copy of a list. */
  static double[] list(String name, Domain domain, double[] items) {
    return IntStream.range(0, items.length)
        .mapToDouble(
            i -> domain.holds(items[i]) ? items[i] + 0.0 : domain.check(item(i, name), items[i]))
        .toArray();
  }

  static double[] servers(double[] servers) {
    return IntStream.range(0, servers.length)
        .mapToDouble(
            i ->
                servers[i] == Double.POSITIVE_INFINITY
                    ? servers[i]
                    : Domain.SERVERS.check(item(i, "servers"), servers[i]))
        .toArray();
  }

  static String item(int index, String list) {
    return "Item " + (index + 1) + " of " + list;
  }

  static void count(String name, int count, int limit, String things) {
    if (count < 1 || count > limit) {
      throw new OutOfRangeException(
          "%s has %s %s, but must have from 1 to %s.".formatted(name, count, things, limit));
    }
  }

  static void sameLength(String name, int length, String other, int otherLength) {
    if (length != otherLength) {
      throw new WrongFormException(
          "%s has a length of %s and %s of %s, but they must match. Blanks at the end do not count."
              .formatted(name, length, other, otherLength));
    }
  }

  /** The position in an array of something that counts from 1; -1 for the whole. */
  static int index(String name, long number, int count) {
    if (number < 0 || number > count) {
      throw new OutOfRangeException(
          "%s must be from 1 to %s, or 0 for all, but is %s.".formatted(name, count, number));
    }
    return (int) number - 1;
  }

  static void state(long[] state, int nodes) {
    sameLength("state", state.length, "service_times", nodes);
    for (int i = 0; i < nodes; i++) {
      Domain.COUNT.check(item(i, "state"), (double) state[i]);
    }
  }

  static double finite(double result) {
    if (!Double.isFinite(result)) {
      throw new OutOfRangeException("The result is too large for a number to hold.");
    }
    return result;
  }

  /** A computed number for a message, without the noise in its last digits. */
  static String rounded(double number) {
    return Double.isFinite(number)
        ? Decimal.format(new BigDecimal(number).round(new MathContext(12)).doubleValue())
        : "more than a number can hold";
  }

  static NotOfferedException notOffered(Measure measure) {
    return new NotOfferedException("This network does not offer " + measure + ".");
  }

  static NotOfferedException notOfTheWhole(Measure measure) {
    return new NotOfferedException("Node 0, the whole network, does not offer " + measure + ".");
  }
}
