package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.top;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Checks.Check;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;
import org.queuesheet.templates.kit.Table;

/**
 * Turns a table with a row for each route into the lists and the matrix of a network.
 *
 * <p>A node's figures are in its first row, its Home. Nodes are numbered in the order of those
 * rows. In the hidden columns from Listed rate on, row k stands for node k.
 */
final class Routes {
  private static final String IS_IN_USE = "COUNTA([Node]:[Share])>0";

  private final Report page;
  private final String nodes;

  Routes(Report page) {
    this.page = page;
    nodes = page.working("Nodes", "SUM({Is home})");
  }

  String nodes() {
    return nodes;
  }

  Checks checks() {
    return new Checks(
        page,
        Nodes.atMost(nodes),
        Checks.rows(page, "Node"),
        new Check("SUM({External})=0", "No node has an arrival_rate, so nobody comes in."));
  }

  static List<Column> inputColumns() {
    return List.of(
        Nodes.nameColumn(),
        Column.input("Arrival rate", "a second", Format.GENERAL, 13).validated(Rule.NON_NEGATIVE),
        Column.input("Service time", "seconds", Format.GENERAL, 14).validated(Rule.POSITIVE),
        Nodes.serversColumn(),
        Column.input("Next", "node", Format.TEXT, 22),
        Column.input("Share", "that goes there", Format.PERCENT, 13).validated(Rule.SHARE));
  }

  /** The visits in a second to a row's node. No node queues here, so overload has an answer too. */
  String flow() {
    return "QS.NETWORK_OPEN(\"X\",[Number],%s,%s,%s,%s)"
        .formatted(
            top("{Listed rate}", nodes),
            "INDEX({To 1},1):INDEX({To 1:To %s},%2$s,%2$s)".formatted(Nodes.MOST, nodes),
            top("{Unit time}", nodes),
            top("{No queue}", nodes));
  }

  List<Column> hiddenColumns() {
    return Column.join(
        List.of(
            Column.hidden("Position", Table.POSITION),
            Column.hidden("Key", key("[Node]")),
            Column.hidden("Home", "MATCH([Key],{Key},0)"),
            Column.hidden("Is home", "IF(AND(TRIM([Node])<>\"\",[Home]=[Position]),1,0)"),
            Column.hidden("Number", "IF([Is home]=1,SUM(INDEX({Is home},1):[Is home]),0)"),
            Column.hidden(
                "Target",
                "IF(TRIM([Next])=\"\",0,IFERROR(INDEX({Number},MATCH(%s,{Key},0)),-1))"
                    .formatted(key("[Next]"))),
            Column.hidden("Route", "INDEX({Number},[Home])*10000+[Target]"),
            Column.hidden("Routed", "IF([Target]>0,IF([Share]=\"\",1,N([Share])),0)"),
            Column.hidden("External", "[Is home]*N([Arrival rate])*N(load_factor)"),
            Column.hidden(
                "Listed rate",
                "IF([Position]>%s,0,INDEX({External},MATCH([Position],{Number},0)))"
                    .formatted(nodes)),
            Column.hidden("Unit time", "1"),
            Column.hidden("No queue", "\"inf\"")),
        faults(),
        IntStream.rangeClosed(1, Nodes.MOST).mapToObj(this::matrixColumn).toList());
  }

  private Column matrixColumn(int to) {
    return Column.hidden(
        "To " + to,
        "IF(MAX([Position],%1$s)>%2$s,0,SUMIF({Route},[Position]*10000+%1$s,{Routed}))"
            .formatted(to, nodes));
  }

  private static List<Column> faults() {
    String isHome = "[Is home]=1";
    return Checks.faultColumns(
        IS_IN_USE,
        new Check("TRIM([Node])=\"\"", "every row needs the name of its node."),
        Check.optional("Arrival rate", Rule.NON_NEGATIVE),
        Check.required("Service time", Rule.POSITIVE).onlyIf(isHome),
        Check.optional("Servers", Rule.SERVERS),
        new Check(
            "OR(%s,%s,%s)"
                .formatted(differs("Arrival rate"), differs("Service time"), differs("Servers")),
            "its figures differ from those in the node's first row. Leave them blank."),
        new Check(
            "[Target]<0",
            "next is '%s', but no row has that node. Those who leave need no route."
                .formatted(value("[Next]"))),
        Check.optional("Share", Rule.SHARE),
        new Check(
            "AND([Target]=0,N([Share])>0)",
            "it has a share, but no next node. Those who leave need no route."),
        new Check(
            "SUMIF({Home},[Home],{Routed})>1.000000001",
            "the shares of this node add up to over 100%. A blank share is 100%."));
  }

  private static String differs(String column) {
    return "AND([%1$s]<>\"\",[%1$s]&\"\"<>INDEX({%1$s},[Home])&\"\")".formatted(column);
  }

  /** A name as text that MATCH can take for neither a number nor a pattern. */
  private static String key(String name) {
    return "\"n\"&SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(LOWER(TRIM(%s)),\"~\",\"_tilde_\"),\"*\",\"_star_\"),\"?\",\"_query_\")"
        .formatted(name);
  }
}
