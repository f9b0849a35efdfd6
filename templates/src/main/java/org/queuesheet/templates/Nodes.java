package org.queuesheet.templates;

import org.queuesheet.templates.kit.Checks.Check;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Rule;

/** What the network templates share. */
final class Nodes {
  /** The most that the hidden workings of a network hold. */
  static final int MOST = 200;

  static final String IS_DELAY = "LOWER([Servers])=\"inf\"";
  static final String SERVERS = "IF([Servers]=\"\",1,VALUE([Servers]))";

  private Nodes() {}

  static Column nameColumn() {
    return Column.input("Node", "", Format.TEXT, 22);
  }

  static Column serversColumn() {
    return Column.input("Servers", "1 if blank", Format.COUNT_OR_WORD, 10).validated(Rule.SERVERS);
  }

  static Check atMost(String count) {
    return Check.atMost(count, MOST, "nodes");
  }

  /** The name of the first node with the most in a column, or "none" if that is 0. */
  static String busiest(String column) {
    return "IF(MAX(%1$s)>0,INDEX({Node},MATCH(MAX(%1$s),%1$s,0))&\"\",\"none\")".formatted(column);
  }
}
