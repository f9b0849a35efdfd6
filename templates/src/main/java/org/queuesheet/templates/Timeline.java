package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.dayAndMonth;
import static org.queuesheet.templates.kit.Formulas.fullDate;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.ComboChart;
import org.queuesheet.templates.kit.ComboChart.Axis;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;

/**
 * When each row of a table of intervals happens, and the checks on that.
 *
 * <p>Its hidden column Moment is the date and start in whole seconds, which compare exactly, or -1
 * in a row that was cleared. Previous is the Moment of the row above. New date is 1 in the first
 * row of each date, wherever that stands.
 */
final class Timeline {
  static final String SAME_DATE_AS_ABOVE = "INT([Previous]/86400)=[Date number]";

  private final String offered;
  private final String dates;
  private final String backwardSteps;
  private final String shortestStep;

  /** Takes the name of the column of calls or chats. */
  Timeline(Report page, String offered) {
    this.offered = offered;
    dates = page.working("Dates", "SUM({New date})");
    backwardSteps =
        page.working("Backward steps", "SUMPRODUCT(({Moment}>=0)*({Moment}<={Previous}))");
    shortestStep =
        page.working(
            "Shortest step",
            "IF(COUNTIF({Step},\">0\")=0,interval,SMALL({Step},COUNTIF({Step},\"<=0\")+1))");
    page.subtitle(period());
  }

  /** The sample's rows for its first date, which are those that the template holds. */
  static List<List<String>> firstDay(List<List<String>> sample) {
    return sample.stream().filter(row -> row.get(0).equals(sample.get(0).get(0))).toList();
  }

  static ComboChart chart(
      String title, ComboChart.Series bars, String lineTitle, ComboChart.Series... lines) {
    return new ComboChart(
        title,
        "Label",
        "Start of interval",
        List.of(Axis.bars(bars.title(), bars), Axis.lines(lineTitle, lines)));
  }

  static List<Column> inputColumns() {
    return List.of(
        Column.input("Date", "", Format.DATE, 18).validated(Rule.DATE_OR_TIME),
        Column.input("Start", "", Format.CLOCK, 7).validated(Rule.DATE_OR_TIME));
  }

  List<Column> hiddenColumns() {
    return List.of(
        Column.hidden("Position", "ROW([Date])-ROW(INDEX({Date},1))+1"),
        Column.hidden(
            "Moment",
            "IF(COUNT([Date],[Start],[%s])=0,-1,".formatted(offered)
                + "ROUND(IF(ISBLANK([Start]),[Date],INT([Date])+[Start])*86400,0))"),
        // A plain reference to the row above would go astray when rows are inserted or deleted.
        Column.hidden("Previous", "IF([Position]=1,-1,INDEX({Moment},[Position]-1))"),
        Column.hidden("Date number", "INT([Moment]/86400)"),
        Column.hidden(
            "Step",
            "IF(AND([Moment]>=0,[Previous]>=0,OR(ISNUMBER([Start]),%s)),ABS([Moment]-[Previous]),0)"
                .formatted(SAME_DATE_AS_ABOVE)),
        Column.hidden(
            "New date",
            "IF(OR([Moment]<0,%s),0,IF(MATCH([Date number],{Date number},0)=[Position],1,0))"
                .formatted(SAME_DATE_AS_ABOVE)),
        // Rows in order cannot repeat, and are spared a search that is slow in a long table.
        Column.hidden(
            "Repeat",
            "IF(OR([Moment]<0,%s=0),0,IF(MATCH([Moment],{Moment},0)=[Position],0,1))"
                .formatted(backwardSteps)),
        Column.hidden(
            "Label",
            "IF([Moment]<0,\"\",IF(AND(%s>1,[Date number]>0),%s&\" \",\"\")"
                    .formatted(dates, dayAndMonth("[Date number]"))
                + "&INT(MOD([Moment],86400)/3600)&\":\"&RIGHT(100+INT(MOD([Moment],3600)/60),2))"));
  }

  String wrongInterval() {
    return sayIf(
        shortestStep + "<>interval",
        "Check the interval: it is %s seconds, but the rows start %s seconds apart."
            .formatted(value("interval"), value(shortestStep)));
  }

  String missingDates() {
    return sayIf(
        "AND(COUNT({Date})>0,COUNT({Date})<COUNTIF({Moment},\">=0\"))", "Some rows have no date.");
  }

  /** For a plan that needs no start times, but is doubtful if those that it has are repeated. */
  String repeatedStarts() {
    return sayIf(
        "AND(COUNT({Start})>0,SUM({Repeat})>0)",
        "More than one row starts at %s, and each is staffed apart."
            .formatted(value(labelOfFirst("{Repeat}"))));
  }

  /** When the first row starts that has a 1 in the column. */
  static String labelOfFirst(String column) {
    return "INDEX({Label},MATCH(1," + column + ",0))";
  }

  private static String period() {
    String first = "MIN({Date})";
    String last = "MAX({Date})";
    return "IF(COUNT({Date})=0,\"\",IF(INT(%s)=INT(%s),\"\",%s&\" to \")&%s)"
        .formatted(first, last, fullDate(first), fullDate(last));
  }
}
