package org.queuesheet.models.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.law.Discrete;
import org.queuesheet.models.internal.law.GammaLaw;
import org.queuesheet.models.internal.law.Hyperexponential;
import org.queuesheet.models.internal.law.Law;
import org.queuesheet.models.internal.law.Lognormal;
import org.queuesheet.models.internal.law.Uniform;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Decimal;

/** The families that a user can name. Saved workbooks hold these names, so they never change. */
public enum Family {
  EXPONENTIAL("mean"),
  CONSTANT("mean"),
  ERLANG("mean", "stages"),
  GAMMA("mean", "deviation"),
  LOGNORMAL("mean", "deviation"),
  UNIFORM("low", "high"),
  HYPEREXPONENTIAL("probabilities", "means"),
  DISCRETE("probabilities", "values");

  /** So that the text fits a cell. */
  public static final int MOST_ITEMS = 500;

  private static final double WIDEST_CV = 1e6;
  private static final double SUM_NOISE = 1e-9;

  private final String first;
  private final String second;

  Family(String first) {
    this(first, "");
  }

  Family(String first, String second) {
    this.first = first;
    this.second = second;
  }

  public static Family named(String word) {
    return Stream.of(values())
        .filter(family -> family.word().equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new WrongFormException(
                    "family must be exponential, constant, erlang, gamma, lognormal, uniform,"
                        + " hyperexponential or discrete, but is "
                        + Quote.of(word)
                        + "."));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean takesLists() {
    return this == HYPEREXPONENTIAL || this == DISCRETE;
  }

  public boolean takesTwo() {
    return !second.isEmpty();
  }

  public WrongFormException wrongArguments() {
    return new WrongFormException(
        word() + " takes " + (takesTwo() ? first + " and " + second : "only a " + first) + ".");
  }

  /** Checks the parameters. A time that is always 0, as in a blank row, has no law. */
  public Optional<Law> law(double[] a, double[] b) {
    if (takesLists()) {
      return mixture(a, b);
    }
    double one = time(first, a[0]);
    double other = this == ERLANG ? stages(b[0]) : takesTwo() ? time(second, b[0]) : 0;
    if (this == UNIFORM) {
      return uniform(one, other);
    }
    if (this != ERLANG && other > WIDEST_CV * one) {
      throw new OutOfRangeException("deviation must be at most a million times the mean.");
    }
    return one == 0 ? Optional.empty() : Optional.of(withMean(one, other));
  }

  private Law withMean(double mean, double other) {
    Law gamma = Law.gamma(mean, other);
    return switch (this) {
      case EXPONENTIAL -> Law.exponential(mean);
      case ERLANG -> new GammaLaw(mean, other);
      case LOGNORMAL -> gamma.isConstant() ? gamma : new Lognormal(mean, Math.pow(other / mean, 2));
      default -> gamma;
    };
  }

  private static Optional<Law> uniform(double low, double high) {
    if (low > high) {
      throw new OutOfRangeException("high must not be under low.");
    }
    return high == 0
        ? Optional.empty()
        : Optional.of(low == high ? Law.constant(low) : new Uniform(low, high));
  }

  private Optional<Law> mixture(double[] probabilities, double[] times) {
    Weighted weighted = weighted(probabilities, second, times);
    Arrays.stream(times).forEach(time -> time("Each of " + second, time));
    if (this == HYPEREXPONENTIAL && weighted.value(0) == 0) {
      throw new OutOfRangeException("Each of means must be over 0.");
    }
    if (time("The mean", weighted.mean()) == 0) {
      return Optional.empty();
    }
    if (weighted.squaredCv() > WIDEST_CV * WIDEST_CV) {
      throw new OutOfRangeException("The deviation must be at most a million times the mean.");
    }
    return Optional.of(this == DISCRETE ? new Discrete(weighted) : new Hyperexponential(weighted));
  }

  /** Checks that each value has a probability, and that these add up. */
  public static Weighted weighted(double[] probabilities, String name, double[] values) {
    if (probabilities.length != values.length) {
      throw new WrongFormException(
          "probabilities lists %s and %s lists %s, but they must match."
              .formatted(probabilities.length, name, values.length));
    }
    if (values.length > MOST_ITEMS) {
      throw new OutOfRangeException(name + " is past the limit of 500 items.");
    }
    double total =
        Arrays.stream(probabilities).map(p -> Domain.SHARE.check("Each of probabilities", p)).sum();
    if (Math.abs(total - 1) > SUM_NOISE) {
      throw new OutOfRangeException(
          "probabilities must sum to 1, but sum to " + Decimal.format(total) + ".");
    }
    return new Weighted(probabilities, values);
  }

  private static double stages(double stages) {
    double whole = Domain.COUNT.check("stages", stages);
    if (whole == 0) {
      throw new OutOfRangeException("stages must be 1 or more.");
    }
    return whole;
  }

  /** Checks a time or a rate. Within these bounds its cube is still a number. */
  public static double time(String name, double value) {
    if (Domain.NON_NEGATIVE.check(name, value) != 0 && (value < 1e-100 || value > 1e100)) {
      throw new OutOfRangeException(
          name + " must be 0 or from 1e-100 to 1e100, but is " + Decimal.format(value) + ".");
    }
    return value + 0.0;
  }
}
