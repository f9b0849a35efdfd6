package org.queuesheet.templates;

import static org.queuesheet.templates.kit.Formulas.hours;
import static org.queuesheet.templates.kit.Formulas.weightedMean;

import java.util.Locale;
import org.queuesheet.templates.kit.Column;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Formulas;
import org.queuesheet.templates.kit.Report;
import org.queuesheet.templates.kit.Rule;

/** The inputs and outputs that have one name and one meaning in every staffing template. */
final class Staffing {
  private final Report page;
  private final String offered;
  private final String contacts;

  /** Takes the name of the column of calls or chats. */
  Staffing(Report page, String offered) {
    this.page = page;
    this.offered = "{" + offered + "}";
    contacts = offered.toLowerCase(Locale.ROOT);
  }

  void serviceInputs(double answerTime) {
    page.input("interval", "Interval", 1800, "seconds", Rule.POSITIVE);
    page.input("target", "Service level target", 0.8, "of " + contacts, Rule.SHARE_UNDER_ONE);
    page.input("answer_time", "Answer time", answerTime, "seconds", Rule.NON_NEGATIVE);
    page.input("patience", "Mean patience, 0 if all wait", 0, "seconds", Rule.NON_NEGATIVE);
  }

  void payInputs() {
    page.input("shrinkage", "Shrinkage", 0.3, "of paid time", Rule.SHARE_UNDER_ONE);
    page.input("hourly_cost", "Cost of a paid hour", 20, "any currency", Rule.NON_NEGATIVE);
  }

  /** For a table with the columns Agents, Headcount and Service level. */
  void planAnswers() {
    String atWork = "on " + contacts + ", before shrinkage";
    page.answer("peak_agents", "Peak agents", atWork, Format.WHOLE, "MAX({Agents})");
    page.answer(
        "peak_headcount",
        "Peak headcount",
        "to schedule, with shrinkage",
        Format.WHOLE,
        "MAX({Headcount})");
    page.answer("agent_hours", "Agent hours", atWork, Format.TENTHS, hours("{Agents}", "interval"));
    page.answer(
        "service_level",
        "Service level",
        "weighted by " + contacts,
        Format.PERCENT,
        weightedMean("{Service level}", offered, 1));
  }

  void cost() {
    String paid =
        page.figure(
            "Scheduled time", Format.TENTHS, "paid hours", hours("{Headcount}", "interval"));
    page.output("cost", "Cost of that time", Format.WHOLE, "that currency", paid + "*hourly_cost");
  }

  /** For a table with the column Abandonment. */
  void abandonment() {
    page.output(
        "abandonment",
        "Abandonment",
        Format.PERCENT,
        "of " + contacts,
        weightedMean("{Abandonment}", offered, 0));
  }

  static Column headcountColumn() {
    return Column.computed(
        "Headcount", "to schedule", Format.WHOLE, 12, "QS.STAFF_HEADCOUNT([Agents],shrinkage)");
  }

  String nothingOffered() {
    return Formulas.sayIf("COUNT(" + offered + ")=0", "No " + contacts + " are given.");
  }
}
