package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.notation.Heading;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.models.internal.Quote;

/** Points out the data that reaches no input, and the inputs that get no data. */
final class Advice {
  private static final int MOST_COLUMNS_QUOTED = 30;

  private final Template template;
  private final List<Match> matches;
  private final Consumer<String> notices;

  Advice(Template template, List<Match> matches, Consumer<String> notices) {
    this.template = template;
    this.matches = matches;
    this.notices = notices;
  }

  void requireSomeMatch() {
    for (Match match : matches) {
      template.workbook().tables().forEach(table -> examineComputedColumns(match, table));
      if (match.columns.isEmpty()) {
        throw nothingMatches(match.data);
      }
    }
  }

  void warnOfGaps(Set<Input> flagged) {
    List<Input> unfed = new ArrayList<>(template.inputs());
    unfed.removeAll(flagged);
    matches.forEach(match -> unfed.removeAll(match.columns.keySet()));
    for (Match match : matches) {
      warnOfNearMisses(match, Input.names(unfed));
      for (int table : match.tables) {
        List<Input> blank =
            unfed.stream()
                .filter(input -> input instanceof Input.Column column && column.table() == table)
                .toList();
        if (!blank.isEmpty()) {
          notices.accept(
              "%s has no column for %s, which will be blank in the table %s. --map takes one from a column of another name."
                  .formatted(
                      match.data.name(),
                      String.join(", ", Input.names(blank)),
                      template.workbook().tables().get(table).name()));
        }
      }
    }
  }

  private void warnOfNearMisses(Match match, List<String> unfed) {
    for (int index = 0; index < match.data.columns().size(); index++) {
      String column = match.data.columns().get(index);
      if (!match.columns.containsValue(index)) {
        Spelling.likely(Heading.of(column).name(), unfed)
            .filter(input -> !Heading.alike(input, column))
            .ifPresent(
                input ->
                    notices.accept(
                        "The column %1$s of %2$s matches no input. If it is %3$s, add --map \"%3$s=%1$s\"."
                            .formatted(column, match.data.name(), input)));
      }
    }
  }

  /** One stray formula makes a column computed, and its data would be dropped without a word. */
  private void examineComputedColumns(Match match, Table table) {
    List<String> shadowed =
        template.computedColumns(table).stream()
            .filter(
                name ->
                    Columns.named(match.data, name).stream()
                        .anyMatch(column -> !match.columns.containsValue(column)))
            .toList();
    shadowed.forEach(
        name ->
            notices.accept(
                "The column %s of %s is not used, because in the table %s that column has formulas."
                    .formatted(name, match.data.name(), table.name())));
  }

  private BadInputException nothingMatches(DataFile data) {
    String found =
        data.columns().stream()
            .limit(MOST_COLUMNS_QUOTED)
            .map(Quote::of)
            .collect(Collectors.joining(", "));
    List<String> inputs = Input.names(template.inputs());
    String nearMisses =
        data.columns().stream()
            .flatMap(
                column ->
                    Spelling.likely(column, inputs)
                        .filter(input -> !Heading.alike(input, column))
                        .map(input -> " Is %s meant for %s?".formatted(Quote.of(column), input))
                        .stream())
            .limit(1)
            .collect(Collectors.joining());
    return new BadInputException(
        "No column of %s matches an input. Its header names these: %s. %s"
            .formatted(
                data.name(),
                found,
                inputs.isEmpty()
                    ? "The template has no named cell or table column without formulas."
                    : "The inputs are: %s.%s Use --map INPUT=COLUMN, or --header-row if that is not the header."
                        .formatted(String.join(", ", inputs), nearMisses)));
  }
}
