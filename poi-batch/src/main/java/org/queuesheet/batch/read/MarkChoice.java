package org.queuesheet.batch.read;

import java.util.Optional;
import java.util.function.Consumer;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.notation.DecimalMark;
import org.queuesheet.models.internal.Quote;

/**
 * A file's decimal mark.
 *
 * @param isProven false where nothing shows it, and no input depends on it
 */
record MarkChoice(DecimalMark mark, boolean isProven) {
  private static final String REMEDY = "Say which with --decimal point or --decimal comma.";

  /**
   * Decides from the columns that feed inputs, or failing those from the file's other numbers.
   * Throws where an input depends on a mark that the file does not show.
   */
  static MarkChoice of(
      DataFile data, NumberSurvey inputs, NumberSurvey others, Consumer<String> notices) {
    DecimalMark flagged = data.reading().decimal();
    // The flag is meant for files; on the command line 0.8 is always 0.8.
    boolean heedsFlag =
        data.origin() != DataFile.Origin.FLAG || inputs.doubts.containsKey(DecimalMark.COMMA);
    if (flagged != null && heedsFlag) {
      return new MarkChoice(flagged, true);
    }
    NumberSurvey evidence = inputs.proofs.isEmpty() ? others : inputs;
    Optional<DecimalMark> shown = evidence.majority();
    if (inputs.proofs.size() > 1 && (shown.isEmpty() || !inputs.doubts.isEmpty())) {
      throw new BadInputException(
          "%s has both %s and %s, so its decimal mark is unclear. %s"
              .formatted(
                  data.name(),
                  inputs.proofs.get(DecimalMark.POINT),
                  inputs.proofs.get(DecimalMark.COMMA),
                  REMEDY));
    }
    return inputs.doubts.isEmpty()
        ? new MarkChoice(shown.orElse(DecimalMark.POINT), evidence.proofs.size() == 1)
        : new MarkChoice(settle(data, inputs, evidence, notices), true);
  }

  private static DecimalMark settle(
      DataFile data, NumberSurvey inputs, NumberSurvey evidence, Consumer<String> notices) {
    boolean looksPlain =
        (data.origin() == DataFile.Origin.COMMA_TEXT || data.origin() == DataFile.Origin.FLAG)
            && !inputs.doubts.containsKey(DecimalMark.COMMA);
    Witness doubt = inputs.doubts.values().iterator().next();
    if (looksPlain && !evidence.proofs.containsKey(DecimalMark.COMMA)) {
      if (evidence.proofs.isEmpty() && data.origin() != DataFile.Origin.FLAG) {
        notices.accept(
            "%s: the point in %s is read as a decimal point. If it groups thousands, add --decimal comma."
                .formatted(doubt.place(), Quote.of(doubt.text())));
      }
      return DecimalMark.POINT;
    }
    if (evidence.proofs.size() != 1 || (looksPlain && inputs.proofs.isEmpty())) {
      throw new BadInputException(
          "%s: the mark in %s may be for decimals or thousands, and no other value shows which. %s"
              .formatted(doubt.place(), Quote.of(doubt.text()), REMEDY));
    }
    DecimalMark mark = evidence.majority().orElseThrow();
    if (inputs.proofs.isEmpty() || inputs.doubts.containsKey(mark.other())) {
      Witness example = inputs.doubts.getOrDefault(mark.other(), doubt);
      notices.accept(
          "%s: %s is read as %s, because %s shows a decimal %s. --decimal overrides that."
              .formatted(
                  example.place(),
                  Quote.of(example.text()),
                  mark.plain(example.text()).orElseThrow(),
                  evidence.proofs.get(mark),
                  mark));
    }
    return mark;
  }
}
