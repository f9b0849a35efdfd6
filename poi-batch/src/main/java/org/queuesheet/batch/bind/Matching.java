package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.notation.Heading;
import org.queuesheet.batch.notation.Spelling;

/** Decides which column of which data file feeds each input. */
final class Matching {
  private final Template template;
  private final Choices choices;
  private final Consumer<String> notices;
  private final List<Match> matches = new ArrayList<>();

  private Matching(Template template, Choices choices, Consumer<String> notices) {
    this.template = template;
    this.choices = choices;
    this.notices = notices;
  }

  /** A match for each file. {@code flagged} gives the flag of each input that has one. */
  static List<Match> of(
      Template template,
      List<DataFile> files,
      Choices choices,
      Map<Input, String> flagged,
      Consumer<String> notices) {
    return new Matching(template, choices, notices).match(files, flagged);
  }

  private List<Match> match(List<DataFile> files, Map<Input, String> flagged) {
    String by = choices.by();
    for (DataFile data : files) {
      matches.add(new Match(data, by == null ? OptionalInt.empty() : Columns.forFlag(data, by)));
    }
    if (by != null && matches.stream().allMatch(match -> match.by.isEmpty())) {
      throw Columns.missing(files, by, "--by");
    }
    choices.maps().forEach((input, column) -> map(input, column, files));
    matches.forEach(this::matchByName);
    TableChoice.assign(template, matches);
    // The file that has the groups' rows comes first.
    matches.sort(Comparator.comparing(match -> match.by.isEmpty() || match.tables.isEmpty()));
    matches.forEach(this::keepWhatItFeeds);
    Advice advice = new Advice(template, matches, notices);
    advice.requireSomeMatch();
    requireOneFeedEach();
    flagged.forEach(this::override);
    advice.warnOfGaps(flagged.keySet());
    return matches;
  }

  private void map(String name, String column, List<DataFile> files) {
    List<Input> inputs = template.inputsNamed(name, "--map");
    boolean isFound = false;
    for (Match match : matches) {
      OptionalInt found = Columns.forFlag(match.data, column);
      if (found.isPresent()) {
        inputs.forEach(input -> match.columns.put(input, found.getAsInt()));
        match.mapped.addAll(inputs);
        isFound = true;
      }
    }
    if (!isFound) {
      throw Columns.missing(files, column, "--map");
    }
  }

  /** A column that --map gives to one input does not also feed another by its own name. */
  private void matchByName(Match match) {
    Set<Integer> mapped = Set.copyOf(match.columns.values());
    for (Input input : template.inputs()) {
      if (matches.stream().anyMatch(any -> any.mapped.contains(input))) {
        continue;
      }
      List<Integer> found =
          Columns.named(match.data, input.name()).stream()
              .filter(column -> !suitsAnotherBetter(match.data.columns().get(column), input))
              .toList();
      if (found.stream().anyMatch(mapped::contains)) {
        notices.accept(
            "The column %1$s goes where --map sends it, and not to the input %1$s."
                .formatted(input.name()));
      } else if (!found.isEmpty()) {
        match.columns.put(input, Columns.only(match.data, input.name(), found));
      }
    }
  }

  /** As "Wait (s)" does where the template also has "Wait (%)". */
  private boolean suitsAnotherBetter(String heading, Input input) {
    return !Spelling.same(heading, input.name())
        && template.inputs().stream().anyMatch(other -> Spelling.same(heading, other.name()));
  }

  /**
   * A column feeds the table that its file fills, or else a named cell, or else every row of a
   * table that another file fills. The {@code --by} column feeds from the first file only.
   */
  private void keepWhatItFeeds(Match match) {

    match
        .columns
        .entrySet()
        .removeIf(
            feed -> {
              Input input = feed.getKey();

              boolean repeatsGroup =
                  match.isBy(feed.getValue())
                      && !match.fillsRowsOf(input)
                      && matches.indexOf(match) > 0
                      && matches.get(0).by.isPresent();
              return rank(match, input) == 0 || repeatsGroup || isOutranked(match, input);
            });
  }

  private boolean isOutranked(Match match, Input input) {
    return template.inputs().stream()
        .anyMatch(
            other ->
                rank(match, other) > rank(match, input)
                    && Heading.alike(other.name(), input.name()));
  }

  private int rank(Match match, Input input) {
    if (input instanceof Input.Named) {
      return 2;
    }
    if (match.fillsRowsOf(input)) {
      return 3;
    }
    return matches.stream().anyMatch(other -> other.fillsRowsOf(input)) ? 1 : 0;
  }

  private void requireOneFeedEach() {
    Map<Input, Match> feeders = new HashMap<>();
    for (Match match : matches) {
      for (Input input : match.columns.keySet()) {
        Match earlier = feeders.put(input, match);
        if (earlier != null) {
          throw new BadInputException(
              "Both %s and %s have a column for %s. Keep it in one, or join the files.%s"
                  .formatted(
                      earlier.data.name(),
                      match.data.name(),
                      input.name(),
                      choices.by() == null
                          ? " If it says which rows belong together, add --by \"%s\"."
                              .formatted(input.name())
                          : ""));
        }
      }
    }
  }

  private void override(Input input, String flag) {
    for (Match match : matches) {
      Integer overridden = match.columns.remove(input);
      if (overridden != null) {
        notices.accept(
            "%s replaces the column %s of %s."
                .formatted(flag, match.data.columns().get(overridden), match.data.name()));
      }
    }
  }
}
