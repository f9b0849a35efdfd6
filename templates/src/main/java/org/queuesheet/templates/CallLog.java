package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Checks;
import org.queuesheet.templates.kit.Checks.Check;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;

/**
 * The rows of a raw log, in any order, and what each counts for.
 *
 * <p>Moment is the arrival in whole seconds, or -1 in a row that is not counted. Wait and Service
 * are empty where the row has none.
 */
final class CallLog {
  private final Report page;
  private final String servedWords;
  private final String abandonedWords;
  private final String hasDates;
  private final String hasTimes;
  private final String first;
  private final String last;

  CallLog(Report page) {
    this.page = page;
    page.input("served_outcomes", "Outcomes that mean served", "agent, answered, served");
    page.input("abandoned_outcomes", "Outcomes that mean gave up", "hang, abandoned, abandon");
    page.input("short_abandon", "Leave out hang-ups under", 0, "seconds", Rule.NON_NEGATIVE);
    servedWords = page.working("Words for served", betweenCommas("served_outcomes"));
    abandonedWords = page.working("Words for gave up", betweenCommas("abandoned_outcomes"));
    hasDates = page.working("Has dates", "COUNT({Date})>0");
    hasTimes = page.working("Has times", "COUNT({Time})>0");
    first =
        page.working(
            "First moment", "IF(SUM({Counted})=0,0,SMALL({Moment},COUNTIF({Counted},0)+1))");
    last = page.working("Last moment", "MAX({Moment})");
  }

  String first() {
    return first;
  }

  String last() {
    return last;
  }

  Checks checks() {
    return new Checks(
        page,
        new Check(
            "IF(%s,FALSE,SUMPRODUCT(MOD({Moment},86400)*{Counted})=0)".formatted(hasTimes),
            "No row has a time of day."),
        new Check("SUM({Counted})=0", "No row is left to count."),
        new Check(
            "SUMPRODUCT({Served},{Gave up})>0",
            "An outcome is in both served_outcomes and abandoned_outcomes."));
  }

  /** Sentences on the rows that count for less than a reader might think. */
  String doubts() {
    String other = page.working("Other outcomes", "SUM({Counted})-SUM({Served})-SUM({Gave up})");
    String example = "INDEX({Outcome},MATCH(\"other outcome\",{Note},0))";
    String atOnce = page.working("Gave up at once", "COUNTIFS({Timed abandon},1,{Wait or 0},0)");
    return String.join(
        "&",
        sayIf(
            "AND(NOT(%s),MAX({Moment})<86400)".formatted(hasDates),
            "The log has no dates, and is taken as one day."),
        sayRows("no date or time", "Rows left out for want of a date or time"),
        sayIf(
            other + ">0",
            "Rows with another outcome, such as '%s', which count only as arrivals and waits: %s."
                .formatted(value("LEFT(" + example + ",20)"), value(other))),
        sayCount(
            "SUM({Served})-COUNT({Service})", "Served calls with a blank or negative service time"),
        sayCount(
            "SUM({Counted})-COUNT({Wait})",
            "Rows with a blank or negative wait, left out of waits and patience"),
        sayIf(
            atOnce + ">0.05*SUM({Timed abandon})",
            "Hang-ups with no wait, which shorten patience: %s. If they never queued, set short_abandon to 1."
                .formatted(value(atOnce))));
  }

  List<Column> columns() {
    return List.of(
        Column.input("Date", "", Format.DATE, 18).validated(Rule.DATE_OR_TIME),
        Column.input("Time", "of arrival", Format.CLOCK_SECONDS, 11).validated(Rule.DATE_OR_TIME),
        Column.input("Queue seconds", "seconds", Format.GENERAL, 16).validated(Rule.NON_NEGATIVE),
        Column.input("Outcome", "", Format.TEXT, 14),
        Column.input("Service seconds", "seconds", Format.GENERAL, 17).validated(Rule.NON_NEGATIVE),
        Column.computed("Note", "", Format.TEXT, 18, note()),
        Column.hidden("Moment", moment()),
        Column.hidden("Counted", "IF([Moment]<0,0,1)"),
        Column.hidden("Served", "IF(%s,[Counted],0)".formatted(isAmong(servedWords))),
        Column.hidden("Gave up", "IF(%s,[Counted],0)".formatted(isAmong(abandonedWords))),
        Column.hidden("Wait", amountIf("[Counted]", "[Queue seconds]")),
        Column.hidden("Service", amountIf("[Served]", "[Service seconds]")),
        Column.hidden("Wait or 0", "N([Wait])"),
        Column.hidden("Timed abandon", "IF(ISNUMBER([Wait]),[Gave up],0)"),
        Column.hidden("Hour of day", "IF([Moment]<0,-1,INT(MOD([Moment],86400)/3600))"),
        Column.hidden("Day", "INT([Moment]/86400)"));
  }

  /** Either column may hold both the date and the time. */
  private String moment() {
    String isPlaced =
        "AND(ISNUMBER([Date])=%s,ISNUMBER([Time])=%s,COUNT([Date],[Time])>0)"
            .formatted(hasDates, hasTimes);
    String isShort =
        "IF(ISNUMBER([Queue seconds]),AND([Queue seconds]>=0,[Queue seconds]<short_abandon,%s),FALSE)"
            .formatted(isAmong(abandonedWords));
    String seconds =
        "IF(ISNUMBER([Time]),IF([Time]>2,0,INT(N([Date])))*86400+INT(ROUND([Time]*86400,3)),INT(ROUND([Date]*86400,3)))";
    return "IF(%s,IF(%s,-1,MAX(-1,%s)),-1)".formatted(isPlaced, isShort, seconds);
  }

  private String note() {
    String isPlaced = "AND(ISNUMBER([Date])=%s,ISNUMBER([Time])=%s)".formatted(hasDates, hasTimes);
    return "IF([Counted]=0,IF(COUNTA([Date]:[Service seconds])=0,\"\",IF(%s,\"left out\",\"no date or time\")),"
            .formatted(isPlaced)
        + "IF([Served]+[Gave up]=0,\"other outcome\",IF([Wait]=\"\",\"no"
        + " wait\",IF(AND([Served]=1,[Service]=\"\"),\"no service time\",\"\"))))";
  }

  private static String sayRows(String note, String what) {
    return sayCount("COUNTIF({Note},\"" + note + "\")", what);
  }

  private static String sayCount(String count, String what) {
    return sayIf(count + ">0", what + ": " + value("(" + count + ")") + ".");
  }

  private static String amountIf(String flag, String cell) {
    return "IF(AND(%1$s=1,ISNUMBER(%2$s)),IF(%2$s<0,\"\",%2$s),\"\")".formatted(flag, cell);
  }

  private static String isAmong(String words) {
    return "AND([Outcome]<>\"\",ISNUMBER(FIND(%s,%s)))"
        .formatted(betweenCommas("[Outcome]"), words);
  }

  private static String betweenCommas(String text) {
    return "\",\"&LOWER(SUBSTITUTE(%s,\" \",\"\"))&\",\"".formatted(text);
  }
}
