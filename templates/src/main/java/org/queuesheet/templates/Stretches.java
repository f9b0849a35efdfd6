package org.queuesheet.templates;

import static org.queuesheet.templates.Timeline.SAME_DATE_AS_ABOVE;
import static org.queuesheet.templates.Timeline.labelOfFirst;
import static org.queuesheet.templates.kit.Formulas.sayIf;
import static org.queuesheet.templates.kit.Formulas.value;

import java.util.List;
import org.queuesheet.templates.kit.Column;

/**
 * Cuts the rows of a {@link Timeline} into the days that STAFF_DAY solves: stretches of one date
 * with no gap. Each row knows the positions of the first and last rows of its own.
 */
final class Stretches {
  private Stretches() {}

  static List<Column> hiddenColumns() {
    return List.of(
        Column.hidden(
            "Misplaced",
            "IF([Moment]<0,0,IF(%s,IF([Moment]>[Previous],0,1),1-[New date]))"
                .formatted(SAME_DATE_AS_ABOVE)),
        Column.hidden("Gap", "IF(AND(%s,[Step]>interval),1,0)".formatted(SAME_DATE_AS_ABOVE)),
        Column.hidden(
            "First",
            "IF(AND([Moment]>=0,%s,[Gap]=0),[^First],[Position])".formatted(SAME_DATE_AS_ABOVE)),
        Column.hidden("Last", "MATCH([First],{First},1)"));
  }

  /** This row's period within its stretch, counted from 1. */
  static String period() {
    return "[Position]-[First]+1";
  }

  /** The part of a column that is in this row's stretch. */
  static String own(String column) {
    return "INDEX(%1$s,[First]):INDEX(%1$s,[Last])".formatted(column);
  }

  static String disorder() {
    String repeated =
        "IF(COUNT({Start})=0,\"The rows need start times. \",\"More than one row starts at %s. \")"
            .formatted(value(labelOfFirst("{Repeat}")));
    String misplaced =
        sayIf(
            "SUM({Misplaced})>0",
            "The row for %s is out of order: sort by date and start."
                .formatted(value(labelOfFirst("{Misplaced}"))));
    return "IF(SUM({Repeat})>0,%s,%s)".formatted(repeated, misplaced);
  }

  static String gaps() {
    return sayIf(
        "SUM({Gap})>0",
        "Rows are missing before %s: after any gap the queue starts empty."
            .formatted(value(labelOfFirst("{Gap}"))));
  }
}
