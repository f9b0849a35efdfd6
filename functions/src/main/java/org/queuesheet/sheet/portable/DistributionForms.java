package org.queuesheet.sheet.portable;

import static org.queuesheet.sheet.portable.Steps.NO_ANSWER;
import static org.queuesheet.sheet.portable.Steps.OUT_OF_RANGE;
import static org.queuesheet.sheet.portable.Terms.oneMinusExp;

/** The portable forms of the distributions of the times in a queue, for exponential service. */
public final class DistributionForms {
  /**
   * The chance that a delayed customer is still there after x service times, though the service
   * alone would be over. The quotient tends to x as one server comes to be spare.
   */
  private static final String OVERRUN =
      "EXP(-MIN(1,spare)*x)*IF(spare=1,x," + oneMinusExp("ABS(spare-1)*x") + "/ABS(spare-1))";

  private DistributionForms() {}

  public static String waitPercentile(Steps steps) {
    queue(exponential(steps), "0").when("p=1", NO_ANSWER);
    Terms.requireDistinctFromOne(steps, "p").when("p<=prompt", "0");
    // The logarithm of 1 + x, which keeps its digits for a small x.
    steps.let("beyond", "IF(p<0.5,p-prompt,delayed-(1-p))/(1-p)");
    return "IF(beyond<1,2*ATANH(MAX(0,beyond)/(2+beyond)),LN(1+beyond))*service_time/spare";
  }

  public static String waitProbability(Steps steps) {
    queue(exponential(steps), "1");
    return "prompt+delayed*" + oneMinusExp("spare*at/service_time");
  }

  public static String waitDeviation(Steps steps) {
    queue(exponential(steps), "0");
    return "SQRT(delayed*(2-delayed))*service_time/spare";
  }

  public static String residencePercentile(Steps steps) {
    exponential(steps).when("AND(arrival_rate=0,service_time=0)", "0").when("p=1", NO_ANSWER);
    Terms.requireDistinctFromOne(steps, "p").when("AND(p>0,p<1E-6)", OUT_OF_RANGE);
    queue(steps, "-LN(1-p)*service_time")
        .when("p=0", "0")
        .root("time", "p/2", "(1-p)*" + oneMinusExp("x") + "-p*EXP(-x)-delayed*" + OVERRUN);
    return "time*service_time";
  }

  public static String residenceProbability(Steps steps) {
    exponential(steps).when("AND(arrival_rate=0,service_time=0)", "1");
    queue(steps, oneMinusExp("at/service_time")).let("x", "at/service_time");
    return oneMinusExp("x") + "-delayed*" + OVERRUN;
  }

  public static String residenceDeviation(Steps steps) {
    queue(exponential(steps), "service_time");
    return "SQRT(1+delayed*(2-delayed)/spare/spare)*service_time";
  }

  private static Steps queue(Steps steps, String idle) {
    steps.alias("servers", steps.has("servers") ? "MAX(1,servers)" : "1");
    return QueueForms.delayed(steps.when("arrival_rate=0", idle));
  }

  private static Steps exponential(Steps steps) {
    return steps.has("service_sd") ? steps.when("service_sd<>service_time", OUT_OF_RANGE) : steps;
  }
}
