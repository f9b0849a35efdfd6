package org.queuesheet.templates.kit;

import java.util.List;

/**
 * A search by halving, on a hidden sheet, for the point where a condition stops holding. The
 * condition is taken to hold at the low end and to fail at the high end: neither is tried.
 *
 * @param low the address of the greatest value found at which the condition holds
 * @param high the address of the least value found at which it fails
 */
public record Bisection(String low, String high) {
  /**
   * What to search.
   *
   * @param measure a formula of {@code [Tried]} that always gives a number
   * @param condition a formula of {@code [Measure]}
   */
  public record Problem(String low, String high, String measure, String condition) {}

  /** Among whole numbers, where the ends are at most 2 to the power of halvings apart. */
  public static Bisection whole(Table table, int halvings, Problem problem) {
    return layOut(table, halvings, problem, "INT(([Low]+[High])/2)");
  }

  public static Bisection continuous(Table table, int halvings, Problem problem) {
    return layOut(table, halvings, problem, "([Low]+[High])/2");
  }

  private static Bisection layOut(Table table, int halvings, Problem problem, String middle) {
    String end = "IF(" + Table.POSITION + "=1,%s,IF([^Holds],%s,%s))";
    table.compute(
        List.of(
            Column.hidden("Low", end.formatted(problem.low(), "[^Tried]", "[^Low]")),
            Column.hidden("High", end.formatted(problem.high(), "[^High]", "[^Tried]")),
            Column.hidden("Tried", middle),
            Column.hidden("Measure", "IF([Tried]=[Low],0,%s)".formatted(problem.measure())),
            Column.hidden("Holds", "IF([Tried]=[Low],TRUE,%s)".formatted(problem.condition()))),
        halvings + 1);
    table.hide();
    return new Bisection(table.last("Low"), table.last("High"));
  }
}
