package org.queuesheet.sheet.portable;

import static org.queuesheet.sheet.portable.Steps.NO_ANSWER;
import static org.queuesheet.sheet.portable.Steps.OUT_OF_RANGE;
import static org.queuesheet.sheet.portable.Terms.oneMinusExp;

/** The portable forms of the everyday queues' means, and of the laws that all queues obey. */
public final class QueueForms {
  private static final String LOAD = "arrival_rate*service_time";

  private QueueForms() {}

  /** Defines the mean wait and the throughput, and where room is limited the share blocked. */
  @FunctionalInterface
  public interface Model {
    /** With no arrivals the result is {@code idle}. */
    void write(Steps steps, String idle);
  }

  /** A measure by its suffix, such as TW. */
  public static PortableForm mean(Model model, String measure) {
    return steps -> {
      model.write(steps, measure.equals("TR") ? "service_time" : "0");
      return switch (measure) {
        case "L" -> "throughput*(wait+service_time)";
        case "LQ" -> "throughput*wait";
        case "TR" -> "wait+service_time";
        case "TW" -> "wait";
        case "PBLOCK" -> "blocked";
        default -> throw new IllegalArgumentException(measure);
      };
    };
  }

  public static void mm1(Steps steps, String idle) {
    oneServer(steps, idle, "service_time");
  }

  public static void md1(Steps steps, String idle) {
    oneServer(steps, idle, "service_time/2");
  }

  public static void mg1(Steps steps, String idle) {
    oneServer(steps, idle, "(service_time+service_sd/service_time*service_sd)/2");
  }

  private static void oneServer(Steps steps, String idle, String meanResidual) {
    Terms.requireSpare(Terms.requireLoad(steps.when("arrival_rate=0", idle), LOAD), "1")
        .alias("wait", "load/(1-load)*" + meanResidual)
        .alias("throughput", "arrival_rate");
  }

  public static void mmn(Steps steps, String idle) {
    delayed(steps.when("arrival_rate=0", idle))
        .alias("wait", "delayed*service_time/spare")
        .alias("throughput", "arrival_rate");
  }

  public static void ggn(Steps steps, String idle) {
    mmn(steps, idle);
    steps.alias("wait", "wait*(arrival_cv*arrival_cv+service_cv*service_cv)/2");
  }

  /** Defines the spare servers, and the shares of arrivals that are delayed and are prompt. */
  static Steps delayed(Steps steps) {
    return Terms.requireSpare(Terms.requireLoad(steps, LOAD), "servers")
        .when("load>" + Terms.MOST_ERLANGS, OUT_OF_RANGE)
        .let("spare", "servers-load")
        .let("overflow", Terms.steadyOverflow("servers", "load"))
        .alias("delayed", "overflow/(overflow+spare)")
        .alias("prompt", "spare/(overflow+spare)");
  }

  public static void mm1k(Steps steps, String idle) {
    mmnk(steps.alias("servers", "1"), idle);
  }

  /**
   * The states with every server busy are geometric. Their weights are taken from the heavier end,
   * at which they start from {@code overflow}, so that nothing overflows at any load.
   */
  public static void mmnk(Steps steps, String idle) {
    steps.when("AND(capacity<servers,arrival_rate+capacity>0)", NO_ANSWER);
    Terms.requireLoad(steps.when("arrival_rate=0", idle), LOAD)
        .when("servers=0", NO_ANSWER)
        .let("decay", "ABS(LN(load/servers))")
        .let("room", "capacity-servers")
        .when(
            "OR(MIN(servers,load)>" + Terms.MOST_ERLANGS + ",AND(room>1E6,decay<1E-4))",
            OUT_OF_RANGE)
        .let("overflow", Terms.overflow("servers", "load"))
        .let("far", "EXP(-room*decay)")
        .let(
            "run",
            "IF(decay=0,room," + oneMinusExp("room*decay") + "/" + oneMinusExp("decay") + ")")
        .let("full", "overflow*IF(load>servers,1,far)")
        .let("open", "IF(load>servers,servers*far+overflow*run*EXP(-decay),servers+overflow*run)")
        .let(
            "depth",
            "IF((room+1)*decay<0.001,room/2-decay*room*(room+2)/12,"
                + reciprocalGrowth("decay")
                + "-(room+1)*"
                + reciprocalGrowth("(room+1)*decay")
                + ")")
        .alias("blocked", "full/(full+open)")
        .alias("throughput", "arrival_rate*(open/(full+open))")
        .alias("wait", "overflow*(run+far)/open*IF(load>servers,room-depth,depth)/arrival_rate");
  }

  /** 1 / (e^x - 1). */
  private static String reciprocalGrowth(String x) {
    return Steps.with("EXP(-x)/", "x", x) + oneMinusExp(x);
  }

  public static String utilization(Steps steps) {
    Terms.requireLoad(steps.when("arrival_rate=0", "0"), LOAD);
    return steps.has("servers") ? "load/MAX(1,servers)" : "load";
  }

  public static String littleItems(Steps steps) {
    return "rate*time";
  }

  /** The items over the argument of that name. */
  public static PortableForm littleQuotient(String divisor) {
    return steps -> {
      steps.when("items=0", "0").when(divisor + "=0", NO_ANSWER);
      return "items/" + divisor;
    };
  }
}
