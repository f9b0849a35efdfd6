package org.queuesheet.templates;

import java.util.List;
import org.queuesheet.templates.kit.Exercise;
import org.queuesheet.templates.kit.Exercise.Given;
import org.queuesheet.templates.kit.Exercise.Question;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Rule;

/** Problems of trunks and agents. */
final class CallExamples {
  private CallExamples() {}

  static List<Exercise> all() {
    return List.of(trunks(), operators(), callCentre(), subscribers());
  }

  private static Exercise trunks() {
    return new Exercise(
        "A group of trunks",
        "A firm's outside lines are offered a known load in the busy hour. A call that finds every"
            + " line taken is lost. How many are lost, how many lines would lose only a given"
            + " share, and what if some of the blocked callers dial again?",
        List.of(
            new Given("trunk_lines", "Lines", 10, "", Rule.COUNT),
            new Given("trunk_load", "Load offered", 8, "erlangs", Rule.NON_NEGATIVE),
            new Given("trunk_target", "Target for lost calls", 0.01, "of calls", Rule.INNER_SHARE),
            new Given(
                "trunk_retry", "Blocked callers who dial again", 0.5, "", Rule.SHARE_UNDER_ONE)),
        List.of(
            new Question(
                "trunk_blocking",
                "Lost",
                Format.SMALL_PERCENT,
                "of calls",
                0.121661064253,
                "QS.ERLANGB(trunk_lines,trunk_load)"),
            new Question(
                "trunk_needed",
                "Lines for the target",
                Format.WHOLE,
                "",
                15,
                "QS.ERLANGB_SERVERS(trunk_load,trunk_target)"),
            new Question(
                "trunk_retry_blocking",
                "Blocked, with redialling",
                Format.SMALL_PERCENT,
                "of attempts",
                0.151952133871,
                "QS.ERLANGB_RETRY(trunk_lines,trunk_load,trunk_retry)")));
  }

  private static Exercise operators() {
    return new Exercise(
        "Callers who hold",
        "The same traffic reaches a bank of operators, but now a caller who finds them all busy"
            + " holds on. Far more callers wait than were lost before, since those who wait stay"
            + " and add to the work.",
        List.of(
            new Given("hold_rate", "Calls", 8, "a minute", Rule.NON_NEGATIVE),
            new Given("hold_time", "Mean length of a call", 1, "minutes", Rule.POSITIVE),
            new Given("hold_operators", "Operators", 10, "", Rule.COUNT),
            new Given("hold_limit", "A long wait is over", 1, "minutes", Rule.NON_NEGATIVE)),
        List.of(
            new Question(
                "hold_waiting",
                "Have to wait",
                Format.SMALL_PERCENT,
                "of calls",
                0.409180150796,
                "QS.ERLANGC(hold_operators,hold_rate*hold_time)"),
            new Question(
                "hold_long",
                "Wait long",
                Format.SMALL_PERCENT,
                "of calls",
                0.0553765116028,
                "1-QS.PROB_TW(hold_limit,hold_rate,hold_time,hold_operators)")));
  }

  private static Exercise callCentre() {
    return new Exercise(
        "Half an hour in a call centre",
        "A planner expects so many calls in 30 minutes, and wants 80% answered within 20 seconds."
            + " What do the planned agents achieve, how many are needed, and what changes if"
            + " callers hang up when their patience runs out?",
        List.of(
            new Given("centre_calls", "Calls", 100, "in 30 minutes", Rule.NON_NEGATIVE),
            new Given("centre_aht", "Mean handle time", 180, "seconds", Rule.POSITIVE),
            new Given("centre_agents", "Agents planned", 14, "", Rule.COUNT),
            new Given("centre_patience", "Mean patience", 300, "seconds", Rule.POSITIVE)),
        List.of(
            new Question(
                "centre_level",
                "In time, if nobody hangs up",
                Format.SMALL_PERCENT,
                "of calls",
                0.888350019179,
                "QS.STAFF_SL(centre_agents,centre_calls,1800,centre_aht,20)"),
            new Question(
                "centre_needed",
                "Agents needed",
                Format.WHOLE,
                "",
                14,
                "QS.STAFF_AGENTS(0.8,20,centre_calls,1800,centre_aht)"),
            new Question(
                "centre_impatient_level",
                "In time, if some hang up",
                Format.SMALL_PERCENT,
                "of calls",
                0.916792091864,
                "QS.STAFF_SL(centre_agents,centre_calls,1800,centre_aht,20,centre_patience)")));
  }

  private static Exercise subscribers() {
    return new Exercise(
        "Few places, many callers",
        "A help line has three advisers and holds 20 calls in all. Each of its 1,500 subscribers"
            + " calls now and then, but never twice at once. What share of the calls finds it"
            + " full?",
        List.of(
            new Given(
                "help_rate", "Calls from an idle subscriber", 0.002, "an hour", Rule.POSITIVE),
            new Given("help_time", "Mean length of a call", 1, "hours", Rule.POSITIVE)),
        List.of(
            new Question(
                "help_blocking",
                "Find it full",
                Format.SMALL_PERCENT,
                "of calls",
                0.0459613560813,
                "QS.QUEUE(\"PBLOCK\",\"M/M/3/20/1500\",help_rate,help_time)")));
  }
}
