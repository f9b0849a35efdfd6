package org.queuesheet.sheet.portable;

import static org.queuesheet.sheet.portable.Steps.NO_ANSWER;
import static org.queuesheet.sheet.portable.Steps.OUT_OF_RANGE;
import static org.queuesheet.sheet.portable.Steps.with;

/** The portable forms of the staffing functions, for Erlang C. */
public final class StaffForms {
  /** At the greatest load, 2^11 more agents make under 1e-30 of the calls wait. */
  private static final int HALVINGS = 11;

  private static final String DECAY = "(n-load)*answer_time/aht";

  private StaffForms() {}

  public static String serviceLevel(Steps steps) {
    wholeAgents(calls(steps, "1"));
    serviceLevelOf(steps, "low", "below");
    serviceLevelOf(steps, "high", "below+1");
    return "(1-part)*low+part*high";
  }

  /** Defines the service level of whole agents under a name, and their {@code overflow}. */
  private static void serviceLevelOf(Steps steps, String name, String agents) {
    steps
        .alias("n", agents)
        .let("overflow", "IF(n>load," + Terms.steadyOverflow("n", "load") + ",0)")
        .let(
            name,
            "IF(n>load,(n-load+overflow*" + Terms.oneMinusExp(DECAY) + ")/(n-load+overflow),0)");
  }

  public static String speedOfAnswer(Steps steps) {
    String wait = "overflow/(n-load+overflow)*aht/(n-load)";
    Terms.requireSpare(wholeAgents(calls(steps, "0")), "below")
        .alias("n", "below")
        .let("overflow", Terms.steadyOverflow("n", "load"))
        .alias("low", wait)
        .alias("n", "below+1")
        .let("overflow", Terms.steadyOverflow("n", "load"));
    return "(1-part)*low+part*" + wait;
  }

  public static String occupancy(Steps steps) {
    wholeAgents(calls(steps, "0"));
    return "(1-part)*" + busy("below") + "+part*" + busy("below+1");
  }

  private static String busy(String agents) {
    return with("load/MAX(load,n)", "n", agents);
  }

  /** Without a patience or a limit on lines, no call is lost in either way. */
  public static String lostShare(Steps steps) {
    calls(steps, "0");
    return "0";
  }

  public static String agents(Steps steps) {
    return underCap(onTarget(calls(steps, "0")), "MAX(fewest,capped)");
  }

  public static String fractionalAgents(Steps steps) {
    onTarget(Terms.requireDistinctFromOne(calls(steps, "0"), "target"));
    excessOf(steps, "before", "fewest-1");
    excessOf(steps, "after", "fewest");
    steps.let("agents", "IF(target=0,0,fewest-1+MIN(1,before/(before-after)))");
    String crossing =
        "(%1$s-max_occupancy)/(%1$s-%2$s)".formatted(busy("capped-1"), busy("capped"));
    return underCap(steps, "IF(capped=0,agents,MAX(agents,capped-1+MIN(1," + crossing + ")))");
  }

  /** The service level over its target, from both sides of each, so that none loses its digits. */
  private static void excessOf(Steps steps, String name, String agents) {
    serviceLevelOf(steps, "met", agents);
    String missed = "IF(n>load,overflow*EXP(-" + DECAY + ")/(n-load+overflow),1)";
    steps.let(name, "(1-target)*met-target*" + missed);
  }

  public static String agentsForSpeedOfAnswer(Steps steps) {
    calls(steps, "0")
        .when("asa=0", NO_ANSWER)
        .when("asa/aht<1E-25", OUT_OF_RANGE)
        .let("allowed", "asa/aht*" + Terms.tieAllowance("0"))
        .leastWhole(
            "fewest",
            "INT(load)",
            HALVINGS,
            Terms.steadyOverflow("n", "load") + "*(1-allowed*(n-load))>allowed*(n-load)^2");
    return underCap(steps, "MAX(fewest,capped)");
  }

  public static String headcount(Steps steps) {
    steps
        .alias("exact", "agents/(1-shrinkage)")
        .when("exact>2E9", NO_ANSWER)
        .alias("noise", "4.44E-16/(1-shrinkage)");
    return Terms.roundedUp("exact", "noise");
  }

  private static Steps calls(Steps steps, String withNone) {
    steps.without("patience", "lines").when("calls=0", withNone).when("interval=0", NO_ANSWER);
    return Terms.requireLoad(steps, "calls*aht/interval")
        .when("load>" + Terms.MOST_ERLANGS, OUT_OF_RANGE);
  }

  private static Steps wholeAgents(Steps steps) {
    return steps
        .let("below", "INT(agents+1E-9)")
        .let("part", "IF(agents-below>1E-9,agents-below,0)");
  }

  private static Steps onTarget(Steps steps) {
    return steps
        .when("target=1", NO_ANSWER)
        .let("allowed", "(1-target)*" + Terms.tieAllowance("target"))
        .leastWhole(
            "steady",
            "INT(load)",
            HALVINGS,
            Terms.steadyOverflow("n", "load") + "*(EXP(-" + DECAY + ")-allowed)>allowed*(n-load)")
        .let("fewest", "IF(target=0,0,steady)");
  }

  /** Defines the fewest agents that the cap on occupancy allows, 0 with none, for a result. */
  private static String underCap(Steps steps, String result) {
    if (steps.has("max_occupancy")) {
      String needed = Terms.roundedUp("load/max_occupancy", "1E-14");
      steps
          .let("capped", "IF(OR(max_occupancy=0,max_occupancy=1),0,MAX(1," + needed + "))")
          .when("capped>1E8", NO_ANSWER);
    } else {
      steps.alias("capped", "0");
    }
    return result;
  }
}
