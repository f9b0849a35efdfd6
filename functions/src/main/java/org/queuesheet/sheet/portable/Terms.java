package org.queuesheet.sheet.portable;

import static org.queuesheet.sheet.portable.Steps.with;

import java.util.Map;

/** The expressions that several portable forms are made of. */
final class Terms {
  /** Calc's POISSON loses a digit with each tenfold load; here it still has ten. */
  static final String MOST_ERLANGS = "20000";

  private static final String POISSON_RATIO = "IF(s>2*a+1000,0,POISSON(s,a,0)/POISSON(s,a,1))";

  /** POISSON underflows some 37 deviations out. From 30, three terms of a fraction are enough. */
  private static final String ERLANG_B =
      "IF(a>s+30*SQRT(s)+30,(a-s+s/(a-s+2+2*(s-1)/(a-s+4+3*(s-2)/(a-s+6))))/a,"
          + POISSON_RATIO
          + ")";

  private Terms() {}

  /** Erlang B, for a load over 0. */
  static String blocking(String servers, String load) {
    return with(ERLANG_B, Map.of("s", servers, "a", load));
  }

  /**
   * The load that overflows to the last of 1 or more servers. Over the servers it is the odds of
   * Erlang B, and over the spare servers those of Erlang C, so both come with their complements.
   */
  static String overflow(String servers, String load) {
    return timesLoad(ERLANG_B, servers, load);
  }

  /** The same, more briefly, for a load under the servers. */
  static String steadyOverflow(String servers, String load) {
    return timesLoad(POISSON_RATIO, servers, load);
  }

  private static String timesLoad(String blocking, String servers, String load) {
    return with("a*" + blocking, Map.of("s", with("n-1", "n", servers), "a", load));
  }

  /** 1 - e^-x with all its digits, which no shared function gives. */
  static String oneMinusExp(String x) {
    return with("(2*TANH(x/2)/(1+TANH(x/2)))", "x", x);
  }

  /** Rounds up, but forgives 1e-9 and the given relative noise. */
  static String roundedUp(String x, String noise) {
    return with(
        "IF(ABS(x-ROUND(x,0))<=MAX(1E-9,noise*x),ROUND(x,0),INT(x)+1)",
        Map.of("x", x, "noise", noise));
  }

  /** The factor by which a tie with a target under 1 may be missed through rounding. */
  static String tieAllowance(String target) {
    return with("(1+1E-13+1E-14*load+MIN(1E-9,6E-17/(1-p)))", "p", target);
  }

  /** Refuses a share so near 1 that how a host rounds it decides the result. */
  static Steps requireDistinctFromOne(Steps steps, String share) {
    return steps.when(with("AND(p<1,p>1-1E-7)", "p", share), Steps.OUT_OF_RANGE);
  }

  /** Refuses what the functions refuse of a load that should be over 0. */
  static Steps requireLoad(Steps steps, String load) {
    return steps.let("load", load).when("load<1E-300", Steps.NO_ANSWER);
  }

  /** Refuses a load with no steady state, and one so near it that rounding decides the wait. */
  static Steps requireSpare(Steps steps, String servers) {
    return steps.when(
        with("load>n*(1-1E-7)", "n", servers),
        with("IF(load>=n*(1-1E-15),#NUM!,#N/A)", "n", servers));
  }
}
