package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.sheet.Arguments;

/** Decides which data column or {@code --set} value feeds each input, and which table is filled. */
final class Matching {
  private final Template template;
  private final DataFile data;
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
    maps.forEach(
        (input, column) ->
            inputsNamed(input, "--map")
                .forEach(found -> columns.put(found, column(data, column, "--map"))));
    for (Input input : template.inputs()) {
      if (!columns.containsKey(input) && !columnsNamed(data, input.name()).isEmpty()) {
        columns.put(input, column(data, input.name(), "The input " + input.name()));
      }
    }
    table = chooseTable();
    columns.keySet().removeIf(input -> !isFedByData(input));
    if (columns.isEmpty() && !data.isNone()) {
      throw nothingMatches();
    }
    sets.forEach((name, value) -> fix(name, value, notices));
    warn(notices);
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

  /** The one column of that name; {@code asker} starts the message where there is not just one. */
  static int column(DataFile data, String name, String asker) {
    if (data.isNone()) {
      throw new BadInputException(asker + " needs a data file with the column " + name + ".");
    }
    List<Integer> found = columnsNamed(data, name);
    List<Integer> exact =
        found.stream().filter(index -> data.columns().get(index).equals(name)).toList();
    if (found.size() == 1 || (exact.size() == 1 && asker.startsWith("--"))) {
      return found.size() == 1 ? found.get(0) : exact.get(0);
    }
    throw new BadInputException(
        found.isEmpty()
            ? asker
                + ": "
                + data.name()
                + " has no column "
                + name
                + " in its first line. "
                + Spelling.hint(name, data.columns())
            : asker
                + ": "
                + data.name()
                + " has "
                + found.size()
                + " columns named "
                + name
                + ". Rename all but one.");
  }

  private static List<Integer> columnsNamed(DataFile data, String name) {
    String key = Spelling.key(name);
    return IntStream.range(0, data.columns().size())
        .filter(index -> Spelling.key(data.columns().get(index)).equals(key))
        .boxed()
        .toList();
  }

  private List<Input> inputsNamed(String name, String flag) {
    String key = Spelling.key(name);
    List<Input> found =
        template.inputs().stream().filter(input -> Spelling.key(input.name()).equals(key)).toList();
    if (found.isEmpty()) {
      boolean isOutput =
          template.outputs().stream().anyMatch(output -> Spelling.key(output.name()).equals(key));
      throw new BadInputException(
          isOutput
              ? flag + ": " + name + " is an output of the template, not an input."
              : flag
                  + ": the template has no input "
                  + name
                  + ". "
                  + Spelling.hint(name, names(template.inputs())));
    }
    return found;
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
      throw new BadInputException(
          data.name()
              + " fits these tables equally well: "
              + matches.keySet().stream().map(this::tableName).collect(Collectors.joining(", "))
              + ". Give their columns different names.");
    }
    return matches.keySet().stream().mapToInt(Integer::intValue).findFirst();
  }

  /** Not other tables' columns, nor a named cell that shares its data column with the table. */
  private boolean isFedByData(Input input) {
    if (input instanceof Input.Column column) {
      return table.equals(OptionalInt.of(column.table()));
    }
    return tableInputs().stream()
        .noneMatch(column -> Spelling.key(column.name()).equals(Spelling.key(input.name())));
  }

  private List<Input> tableInputs() {
    return template.inputs().stream()
        .filter(input -> input instanceof Input.Column && isFedByData(input))
        .toList();
  }

  private void fix(String name, String value, Consumer<String> notices) {
    List<Input> found = inputsNamed(name, "--set");
    Input input =
        found.stream().filter(Input.Named.class::isInstance).findFirst().orElse(found.get(0));
    fixed.put(input, value.strip());
    Integer overridden = columns.remove(input);
    if (overridden != null) {
      notices.accept(
          "--set "
              + name
              + " replaces the column "
              + data.columns().get(overridden)
              + " of "
              + data.name()
              + ".");
    }
  }

  private void warn(Consumer<String> notices) {
    List<Input> unfed = new ArrayList<>(template.inputs());
    unfed.removeIf(input -> columns.containsKey(input) || fixed.containsKey(input));
    for (int index = 0; index < data.columns().size(); index++) {
      String column = data.columns().get(index);
      if (!columns.containsValue(index)) {
        Spelling.likely(column, names(unfed))
            .ifPresent(
                input ->
                    notices.accept(
                        "The column "
                            + column
                            + " of "
                            + data.name()
                            + " matches no input. If it is "
                            + input
                            + ", add --map \""
                            + input
                            + "="
                            + column
                            + "\"."));
      }
    }
    unfed.retainAll(tableInputs());
    if (!unfed.isEmpty()) {
      notices.accept(
          data.name()
              + " has no column for "
              + String.join(", ", names(unfed))
              + ", which will be blank in the table "
              + tableName(table.orElseThrow())
              + ". --map takes one from a column of another name.");
    }
  }

  private BadInputException nothingMatches() {
    List<String> inputs = names(template.inputs());
    return new BadInputException(
        "No column of "
            + data.name()
            + " matches an input. Its first line names these: "
            + String.join(", ", data.columns().stream().limit(30).map(Arguments::quote).toList())
            + ". "
            + (inputs.isEmpty()
                ? "The template has no named cells or tables to fill."
                : "The inputs are: " + String.join(", ", inputs) + ". Use --map INPUT=COLUMN."));
  }

  private String tableName(int index) {
    return template.workbook().tables().get(index).name();
  }

  private static List<String> names(List<Input> inputs) {
    return inputs.stream().map(Input::name).toList();
  }
}
