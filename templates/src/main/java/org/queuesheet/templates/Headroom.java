package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.value;

import org.queuesheet.templates.kit.Bisection;
import org.queuesheet.templates.kit.Bisection.Problem;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;

/** The most requests and the fewest servers at which server-capacity meets both its targets. */
final class Headroom {
  static final int MOST_SERVERS = 1_000_000;

  private static final String LOAD = "arrival_rate*service_time";

  private final Report page;
  private final Checks checks;
  private final String isReachable;
  private final String isCapped;
  private final String mostUtilisation;
  private final String fewestServers;

  Headroom(Book book, Report page, Checks checks) {
    this.page = page;
    this.checks = checks;
    isReachable =
        page.working(
            "Met with no waiting",
            "IF(%s,EXP(-target_time/service_time)<1-target_share,FALSE)"
                .formatted(checks.passed()));
    String atCap =
        page.working(
            "In time at the cap", inTime("max_utilisation*servers/service_time", "servers"));
    isCapped = page.working("The cap binds", atCap + ">=target_share");
    String searched =
        Bisection.continuous(
                book.table("LoadSearch", "The most utilisation within the target"),
                40,
                new Problem(
                    "0",
                    "N(max_utilisation)",
                    inTime("[Tried]*servers/service_time", "servers"),
                    "[Measure]>=target_share"))
            .low();
    mostUtilisation = "IF(%s,max_utilisation,%s)".formatted(isCapped, searched);
    String tooFew =
        page.working(
            "Most servers over the cap",
            "IF(%s,ROUNDUP(%s/max_utilisation*(1-1E-12),0)-1,0)".formatted(isReachable, LOAD));
    // With so many to spare, the share that waits is lost in rounding.
    String plenty = "IF(%s,%s+INT(10*SQRT(%s))+40,0)".formatted(isReachable, tooFew, LOAD);
    fewestServers =
        Bisection.whole(
                book.table("ServerSearch", "The fewest servers within the target"),
                14,
                new Problem(
                    tooFew, plenty, inTime("arrival_rate", "[Tried]"), "[Measure]<target_share"))
            .high();
  }

  private String inTime(String rate, String servers) {
    return "IF(%s,QS.PROB_TR(target_time,%s,service_time,%s),0)"
        .formatted(isReachable, rate, servers);
  }

  void answers() {
    page.answer(
        "headroom",
        "Room to grow",
        "before a target breaks",
        Format.PERCENT,
        "max_arrival_rate/arrival_rate-1");
    page.answer(
        "servers_needed",
        "Servers needed",
        "at today's load",
        Format.WHOLE,
        checks.guard("IF(%s,%s,\"none will do\")".formatted(isReachable, fewestServers)));
  }

  void outputs() {
    page.output(
        "max_arrival_rate",
        "Most requests on target",
        Format.FINE,
        "a second",
        checks.guard(mostUtilisation + "*servers/service_time"));
    page.output(
        "months_left",
        "Time until that is reached",
        Format.TENTHS,
        "months",
        "IF(headroom<-1E-9,0,IF(monthly_growth=0,\"no"
            + " limit\",MAX(0,LN(1+headroom))/LN(1+monthly_growth)))");
    page.nameOutput(
        "first_limit",
        "The first target to break",
        checks.guard("IF(%s,\"utilisation\",\"response time\")".formatted(isCapped)));
  }

  String unreachable() {
    return sayIf(
        "NOT(" + isReachable + ")",
        "No number of servers meets the target: service alone is too slow for it.");
  }

  String inWords() {
    return "IF(%s,\"The target for %s %s at a utilisation of %s%%.\",\"The target for response time breaks at any load.\")"
        .formatted(
            "max_arrival_rate>0",
            value("first_limit"),
            value("IF(headroom<-1E-9,\"is already broken. It broke\",\"will break\")"),
            value("ROUND(100*utilisation*(1+headroom),1)"));
  }
}
