package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.notation.Unit;
import org.queuesheet.batch.read.Demand;
import org.queuesheet.batch.read.Kind;

/** Data files and flags bound to a template. Immutable. */
public final class Binding {
  private final List<Source> files = new ArrayList<>();
  private final List<Source> sets = new ArrayList<>();
  private final Map<Source, List<DataRow>> sweeps = new LinkedHashMap<>();
  private final Scenarios scenarios;

  /** Throws where nothing can be filled; doubts that do not stop a fill go to {@code notices}. */
  public Binding(
      Template template, List<DataFile> data, Choices choices, Consumer<String> notices) {
    List<FlagValues> flags = FlagValues.all(template, choices);
    Map<Input, Unit> units = units(template, choices);
    boolean counts1904 = template.workbook().counts1904();
    BiFunction<Input, Boolean, Demand> demand =
        (input, isMapped) ->
            new Demand(
                input.name(),
                input.kind(),
                Optional.ofNullable(units.get(input)).or(input::unit),
                isMapped,
                counts1904);
    List<Match> matches = Matching.of(template, data, choices, flagOfEach(flags), notices);
    Optional<Kind> byKind = byKind(matches);
    for (Match match : matches) {
      requireRows(match, matches, notices);
      files.add(
          new Source(
              match, byKind, input -> demand.apply(input, match.mapped.contains(input)), notices));
    }
    for (FlagValues flag : flags) {
      Source source = flag.source(input -> demand.apply(input, true), notices);
      if (flag.isSweep()) {
        sweeps.put(source, flag.rows());
      } else {
        sets.add(source);
      }
    }
    scenarios = new Scenarios(files, sets, sweeps, notices);
  }

  public Scenarios scenarios() {
    return scenarios;
  }

  /** The column that splits the rows into workbooks. */
  public Optional<DataColumn> by() {
    return files.stream()
        .filter(file -> file.by.isPresent())
        .findFirst()
        .map(file -> new DataColumn(file, file.by.getAsInt()));
  }

  public List<DataColumn> swept() {
    return sweeps.keySet().stream().map(sweep -> new DataColumn(sweep, 0)).toList();
  }

  /** The data columns that have one value in each scenario, and so fit in a summary. */
  public List<DataColumn> summaryColumns() {
    List<DataColumn> columns = new ArrayList<>();
    boolean hasBy = false;
    for (Source file : files) {
      for (int column = 0; column < file.data.columns().size(); column++) {
        boolean isBy = file.by.equals(OptionalInt.of(column));
        if (isBy ? !hasBy : describesScenario(file, column)) {
          columns.add(new DataColumn(file, column));
        }
      }
      hasBy |= file.by.isPresent();
    }
    return columns;
  }

  /** The swept or set input of that name, or else the data column. */
  public Optional<DataColumn> column(String name) {
    return Stream.of(sweeps.keySet(), sets, files)
        .flatMap(Collection::stream)
        .flatMap(
            source ->
                Columns.forFlag(source.data, name).stream()
                    .mapToObj(column -> new DataColumn(source, column)))
        .findFirst();
  }

  /** For a flag that names a column which there is not. */
  public BadInputException noColumn(String name, String flag) {
    return Columns.missing(files.stream().map(file -> file.data).toList(), name, flag);
  }

  private boolean describesScenario(Source file, int column) {
    if (file.data.columns().get(column).isEmpty()) {
      return false;
    }
    return file.feedsFrom(column).findAny().isPresent()
        ? !file.feedsFrom(column).allMatch(Feed::isPerRow)
        : scenarios.hasOneValueEach(file, column);
  }

  private static Map<Input, String> flagOfEach(List<FlagValues> flags) {
    Map<Input, String> flagged = new LinkedHashMap<>();
    for (FlagValues flag : flags) {
      String earlier = flagged.put(flag.input(), flag.data().name());
      if (earlier != null) {
        throw new BadInputException(
            "Both %s and %s give that input. Keep one.".formatted(earlier, flag.data().name()));
      }
    }
    return flagged;
  }

  private static Map<Input, Unit> units(Template template, Choices choices) {
    Map<Input, Unit> units = new HashMap<>();
    choices
        .units()
        .forEach(
            (name, word) -> {
              Unit unit =
                  Unit.named(word)
                      .orElseThrow(
                          () ->
                              new BadInputException(
                                  "--unit: %s is not one of %s."
                                      .formatted(word, List.of(Unit.values()))));
              template.inputsNamed(name, "--unit").forEach(input -> units.put(input, unit));
            });
    return units;
  }

  private static Optional<Kind> byKind(List<Match> matches) {
    return matches.stream()
        .flatMap(
            match -> match.columns.entrySet().stream().filter(feed -> match.isBy(feed.getValue())))
        .map(feed -> feed.getKey().kind())
        .findFirst();
  }

  private static void requireRows(Match match, List<Match> all, Consumer<String> notices) {
    if (match.data.rowCount() > 0) {
      return;
    }
    boolean makesGroups =
        all.stream().filter(any -> any.by.isPresent()).findFirst().equals(Optional.of(match));
    if (match.tables.isEmpty() || makesGroups) {
      throw new BadInputException(match.data.name() + " has no rows under its header.");
    }
    notices.accept(match.data.name() + " has no rows under its header, so the table is empty.");
  }
}
