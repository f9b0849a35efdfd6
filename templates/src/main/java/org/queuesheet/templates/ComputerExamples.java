package org.queuesheet.templates;

import java.util.List;
import org.queuesheet.templates.kit.Exercise;
import org.queuesheet.templates.kit.Exercise.Given;
import org.queuesheet.templates.kit.Exercise.Question;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Rule;

/** Problems of computers that people or requests share. */
final class ComputerExamples {
  private ComputerExamples() {}

  static List<Exercise> all() {
    return List.of(database(), processors(), workstations());
  }

  private static Exercise database() {
    return new Exercise(
        "A database server",
        "Queries reach one server at random, and take exponential times. How long does a query"
            + " take, waiting included? And how many queries a second can the server take, if nine"
            + " in ten are to finish within a limit?",
        List.of(
            new Given("database_queries", "Queries", 20, "a minute", Rule.NON_NEGATIVE),
            new Given("database_time", "Mean service time", 0.6, "seconds", Rule.POSITIVE),
            new Given("database_limit", "Limit for nine in ten", 1.5, "seconds", Rule.POSITIVE)),
        List.of(
            new Question(
                "database_response",
                "Mean response",
                Format.FINE,
                "seconds",
                0.75,
                "QS.MM1_TR(database_queries/60,database_time)"),
            new Question(
                "database_most",
                "Most queries within the limit",
                Format.FINE,
                "a second",
                0.131609938004,
                "QS.QUEUE_SOLVE(\"ARRIVAL_RATE\",\"PERCENTILE_TR\",database_limit,\"M/M/1\",0,database_time,0.9)")));
  }

  private static Exercise processors() {
    return new Exercise(
        "Processors with one queue, or one each",
        "Jobs arrive at a computer with several processors. They can be dealt out at random to a"
            + " queue at each processor, or wait in one queue for the first that is free. The work"
            + " is the same, but the response is not.",
        List.of(
            new Given("cpu_rate", "Jobs", 40, "a second", Rule.NON_NEGATIVE),
            new Given("cpu_time", "Mean service time", 0.1, "seconds", Rule.POSITIVE),
            new Given("cpu_count", "Processors", 5, "", Rule.COUNT)),
        List.of(
            new Question(
                "cpu_separate",
                "Mean response, a queue each",
                Format.FINE,
                "seconds",
                0.5,
                "QS.MM1_TR(cpu_rate/cpu_count,cpu_time)"),
            new Question(
                "cpu_shared",
                "Mean response, one queue",
                Format.FINE,
                "seconds",
                0.155411255411,
                "QS.MMN_TR(cpu_rate,cpu_time,cpu_count)")));
  }

  private static Exercise workstations() {
    return new Exercise(
        "A workstation that looks idle",
        "Engineers share one workstation through a day of 480 minutes. It stands idle for much of"
            + " the day, and yet they complain of waiting. Are they right? Does a second one help"
            + " more in the same room, or in another room with half of the engineers?",
        List.of(
            new Given("work_visits", "Visits", 10, "a day", Rule.NON_NEGATIVE),
            new Given("work_time", "Mean length of a visit", 30, "minutes", Rule.POSITIVE)),
        List.of(
            new Question(
                "work_wait",
                "Mean wait for the one",
                Format.FINE,
                "minutes",
                50,
                "QS.MM1_TW(work_visits/480,work_time)"),
            new Question(
                "work_long",
                "One in ten waits over",
                Format.FINE,
                "minutes",
                146.6065171,
                "QS.PERCENTILE_TW(0.9,work_visits/480,work_time)"),
            new Question(
                "work_shared",
                "The same, with two in one room",
                Format.FINE,
                "minutes",
                8.67266047547,
                "QS.PERCENTILE_TW(0.9,work_visits/480,work_time,2)"),
            new Question(
                "work_apart",
                "The same, with two apart",
                Format.FINE,
                "minutes",
                49.7207687209,
                "QS.PERCENTILE_TW(0.9,work_visits/480/2,work_time)")));
  }
}
