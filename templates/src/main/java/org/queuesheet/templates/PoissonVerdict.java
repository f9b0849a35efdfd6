package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.dashUnless;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;

/**
 * Whether the arrivals of a {@link CallLog} are Poisson, at a rate that may change over the day.
 *
 * <p>The clock is cut into short stretches, and each into k slots of whole seconds. If arrivals are
 * Poisson at a steady rate within a stretch, then whatever that rate, a pair of them in one stretch
 * shares a slot with probability q = 1/k. Of P such pairs and T such triples, the pairs that share
 * a slot have mean Pq, variance Pq(1-q) and third cumulant Pq(1-q)(1-2q) + 6Tq^2(1-q). The p-value
 * is two-sided, by Wilson and Hilferty's cube root. Nothing needs the rows in order.
 */
final class PoissonVerdict {
  /** The mean number of others in a call's stretch that makes a stretch long enough. */
  private static final int COMPANY = 4;

  /** With fewer pairs expected in a slot, the p-value would be too rough. */
  private static final int ENOUGH_PAIRS = 10;

  private final Report page;
  private final Checks checks;
  private final String stretch;
  private final String slot;
  private final String isCoarse;
  private final String isTestable;
  private final String bunching;
  private final String pValue;

  PoissonVerdict(Report page, Checks checks) {
    this.page = page;
    this.checks = checks;
    String grain = page.working("Seconds that times are rounded to", "MIN({Grain})");
    String rate =
        page.working(
            "Calls a second, as a call finds it",
            "2*%s/MAX(1,SUM({Counted}))/900".formatted(pairs("{Quarter}")));
    // Each divides a quarter of an hour, where opening hours and shifts change.
    stretch =
        page.working(
            "Stretch, seconds",
            "IF(AND(15*%1$s>=%2$s,%3$s=1),15,IF(AND(60*%1$s>=%2$s,%3$s<=5),60,IF(300*%1$s>=%2$s,300,900)))"
                .formatted(rate, COMPANY, grain));
    slot =
        page.working(
            "Slot, seconds",
            "IF(%1$s=15,1,IF(%1$s=60,IF(MOD(5,%2$s)=0,5,12),IF(AND(%1$s=300,MOD(30,%2$s)=0),30,60)))"
                .formatted(stretch, grain));
    isCoarse = page.working("Times are too coarse", "MOD(%s,%s)<>0".formatted(slot, grain));
    String q = page.working("Chance of one slot", slot + "/" + stretch);
    String expected = page.working("Pairs expected", pairs("{Stretch}") + "*" + q);
    String found = page.working("Pairs found", pairs("{Slot}"));
    isTestable =
        page.working(
            "Enough pairs", "AND(NOT(%s),%s>=%s)".formatted(isCoarse, expected, ENOUGH_PAIRS));
    bunching = found + "/" + expected;
    String variance = page.working("Their variance", "MAX(1,%s*(1-%s))".formatted(expected, q));
    String skew =
        page.working(
            "Their skewness",
            "(%1$s*(1-2*%2$s)+6*%3$s*%2$s^2*(1-%2$s))/%1$s^1.5"
                .formatted(variance, q, triples("{Stretch}")));
    String z =
        page.working(
            "Normal score",
            "6/%1$s*(MAX(0,1+%1$s*(%2$s-%3$s)/SQRT(%4$s)/2)^(1/3)-1)+%1$s/6"
                .formatted(skew, found, expected, variance));
    pValue = "ROUND(2*NORMSDIST(-ABS(%s)),8)".formatted(z);
  }

  void answer() {
    page.answer(
        "is_poisson",
        "Poisson arrivals?",
        "\"yes\": the log does not deny it",
        Format.TEXT,
        checks.guard(
            "IF(%s,IF(p_poisson<significance,\"no\",\"yes\"),\"unknown\")".formatted(isTestable)));
  }

  void outputs() {
    page.output(
        "bunching",
        "Bunching of arrivals",
        Format.HUNDREDTHS,
        "1 if Poisson",
        checks.guard(dashUnless(isTestable, bunching)));
    page.output(
        "p_poisson",
        "p, Poisson arrivals",
        Format.THOUSANDTHS,
        "",
        checks.guard(dashUnless(isTestable, pValue)));
  }

  String inWords() {
    return "IF(is_poisson=\"yes\",\"Within stretches of %s seconds, arrivals are as if at random.\","
            .formatted(value(stretch))
        + "IF(is_poisson=\"no\",IF(ABS(bunching-1)<0.1,\"Arrivals are not quite at random, but"
        + " their bunching is within a tenth of Poisson's.\",IF(bunching>1,\"Arrivals come in"
        + " bunches, so waits will be longer than the formulas say.\",\"Arrivals are more even than"
        + " random ones, so waits will be shorter than the formulas say.\")),"
        + "IF(%s,\"The times of arrival are too coarse for a verdict on them.\",\"Too few arrivals lie close together for a verdict on them.\")))"
            .formatted(isCoarse);
  }

  /**
   * The hidden columns. A row that takes no part has a negative number of its own, so it pairs with
   * none. That goes for the first and last stretch too, which the log may cover only in part.
   */
  List<Column> columns(CallLog log) {
    String alone = "-ROW()";
    return List.of(
        Column.hidden("Grain", "IF([Moment]<0,900,GCD(MOD([Moment],900),900))"),
        Column.hidden("Quarter", "IF([Moment]<0,%s,INT([Moment]/900))".formatted(alone)),
        Column.hidden(
            "Stretch",
            "IF(OR(INT([Moment]/%1$s)<=INT(%2$s/%1$s),INT([Moment]/%1$s)=INT(%3$s/%1$s)),%4$s,INT([Moment]/%1$s))"
                .formatted(stretch, log.first(), log.last(), alone)),
        Column.hidden("Slot", "IF([Stretch]<0,[Stretch],INT([Moment]/%s))".formatted(slot)));
  }

  /** The number of pairs of rows that are equal in a column. */
  private static String pairs(String column) {
    return "(%s-ROWS(%s))/2".formatted(sumOfCounts(column, 2), column);
  }

  private static String triples(String column) {
    return "(%s-3*%s+2*ROWS(%s))/6"
        .formatted(sumOfCounts(column, 3), sumOfCounts(column, 2), column);
  }

  /**
   * Sums a power of each distinct value's count. Calc gives a count to any one of equal bins, and
   * to another in the next call, so two results of FREQUENCY must never be combined row by row.
   */
  private static String sumOfCounts(String column, int power) {
    return "SUMPRODUCT(FREQUENCY(%1$s,%1$s)^%2$s)".formatted(column, power);
  }
}
