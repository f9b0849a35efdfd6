package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.sheet.Arguments;

/** Decides which data column or {@code --set} value feeds each input, and which table is filled. */
final class Matching {
  private static final int MOST_COLUMNS_QUOTED = 30;

  private final Template template;
  private final DataFile data;
  private final Consumer<String> notices;
  private final Map<Input, Integer> columns = new LinkedHashMap<>();
  private final Map<Input, String> fixed = new LinkedHashMap<>();
  private final OptionalInt table;

  Matching(
      Template template,
      DataFile data,
      Map<String, String> maps,
      Map<String, String> sets,
      Consumer<String> notices) {
    this.template = template;
    this.data = data;
    this.notices = notices;
    maps.forEach(
        (name, column) ->
            template
                .inputsNamed(name, "--map")
                .forEach(input -> columns.put(input, Columns.forFlag(data, column, "--map"))));
    matchByName();
    table = chooseTable();
    columns.keySet().removeIf(input -> !isFedByData(input));
    template.workbook().tables().forEach(this::examineComputedColumns);
    if (columns.isEmpty() && !data.isNone()) {
      throw nothingMatches();
    }
    sets.forEach(this::fix);
    warnOfGaps();
  }

  /** The data column of each input that has one. */
  Map<Input, Integer> columns() {
    return columns;
  }

  /** The text of each input that {@code --set} gives. */
  Map<Input, String> fixed() {
    return fixed;
  }

  /** The index of the table that the rows fill. */
  OptionalInt table() {
    return table;
  }

  /** A column that --map gives to one input does not also feed another by its own name. */
  private void matchByName() {
    Set<Integer> mapped = Set.copyOf(columns.values());
    for (Input input : template.inputs()) {
      List<Integer> found =
          columns.containsKey(input) ? List.of() : Columns.named(data, input.name());
      if (found.stream().anyMatch(mapped::contains)) {
        notices.accept(
            "The column %1$s goes where --map sends it, and not to the input %1$s."
                .formatted(input.name()));
      } else if (!found.isEmpty()) {
        columns.put(input, Columns.only(data, input.name(), found));
      }
    }
  }

  /** The table with the most matching columns. */
  private OptionalInt chooseTable() {
    Map<Integer, Long> matches =
        columns.keySet().stream()
            .filter(Input.Column.class::isInstance)
            .collect(
                Collectors.groupingBy(
                    input -> ((Input.Column) input).table(), Collectors.counting()));
    long most = matches.values().stream().max(Comparator.naturalOrder()).orElse(0L);
    matches.values().removeIf(count -> count < most);
    if (matches.size() > 1) {
      String names =
          matches.keySet().stream().map(this::tableName).collect(Collectors.joining(", "));
      throw new BadInputException(
          "%s fits these tables equally well: %s. Give their columns different names."
              .formatted(data.name(), names));
    }
    return matches.keySet().stream().mapToInt(Integer::intValue).findFirst();
  }

  /** Not other tables' columns, nor a named cell that shares its name with a table's column. */
  private boolean isFedByData(Input input) {
    if (input instanceof Input.Column column) {
      return table.equals(OptionalInt.of(column.table()));
    }
    return tableInputs().stream().noneMatch(column -> Spelling.same(column.name(), input.name()));
  }

  private List<Input> tableInputs() {
    return template.inputs().stream()
        .filter(input -> input instanceof Input.Column && isFedByData(input))
        .toList();
  }

  /** One stray formula makes a column computed, and its data would be dropped without a word. */
  private void examineComputedColumns(Table candidate) {
    boolean isFilled = table.isPresent() && tableName(table.getAsInt()).equals(candidate.name());
    List<String> shadowed =
        template.computedColumns(candidate).stream()
            .filter(
                name ->
                    Columns.named(data, name).stream()
                        .anyMatch(column -> !columns.containsValue(column)))
            .toList();
    if (isFilled || !shadowed.isEmpty()) {
      template.requireNoTotalInside(candidate);
    }
    shadowed.forEach(
        name ->
            notices.accept(
                "The column %s of %s is not used, because in the table %s that column has formulas."
                    .formatted(name, data.name(), candidate.name())));
  }

  private void fix(String name, String value) {
    List<Input> found = template.inputsNamed(name, "--set");
    Input input =
        found.stream().filter(Input.Named.class::isInstance).findFirst().orElse(found.get(0));
    fixed.put(input, value.strip());
    Integer overridden = columns.remove(input);
    if (overridden != null) {
      notices.accept(
          "--set %s replaces the column %s of %s."
              .formatted(name, data.columns().get(overridden), data.name()));
    }
  }

  private void warnOfGaps() {
    List<Input> unfed = new ArrayList<>(template.inputs());
    unfed.removeIf(input -> columns.containsKey(input) || fixed.containsKey(input));
    for (int index = 0; index < data.columns().size(); index++) {
      String column = data.columns().get(index);
      if (!columns.containsValue(index)) {
        Spelling.likely(column, Input.names(unfed))
            .filter(input -> !Spelling.same(input, column))
            .ifPresent(
                input ->
                    notices.accept(
                        "The column %1$s of %2$s matches no input. If it is %3$s, add --map \"%3$s=%1$s\"."
                            .formatted(column, data.name(), input)));
      }
    }
    unfed.retainAll(tableInputs());
    if (!unfed.isEmpty()) {
      notices.accept(
          "%s has no column for %s, which will be blank in the table %s. --map takes one from a column of another name."
              .formatted(
                  data.name(),
                  String.join(", ", Input.names(unfed)),
                  tableName(table.orElseThrow())));
    }
  }

  private BadInputException nothingMatches() {
    String found =
        data.columns().stream()
            .limit(MOST_COLUMNS_QUOTED)
            .map(Arguments::quote)
            .collect(Collectors.joining(", "));
    String inputs = String.join(", ", Input.names(template.inputs()));
    return new BadInputException(
        "No column of %s matches an input. Its first line names these: %s. %s"
            .formatted(
                data.name(),
                found,
                inputs.isEmpty()
                    ? "The template has no named cell or table column without formulas."
                    : "The inputs are: " + inputs + ". Use --map INPUT=COLUMN."));
  }

  private String tableName(int index) {
    return template.workbook().tables().get(index).name();
  }
}
