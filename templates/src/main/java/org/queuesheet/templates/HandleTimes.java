package org.queuesheet.templates;

import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;

/** The handle time of each interval of calls, with an estimate where it is missing. */
final class HandleTimes {
  static final String MISSING = "AND([Calls]>0,[AHT]=0)";
  static final String NOTE =
      "Calls with no handle time take the call-weighted mean of the others, and are marked.";

  private static final String TIMED_CALLS = "SUMIF({AHT},\">0\",{Calls})";

  private final String mean;

  /** Adds the figures about handle times to the page. */
  HandleTimes(Report page) {
    mean =
        page.figure(
            "Mean handle time",
            Format.WHOLE,
            "seconds",
            "IF(%1$s>0,SUMPRODUCT({Calls},{AHT})/%1$s,0)".formatted(TIMED_CALLS));
    page.figure(
        "Intervals with estimated AHT", Format.WHOLE, "", "SUMPRODUCT(({Calls}>0)*({AHT}=0))");
  }

  static Column inputColumn() {
    return Column.input("AHT", "seconds", Format.WHOLE, 9).validated(Rule.NON_NEGATIVE);
  }

  Column usedColumn() {
    return Column.computed(
        "AHT used", "seconds", Format.WHOLE, 11, "IF(%s,%s,[AHT]+0)".formatted(MISSING, mean));
  }
}
