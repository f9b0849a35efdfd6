package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.SheetFunction.declare;
import static org.queuesheet.sheet.catalog.StaffParameters.AGENTS;
import static org.queuesheet.sheet.catalog.StaffParameters.ANSWER_TIME;
import static org.queuesheet.sheet.catalog.StaffParameters.INTERVAL;
import static org.queuesheet.sheet.catalog.StaffParameters.PATIENCE;
import static org.queuesheet.sheet.catalog.StaffParameters.TARGET;

import java.util.List;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.staffing.ChatInterval;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;

/** Staffing where an agent holds several chats at once. */
final class ChatFunctions {
  private static final Parameter CHATS =
      Parameter.number("chats", Domain.NON_NEGATIVE, "Chats offered in the interval.");
  private static final Parameter AHTS =
      Parameter.list(
          "ahts",
          Domain.NON_NEGATIVE,
          "Mean handle time of a chat while its agent has 1, 2, ... open. An agent takes as many as"
              + " are listed.");

  private ChatFunctions() {}

  static List<SheetFunction> all() {
    double[] ahts = {300, 360, 450};
    return List.of(
        declare(
                "STAFF_CHAT_SL",
                "Share of chats taken within a time, with the open chats spread evenly over the"
                    + " agents.")
            .takes(AGENTS, CHATS, INTERVAL, AHTS, ANSWER_TIME, PATIENCE)
            .exact(false)
            .example(0.901994740698394, 10, 100, 1800, ahts, 30)
            .computes(in -> chats(in).serviceLevel(in.number(AGENTS), in.number(ANSWER_TIME))),
        declare(
                "STAFF_CHAT_AGENTS",
                "Fewest whole agents for whom STAFF_CHAT_SL reaches a service level.")
            .takes(TARGET, ANSWER_TIME, CHATS, INTERVAL, AHTS, PATIENCE)
            .exact(false)
            .example(10, 0.8, 30, 100, 1800, ahts)
            .computes(in -> chats(in).agentsFor(in.number(TARGET), in.number(ANSWER_TIME))));
  }

  private static ChatInterval chats(Arguments in) {
    return ChatInterval.of(in.number(CHATS), in.number(INTERVAL), in.list(AHTS))
        .withPatience(StaffParameters.patience(in));
  }
}
