package org.queuesheet.models.internal;

import java.util.function.IntPredicate;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Rounding;
import org.queuesheet.numerics.Search;

/** The values an argument may take. One rule gives the check, its message and the help. */
public enum Domain {
  NON_NEGATIVE("0 or more", Double.MAX_VALUE, false),
  SHARE("a share from 0 to 1, such as 0.8 or 80%", 1, false),
  SHARE_UNDER_ONE("a share from 0 to under 1, such as 0.3 or 30%", Math.nextDown(1.0), false),
  SERVERS("a whole number from 0 to 100 million", Domain.MOST_SERVERS, true),
  FRACTIONAL_SERVERS("from 0 to 100 million", Domain.MOST_SERVERS, false),
  COUNT("a whole number from 0 to 1e15", Domain.LARGEST_COUNT, true);

  /** Accuracy is tested up to here. */
  public static final int MOST_SERVERS = 100_000_000;

  /** A double holds every whole number up to here, and a sheet shows all its digits. */
  public static final long LARGEST_COUNT = 1_000_000_000_000_000L;

  private final String rule;
  private final double greatest;
  private final boolean whole;

  Domain(String rule, double greatest, boolean whole) {
    this.rule = rule;
    this.greatest = greatest;
    this.whole = whole;
  }

  /** The words that complete "it must be ...". */
  public String rule() {
    return rule;
  }

  /** Whether a value is in range as it stands. */
  public boolean holds(double value) {
    return value >= 0 && value <= greatest && (!whole || value == Math.rint(value));
  }

  /** Returns the value, as an exact whole number if it is a count, or throws. */
  public double check(String name, double value) {
    // Adding 0 turns -0 into 0, whose reciprocal has the right sign.
    double checked = whole ? Rounding.snap(value) : value + 0.0;
    if (holds(checked)) {
      return checked;
    }
    throw new OutOfRangeException(
        name + " must be " + rule + ", but is " + Decimal.format(value) + ".");
  }

  /** The fewest servers that meet a target, given a number that the answer cannot be under. */
  public static int fewestServers(double atLeast, IntPredicate meetsTarget) {
    return (int)
        Search.leastWhole((long) atLeast, MOST_SERVERS, servers -> meetsTarget.test((int) servers))
            .orElseThrow(
                () ->
                    new OutOfRangeException(
                        "The load needs more than the limit of 100 million servers."));
  }
}
