package org.queuesheet.addin.menu;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What a repair did, and what is left for the user. */
final class RepairReport {
  private final Map<Outcome, List<String>> places = new EnumMap<>(Outcome.class);

  /** Something to look at, with room for the places. */
  enum Outcome {
    CHANGED(
        "The result differs from the stored one in %s. The other program's function may take other"
            + " arguments: compare them with the function reference."),
    ERROR("There is an error in %s. Explain This Cell gives the reason."),
    PROTECTED(
        "Not repaired, because the sheet is protected: %s. Switch off Tools > Protect Sheet, and"
            + " repair again."),
    CLAIMED(
        "Not repaired, because the function is a macro of this document or belongs to another"
            + " file: %s."),
    IN_A_RULE(
        "Not repaired: the conditional formatting or validity rule of %s. Enter its formula"
            + " again.");

    private final String sentence;

    Outcome(String sentence) {
      this.sentence = sentence;
    }
  }

  void add(Outcome outcome, String place) {
    places.computeIfAbsent(outcome, none -> new ArrayList<>()).add(place);
  }

  String text(int formulas, int names) {
    List<String> repaired = new ArrayList<>();
    if (formulas > 0) {
      repaired.add(Wording.count(formulas, "formula"));
    }
    if (names > 0) {
      repaired.add(Wording.count(names, "named expression"));
    }
    List<String> paragraphs = new ArrayList<>();
    if (repaired.isEmpty()) {
      paragraphs.add(places.isEmpty() ? "No formula needs repair." : "Nothing was changed.");
    } else {
      paragraphs.add("Repaired " + Wording.list(repaired) + ". Edit > Undo takes it all back.");
    }
    places.forEach(
        (outcome, where) -> paragraphs.add(outcome.sentence.formatted(Wording.list(where))));
    return String.join("\n\n", paragraphs);
  }
}
