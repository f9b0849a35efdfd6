package org.queuesheet.templates.kit;

import static org.queuesheet.templates.kit.Formulas.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What a template refuses. While any check fails, its outputs are #N/A and its warning gives the
 * first reason.
 */
public final class Checks {
  /** A condition that shows a fault, and the sentence that says what to mend. */
  public record Check(String failure, String sentence) {
    public static Check ofInput(String name, Rule rule) {
      return new Check(rule.isBrokenBy(name), name + " must be " + rule.wanted() + ".");
    }

    /** For a column that may not be blank. */
    public static Check required(String column, Rule rule) {
      String name = column.toLowerCase(Locale.ROOT).replace(' ', '_');
      return new Check(rule.isBrokenBy("[" + column + "]"), ofInput(name, rule).sentence());
    }

    public static Check optional(String column, Rule rule) {
      return required(column, rule).onlyIf("[" + column + "]<>\"\"");
    }

    /** For a table that holds only so many of something. */
    public static Check atMost(String count, int most, String things) {
      return new Check(
          count + ">" + most,
          "The table has %s %s, and this template holds %s.".formatted(value(count), things, most));
    }

    public Check onlyIf(String condition) {
      return new Check("IF(%s,%s,FALSE)".formatted(condition, failure), sentence);
    }
  }

  private final String reason;

  /** Checks the rule of each input that the page has so far, and then the further checks. */
  public Checks(Report page, Check... further) {
    List<Check> checks = new ArrayList<>();
    page.rules().forEach((name, rule) -> checks.add(Check.ofInput(name, rule)));
    checks.addAll(List.of(further));
    reason = page.working("Reason to refuse", firstFailure(checks));
  }

  /** The hidden columns Fault, with the sentence of a row's first failed check, and Has fault. */
  public static List<Column> faultColumns(String isInUse, Check... checks) {
    return List.of(
        Column.hidden("Fault", "IF(%s,%s,\"\")".formatted(isInUse, firstFailure(List.of(checks)))),
        Column.hidden("Has fault", "IF([Fault]=\"\",0,1)"));
  }

  /** Fails if any row has a Fault. Takes the column that names the rows. */
  public static Check rows(Report page, String names) {
    String row = page.working("First row with a fault", "IFERROR(MATCH(1,{Has fault},0),0)");
    String name = "INDEX({%s},%s)".formatted(names, row);
    return new Check(
        row + ">0",
        "Row %s of the table%s: %s"
            .formatted(
                value(row),
                value("IF(%1$s=\"\",\"\",\" (\"&%1$s&\")\")".formatted(name)),
                value("INDEX({Fault}," + row + ")")));
  }

  public String passed() {
    return reason + "=\"\"";
  }

  /** The formula's value, or #N/A while a check fails. */
  public String guard(String formula) {
    return "IF(%s,%s,NA())".formatted(passed(), formula);
  }

  /** The reason to refuse, or failing that the results of {@link Formulas#sayIf}. */
  public String warning(String... doubts) {
    return "IF(%s,%s,%s)".formatted(passed(), Formulas.sentences(doubts), reason);
  }

  private static String firstFailure(List<Check> checks) {
    StringBuilder formula = new StringBuilder();
    checks.forEach(
        check -> formula.append("IF(%s,\"%s\",".formatted(check.failure(), check.sentence())));
    return formula + "\"\"" + ")".repeat(checks.size());
  }
}
