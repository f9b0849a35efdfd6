package org.queuesheet.sheet.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The steps of a portable form. In their formulas a word in small letters names an earlier one. */
public final class Steps {
  /** What the function itself gives for a question with no answer. */
  static final String NO_ANSWER = "#NUM!";

  /** For arguments that the function takes, but its portable form does not. */
  static final String OUT_OF_RANGE = "#N/A";

  private static final Pattern NAME = Pattern.compile("[a-z][a-z_0-9]*+");
  private static final String ATOM = "(?:(?:'[^']*+')++!|\\w++!)?[\\w$.]++";
  private static final Pattern NEEDS_NO_BRACKETS =
      Pattern.compile(ATOM + "|N\\(\\+" + ATOM + "\\)");

  /** The last halving is of the factor e^(2^-22), from where a straight line is good to 1e-10. */
  private static final int FINEST_HALVING = -22;

  private static final int COARSEST_HALVING = 6;

  private final Set<String> given;
  private final List<Step> steps = new ArrayList<>();

  sealed interface Step {}

  /** With {@code isBrief} it is written out wherever it is used, and never gets a cell. */
  record Let(String name, String formula, boolean isBrief) implements Step {}

  record Exit(String condition, String result) implements Step {}

  Steps(Set<String> given) {
    this.given = given;
  }

  /** Whether an argument is in the call at all. One that is not is 0. */
  boolean has(String argument) {
    return given.contains(argument);
  }

  Steps let(String name, String formula) {
    steps.add(new Let(name, formula, false));
    return this;
  }

  Steps alias(String name, String formula) {
    steps.add(new Let(name, formula, true));
    return this;
  }

  /** Ends with this result if the condition holds; no later step is then calculated. */
  Steps when(String condition, String result) {
    steps.add(new Exit(condition, result));
    return this;
  }

  /** Refuses each of these optional arguments, unless it is 0. */
  Steps without(String... arguments) {
    Stream.of(arguments).filter(this::has).forEach(name -> when(name + ">0", OUT_OF_RANGE));
    return this;
  }

  /**
   * Finds the least whole number over {@code failing} for which {@code fails}, a condition on n, is
   * false. It looks at the next 2^{@code halvings} numbers.
   */
  Steps leastWhole(String name, String failing, int halvings, String fails) {
    let("start", failing).alias("best", "start");
    for (int stride = 1 << (halvings - 1); stride > 0; stride /= 2) {
      let("best", "best+IF(%s,%s,0)".formatted(with(fails, "n", "best+" + stride), stride));
    }
    return when("best-start=" + ((1 << halvings) - 1), OUT_OF_RANGE).alias(name, "best+1");
  }

  /**
   * Finds where {@code excess}, a rising function of x, crosses 0: over {@code low}, and under
   * e^128 times that.
   */
  Steps root(String name, String low, String excess) {
    let("best", low);
    String trial = "";
    for (int halving = COARSEST_HALVING; halving >= FINEST_HALVING; halving--) {
      trial = "best*EXP(2^" + halving + ")";
      let("best", "IF(%s<0,%s,best)".formatted(with(excess, "x", trial), trial));
    }
    return let("next", trial)
        .let("under", with(excess, "x", "best"))
        .let("over", with(excess, "x", "next"))
        // Rounding may leave the root just outside the last interval, but never far.
        .when("OR(over<=under,ABS(under)>2*(over-under))", OUT_OF_RANGE)
        .let(name, "best+(next-best)*(under/(under-over))");
  }

  List<Step> all() {
    return List.copyOf(steps);
  }

  /** A formula with something put in the place of one name. */
  static String with(String formula, String name, String value) {
    return with(formula, Map.of(name, value));
  }

  /** A formula with names replaced, all at once. Others stay. */
  static String with(String formula, Map<String, String> values) {
    return NAME.matcher(formula)
        .replaceAll(
            name -> {
              String value = values.getOrDefault(name.group(), name.group());
              boolean isBare =
                  isWholeArgument(formula, name) || NEEDS_NO_BRACKETS.matcher(value).matches();
              return Matcher.quoteReplacement(isBare ? value : "(" + value + ")");
            });
  }

  private static boolean isWholeArgument(String formula, MatchResult name) {
    return (name.start() == 0 || "(,".indexOf(formula.charAt(name.start() - 1)) >= 0)
        && (name.end() == formula.length() || "),".indexOf(formula.charAt(name.end())) >= 0);
  }
}
