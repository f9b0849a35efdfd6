package org.queuesheet.templates;

import java.util.List;
import org.queuesheet.templates.kit.Book;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Table;

/**
 * The servers, and the speed, with the least cost at a shared desk. Both are found by trying a
 * range, since with limited places the cost need not be convex.
 */
final class DeskOptima {
  static final int MOST_SERVERS = 150;

  private static final int POINTS = 21;
  private static final int ZOOMS = 4;

  /** The first speeds tried are 2 to the power of this, give or take 10, times the full load's. */
  private static final int CENTRE = 4;

  private final String servers;
  private final String minutes;
  private final String hasSpeed;

  DeskOptima(Book book, Report page, Desk shared) {
    Table crews = book.table("CrewSearch", "The cheapest number of servers");
    crews.compute(
        Column.join(
            List.of(Column.hidden("Tried", Table.POSITION)),
            leastCost(shared.withServers("[Tried]"))),
        MOST_SERVERS);
    crews.hide();
    servers = crews.last("Best");

    // Each round spreads its points between the neighbours of the best point so far.
    String minutesAt = "60*%s/%s/2^%%s".formatted(shared.servers(), shared.arrivals());
    String index = "(" + Table.POSITION + "-1)";
    Table speeds = book.table("SpeedSearch", "The cheapest speed of service");
    speeds.compute(
        Column.join(
            List.of(
                Column.hidden(
                    "Centre",
                    "IF(%1$s=0,%2$s,IF(MOD(%1$s,%3$s)=0,[^Best],[^Centre]))"
                        .formatted(index, CENTRE, POINTS)),
                Column.hidden(
                    "Tried",
                    "[Centre]+(MOD(%1$s,%2$s)-%3$s)/%3$s^INT(%1$s/%2$s)"
                        .formatted(index, POINTS, POINTS / 2)),
                Column.hidden(
                    "Minutes",
                    "IF(%s,%s,1)".formatted(shared.isUsable(), minutesAt.formatted("[Tried]")))),
            leastCost(shared.withMinutes("[Minutes]"))),
        POINTS * ZOOMS);
    speeds.hide();
    String power = speeds.last("Best");
    hasSpeed =
        page.working(
            "Some speed is best",
            "AND(%s,ABS(%s-%s)<%s)".formatted(shared.isUsable(), power, CENTRE, POINTS / 2));
    minutes =
        page.working("Best minutes", "IF(%s,%s,1)".formatted(hasSpeed, minutesAt.formatted(power)));
  }

  /** The column Best holds the Tried with the least cost so far. */
  private static List<Column> leastCost(Desk desk) {
    String isFirst = Table.POSITION + "=1";
    return List.of(
        Column.hidden("Its loss", desk.lost()),
        Column.hidden("Its wait", desk.waiting()),
        Column.hidden(
            "Its cost",
            "IF(%s,%s,1E+300)".formatted(desk.isStable(), desk.cost("[Its loss]", "[Its wait]"))),
        Column.hidden("Least", "MIN([Its cost],[^Least])"),
        Column.hidden(
            "Best", "IF(%s,[Tried],IF([Its cost]<[^Least],[Tried],[^Best]))".formatted(isFirst)));
  }

  String servers() {
    return servers;
  }

  String minutes() {
    return minutes;
  }

  /** False where the cost still falls at an end of the speeds tried. */
  String hasSpeed() {
    return hasSpeed;
  }
}
