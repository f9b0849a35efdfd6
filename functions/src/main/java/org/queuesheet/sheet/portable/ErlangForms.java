package org.queuesheet.sheet.portable;

import static org.queuesheet.sheet.portable.Steps.NO_ANSWER;
import static org.queuesheet.sheet.portable.Steps.OUT_OF_RANGE;
import static org.queuesheet.sheet.portable.Terms.MOST_ERLANGS;

import java.util.Map;

/** The portable forms of the teletraffic formulas, for whole servers. */
public final class ErlangForms {
  /** At the greatest load, 2^13 more servers bring any share under 1e-300. */
  private static final int HALVINGS = 13;

  private static final String TOO_LARGE = "MIN(servers,load)>" + MOST_ERLANGS;

  private ErlangForms() {}

  public static String blocking(Steps steps) {
    wholeServers(steps.when("load=0", "0"));
    return Terms.blocking("servers", "load");
  }

  public static String carriedShare(Steps steps) {
    wholeServers(steps.when("load=0", "1")).when("servers=0", "0");
    return "servers/(servers+" + Terms.overflow("servers", "load") + ")";
  }

  public static String delay(Steps steps) {
    wholeServers(steps.when("load=0", "0").when("load>=servers", "1"))
        .let("overflow", Terms.steadyOverflow("servers", "load"));
    return "overflow/(servers-load+overflow)";
  }

  private static Steps wholeServers(Steps steps) {
    return steps.when("OR(servers<>ROUND(servers,0)," + TOO_LARGE + ")", OUT_OF_RANGE);
  }

  public static String serversForBlocking(Steps steps) {
    return fewest(steps, "blocking", "MAX(0,INT(load*(1-blocking))-1)", "n");
  }

  public static String serversForDelay(Steps steps) {
    return fewest(steps, "p_wait", "INT(load)", "(n-load)");
  }

  private static String fewest(Steps steps, String target, String failing, String against) {
    steps
        .alias("p", target)
        .when("OR(load=0,p=1)", "0")
        .when("p=0", NO_ANSWER)
        .when("OR(p<1E-250,load>" + MOST_ERLANGS + ")", OUT_OF_RANGE)
        .let("odds", "p/(1-p)*" + Terms.tieAllowance("p"))
        .leastWhole("fewest", failing, HALVINGS, Terms.overflow("n", "load") + ">odds*" + against);
    return "fewest";
  }

  public static String loadForBlocking(Steps steps) {
    return greatestLoad(steps, "blocking", "servers");
  }

  public static String loadForDelay(Steps steps) {
    return greatestLoad(steps, "p_wait", "(servers-x)");
  }

  private static String greatestLoad(Steps steps, String target, String against) {
    Terms.requireDistinctFromOne(steps, target)
        .alias("p", target)
        .when("OR(servers=0,p=0)", "0")
        .when("OR(p<1E-40,servers>" + MOST_ERLANGS + ")", OUT_OF_RANGE)
        .root("load", "p/2", Terms.overflow("servers", "x") + "*(1-p)-p*" + against);
    return "load";
  }

  /** The root is the total load, of which the first attempts are what does not try again. */
  public static String blockingWithRetries(Steps steps) {
    String carried = "servers/(servers+" + Terms.overflow("servers", "x") + ")";
    steps
        .when("load=0", "0")
        .when("AND(retry=1,load>=servers)", NO_ANSWER)
        .when("servers=0", "1")
        // Where nearly all retry and the servers are full, the total hardly moves the balance.
        .when("OR(" + TOO_LARGE + ",AND(retry>0.999,ABS(load/servers-1)<0.002))", OUT_OF_RANGE)
        .root("total", "load/2", "x*(1-retry+retry*" + carried + ")-load");
    return Terms.blocking("servers", "total");
  }

  /** The root is the blocking that, if assumed, gives itself. */
  public static String engset(Steps steps) {
    steps
        .when("load=0", "0")
        .when("servers>=sources", "IF(load>=sources,#NUM!,0)")
        .when("servers=0", "1");
    fewSources(steps)
        .let("least", "MAX(1E-20,1-servers/load)")
        .let("most", congestion("servers", "least"))
        .when("most<=least*(1+1E-10)", "most")
        .root("blocking", "least", "x-" + congestion("servers", "x"));
    return "blocking";
  }

  public static String engsetServers(Steps steps) {
    steps.when("load=0", "0").when("blocking=1", "IF(sources=0,#NUM!,0)");
    fewSources(steps.when("blocking=0", "IF(load>=sources,#NUM!,sources)"))
        .when("load*(1-blocking)>=sources", NO_ANSWER)
        .when("blocking<1E-250", OUT_OF_RANGE)
        .let("allowed", "blocking*" + Terms.tieAllowance("blocking"))
        .leastWhole(
            "fewest",
            "MAX(0,INT(load*(1-blocking))-1)",
            HALVINGS,
            "IF(n>=sources,0," + congestion("n", "blocking") + ")>allowed");
    return "IF(AND(fewest>=sources,load>=sources),#NUM!,fewest)";
  }

  private static Steps fewSources(Steps steps) {
    return steps.when("OR(sources>100000,load>" + MOST_ERLANGS + ")", OUT_OF_RANGE);
  }

  /**
   * In deep overload the binomial terms underflow, and the form gives up. For a share near 1,
   * Calc's cumulative BINOMDIST subtracts from 1 and leaves only noise of a thin tail; BETADIST
   * does not.
   */
  private static String congestion(String servers, String assumed) {
    String share = Steps.with("load/(sources+load*b)", "b", assumed);
    String atMost = "IF(p>0.5,BETADIST(1-p,sources-1-s,s+1),BINOMDIST(s,sources-1,p,1))";
    return Steps.with(
        "IF(BINOMDIST(s,sources-1,p,0)<1E-280,IF(s>sources*p,0,#N/A),"
            + "BINOMDIST(s,sources-1,p,0)/IF(s=sources-1,1,"
            + atMost
            + "))",
        Map.of("s", servers, "p", share));
  }

  public static String molina(Steps steps) {
    steps.when("servers=0", "1").when("load=0", "0").when(TOO_LARGE, OUT_OF_RANGE);
    return "GAMMADIST(load,servers,1,1)";
  }
}
