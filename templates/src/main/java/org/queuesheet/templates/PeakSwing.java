package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.DASH;

import java.util.List;
import org.queuesheet.templates.kit.Comparison;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Line;
import org.queuesheet.templates.kit.Report;

/** What a few agents more or fewer would do in the interval of calls that needs the most. */
final class PeakSwing {
  private PeakSwing() {}

  static void addTo(Report page) {
    String row =
        page.working("Peak row", "IF(SUM({Calls})>0,MATCH(MAX({Unrounded}),{Unrounded},0),0)");
    String calls = page.working("Its calls", atRow("{Calls}", row));
    String aht = page.working("Its AHT", atRow("{AHT used}", row));
    Comparison swing =
        page.comparison(
            "Change",
            Format.CHANGE,
            List.of(-3, -2, -1, 0, 1, 2, 3),
            lines(row + "=0", "[Agents]," + calls + ",interval," + aht));
    page.caption(
        swing,
        "\"Agents more or fewer at the peak\"&IF(%s=0,\"\",\": \"&%s&\", with \"&ROUND(%s,0)&\" calls\")"
            .formatted(row, atRow("{Label}", row), calls));
  }

  private static String atRow(String column, String row) {
    return "IF(%2$s=0,0,INDEX(%1$s,%2$s))".formatted(column, row);
  }

  /**
   * Our functions stand in hidden lines that always give a number: without the extension, a cell
   * that calls one and stores text shows #NAME?.
   */
  private static List<Line> lines(String hasNoPeak, String traffic) {
    String nobody = "[Agents]=0";
    String overload = "AND(patience=0,[Busy]>=1)";
    return List.of(
        Line.shown(
            "Agents",
            Format.WHOLE,
            "IF(OR(%s,peak_agents+[Change]<0),%s,peak_agents+[Change])".formatted(hasNoPeak, DASH)),
        working("People", "QS.STAFF_HEADCOUNT([Agents],shrinkage)"),
        working("In time", "QS.STAFF_SL(%s,answer_time,patience)".formatted(traffic)),
        working("Busy", "QS.STAFF_OCCUPANCY(%s,patience)".formatted(traffic)),
        working(
            "Wait",
            "IF(OR(%s,%s),0,QS.STAFF_ASA(%s,patience))".formatted(nobody, overload, traffic)),
        working("Lost", "IF(patience=0,0,QS.STAFF_ABANDON(%s,patience))".formatted(traffic)),
        shown("Service level", Format.PERCENT, "[In time]"),
        shown(
            "ASA, seconds",
            Format.TENTHS,
            "IF(%s,\"no answer\",IF(%s,\"overload\",[Wait]))".formatted(nobody, overload)),
        shown("Occupancy", Format.PERCENT, "IF(%s,%s,[Busy])".formatted(nobody, DASH)),
        shown("Abandonment", Format.PERCENT, "[Lost]"),
        shown("Headcount", Format.WHOLE, "[People]"),
        shown("Cost an hour", Format.WHOLE, "[People]*hourly_cost"));
  }

  private static Line working(String name, String formula) {
    return Line.hidden(name, "IF(ISTEXT([Agents]),0," + formula + ")");
  }

  private static Line shown(String name, Format format, String formula) {
    return Line.shown(name, format, "IF(ISTEXT([Agents]),%s,%s)".formatted(DASH, formula));
  }
}
