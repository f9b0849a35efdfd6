package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.FULL;

/**
 * The formulas of one queue in service-desk: M/M/c, or M/M/c/K where its places are limited. Each
 * argument is a formula, and each result is a number even where the input is refused.
 *
 * @param arrivals an hour
 * @param minutes the mean service time
 * @param places to wait, or empty text for no limit
 */
record Desk(String isUsable, String arrivals, String minutes, String servers, String places) {
  Desk withServers(String count) {
    return new Desk(isUsable, arrivals, minutes, count, places);
  }

  Desk withMinutes(String time) {
    return new Desk(isUsable, arrivals, time, servers, places);
  }

  String isLimited() {
    return "ISNUMBER(" + places + ")";
  }

  String isStable() {
    return "IF(%s,OR(%s,%s<%s),FALSE)".formatted(isUsable, isLimited(), busy("0"), FULL);
  }

  /** The share of arrivals that find no place. */
  String lost() {
    return "IF(AND(%s,%s),QS.MMNK_PBLOCK(%s),0)".formatted(isUsable, isLimited(), limitedQueue());
  }

  /** The mean wait of those who stay, in minutes. */
  String waiting() {
    return "IF(%s,IF(%s,QS.MMNK_TW(%s),QS.MMN_TW(%s)),0)"
        .formatted(isStable(), isLimited(), limitedQueue(), queue());
  }

  /** The share that waits at most answer_minutes, where the places have no limit. */
  String inTime() {
    return "IF(AND(%s,NOT(%s)),QS.PROB_TW(answer_minutes,%s),0)"
        .formatted(isStable(), isLimited(), queue());
  }

  String busy(String lost) {
    return "%s*(1-%s)*%s/60/%s".formatted(arrivals, lost, minutes, servers);
  }

  /** A server's cost is in proportion to its speed. */
  String wages() {
    return "%s*hourly_cost*service_minutes/%s".formatted(servers, minutes);
  }

  String timeCost(String lost, String waiting) {
    return "time_cost*%s*(1-%s)*(%s+%s)/60".formatted(arrivals, lost, waiting, minutes);
  }

  String lostSales(String lost) {
    return "revenue*%s*%s".formatted(arrivals, lost);
  }

  /** The cost of an hour. Since it counts lost sales, the least cost is the most profit. */
  String cost(String lost, String waiting) {
    return String.join("+", wages(), timeCost(lost, waiting), lostSales(lost));
  }

  private String queue() {
    return "%s/60,%s,%s".formatted(arrivals, minutes, servers);
  }

  private String limitedQueue() {
    return "%s,%s+%s".formatted(queue(), servers, places);
  }
}
