package org.queuesheet.templates;

import java.util.List;
import org.queuesheet.templates.kit.Exercise;
import org.queuesheet.templates.kit.Exercise.Given;
import org.queuesheet.templates.kit.Exercise.Question;
import org.queuesheet.templates.kit.Format;
import org.queuesheet.templates.kit.Rule;

/** Problems of packets, links and networks. */
final class NetworkExamples {
  private NetworkExamples() {}

  static List<Exercise> all() {
    return List.of(router(), messages(), priority(), network());
  }

  private static Exercise router() {
    return new Exercise(
        "A router's memory",
        "Packets of exponential length queue for one outgoing link. How many does the router hold"
            + " on average, and how many must it have room for, to hold them all for a given share"
            + " of the time?",
        List.of(
            new Given("router_rate", "Packets", 5, "a second", Rule.NON_NEGATIVE),
            new Given("router_time", "Mean time to send", 0.12, "seconds", Rule.POSITIVE),
            new Given("router_share", "Share of the time", 0.95, "", Rule.INNER_SHARE)),
        List.of(
            new Question(
                "router_mean",
                "Held on average",
                Format.FINE,
                "packets",
                1.5,
                "QS.MM1_L(router_rate,router_time)"),
            new Question(
                "router_room",
                "Room needed",
                Format.WHOLE,
                "packets",
                5,
                "QS.PERCENTILE_L(router_share,router_rate,router_time)")));
  }

  private static Exercise messages() {
    return new Exercise(
        "Three sizes of message",
        "A line sends messages one at a time. Seven in ten are short, two are of middle length, and"
            + " one is long. How long does a message take, with its wait? The rare long ones cause"
            + " most of the waiting.",
        List.of(
            new Given("message_gap", "Mean time between messages", 3, "seconds", Rule.POSITIVE),
            new Given("message_short", "A short one takes", 1, "seconds", Rule.POSITIVE),
            new Given("message_middle", "A middle one takes", 3, "seconds", Rule.POSITIVE),
            new Given("message_long", "A long one takes", 10, "seconds", Rule.POSITIVE)),
        List.of(
            new Question(
                "message_response",
                "Mean time, with the wait",
                Format.FINE,
                "seconds",
                11.2285714286,
                "QS.QUEUE(\"TR\",\"M/G/1\",1/message_gap,QS.QUEUE_DIST(\"discrete\",{0.7;0.2;0.1},message_short:message_long))")));
  }

  private static Exercise priority() {
    return new Exercise(
        "Short packets first",
        "A link carries short and long packets, both of exponential length. The short ones go"
            + " first, but never interrupt a packet that is being sent. How long does each kind"
            + " take?",
        List.of(
            new Given("short_rate", "Short packets", 8, "a second", Rule.NON_NEGATIVE),
            new Given("long_rate", "Long packets", 8, "a second", Rule.NON_NEGATIVE),
            new Given(
                "short_time", "Mean time to send a short one", 0.01, "seconds", Rule.POSITIVE),
            new Given("long_time", "Mean time to send a long one", 0.1, "seconds", Rule.POSITIVE)),
        List.of(
            new Question(
                "short_response",
                "A short one, with its wait",
                Format.FINE,
                "seconds",
                0.0978260869565,
                "QS.QUEUE_PRIORITY(\"TR\",1,short_rate:long_rate,short_time:long_time)"),
            new Question(
                "long_response",
                "A long one, with its wait",
                Format.FINE,
                "seconds",
                0.831884057971,
                "QS.QUEUE_PRIORITY(\"TR\",2,short_rate:long_rate,short_time:long_time)")));
  }

  private static Exercise network() {
    return new Exercise(
        "Three nodes",
        "Work enters a network at three nodes, each of which takes a second on average. The first"
            + " sends 40% on to the second and 60% to the third. The third sends 25% to the second,"
            + " and all else leaves. What reaches the second, and how long does work stay?",
        List.of(
            new Given(
                "first_rate", "From outside to the first", 0.5, "a second", Rule.NON_NEGATIVE),
            new Given(
                "second_rate", "From outside to the second", 0.25, "a second", Rule.NON_NEGATIVE),
            new Given(
                "third_rate", "From outside to the third", 0.25, "a second", Rule.NON_NEGATIVE)),
        List.of(
            new Question(
                "network_flow",
                "Reaches the second",
                Format.FINE,
                "a second",
                0.5875,
                "QS.NETWORK_OPEN(\"X\",2,first_rate:third_rate,{0,0.4,0.6;0,0,0;0,0.25,0},{1,1,1})"),
            new Question(
                "network_response",
                "Mean time from end to end",
                Format.FINE,
                "seconds",
                3.64646464646,
                "QS.NETWORK_OPEN(\"TR\",0,first_rate:third_rate,{0,0.4,0.6;0,0,0;0,0.25,0},{1,1,1})")));
  }
}
