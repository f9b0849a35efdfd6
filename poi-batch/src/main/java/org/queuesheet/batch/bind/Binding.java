package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.sheet.Arguments;

/** A data file bound to a template. Immutable. */
public final class Binding {
  private static final int LONGEST_TEXT = 32_767;
  private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  private final Template template;
  private final DataFile data;
  private final Matching matching;
  private final OptionalInt by;
  private final Map<Input, ValueEval> fixed = new LinkedHashMap<>();

  /** Throws where nothing can be filled; doubts that do not stop a fill go to {@code notices}. */
  public Binding(
      Template template,
      DataFile data,
      Map<String, String> maps,
      Map<String, String> sets,
      @Nullable String by,
      Consumer<String> notices) {
    this.template = template;
    this.data = data;
    this.by = by == null ? OptionalInt.empty() : OptionalInt.of(Matching.column(data, by, "--by"));
    this.matching = new Matching(template, data, maps, sets, notices);
    matching
        .fixed()
        .forEach((input, text) -> fixed.put(input, read(input, text, "--set " + input.name())));
    if (!data.isNone() && data.rows().isEmpty()) {
      if (table().isEmpty() || by != null) {
        throw new BadInputException(data.name() + " has no rows under its header.");
      }
      notices.accept(data.name() + " has no rows under its header, so the table is empty.");
    }
  }

  public DataFile data() {
    return data;
  }

  /** The index of the table that the rows fill. */
  public OptionalInt table() {
    return matching.table();
  }

  /** The index of the column that splits the rows into workbooks. */
  public OptionalInt by() {
    return by;
  }

  public boolean isScenarioPerRow() {
    return by.isEmpty() && table().isEmpty() && !data.isNone();
  }

  /** The index of a data column; {@code asker} starts the message if there is no such column. */
  public int column(String name, String asker) {
    return Matching.column(data, name, asker);
  }

  /** In the order of their first rows. */
  public List<Scenario> scenarios() {
    if (isScenarioPerRow()) {
      return data.rows().stream()
          .map(row -> new Scenario(row.number(), data.describe(row), List.of(row)))
          .toList();
    }
    if (by.isEmpty()) {
      return List.of(new Scenario(1, data.name(), data.rows()));
    }
    Map<String, List<DataRow>> groups = new LinkedHashMap<>();
    data.rows()
        .forEach(
            row ->
                groups
                    .computeIfAbsent(row.field(by.getAsInt()), key -> new ArrayList<>())
                    .add(row));
    List<Scenario> scenarios = new ArrayList<>();
    groups.forEach(
        (value, rows) ->
            scenarios.add(
                new Scenario(
                    scenarios.size() + 1,
                    data.name()
                        + ", "
                        + data.columns().get(by.getAsInt())
                        + " "
                        + Arguments.quote(value),
                    rows)));
    return scenarios;
  }

  /** The data columns that have one value in each scenario, and so fit in a summary. */
  public List<Integer> summaryColumns(List<Scenario> scenarios) {
    return IntStream.range(0, data.columns().size())
        .filter(column -> !data.columns().get(column).isEmpty())
        .filter(column -> by.equals(OptionalInt.of(column)) || !fillsTable(column))
        .filter(
            column ->
                feedsCell(column)
                    || scenarios.stream().allMatch(scenario -> scenario.agreed(column).isPresent()))
        .boxed()
        .toList();
  }

  /** Lays a scenario's data over the workbook, whose table has the right number of rows. */
  public Values values(Workbook workbook, Scenario scenario) {
    scenario.rows().forEach(this::requireSound);
    Values values = new Values(workbook);
    matching
        .columns()
        .forEach(
            (input, column) -> {
              if (input instanceof Input.Column) {
                fillColumn(values, input, column, scenario.rows());
              } else {
                agreedValue(input, column, scenario)
                    .ifPresent(value -> setAll(values, input, value));
              }
            });
    fixed.forEach((input, value) -> setAll(values, input, value));
    return values;
  }

  /** The data row behind a cell of the filled table. */
  public Optional<DataRow> rowBehind(Address cell, Workbook workbook, Scenario scenario) {
    return table().stream()
        .mapToObj(workbook.tables()::get)
        .filter(
            table ->
                table.sheet() == cell.sheet() && table.body().contains(cell.row(), cell.column()))
        .flatMap(table -> scenario.rows().stream().skip(cell.row() - table.body().top()))
        .findFirst();
  }

  private boolean fillsTable(int column) {
    return feeds(column, Input.Column.class) && !feedsCell(column);
  }

  private boolean feedsCell(int column) {
    return feeds(column, Input.Named.class);
  }

  private boolean feeds(int column, Class<? extends Input> type) {
    return matching.columns().entrySet().stream()
        .anyMatch(match -> match.getValue() == column && type.isInstance(match.getKey()));
  }

  private void requireSound(DataRow row) {
    if (row.hasTooManyFields()) {
      throw new BadInputException(
          data.describe(row)
              + " has more fields than the header. Does a value hold an unquoted separator?");
    }
    if (by.isPresent() && row.field(by.getAsInt()).isEmpty()) {
      throw new BadInputException(
          place(row, by.getAsInt()) + ": it is blank, so the row belongs to no workbook.");
    }
  }

  private void fillColumn(Values values, Input input, int column, List<DataRow> rows) {
    Address top = input.cells(values.workbook()).orElseThrow().first();
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).field(column).isEmpty()) {
        values.set(
            new Address(top.sheet(), top.row() + i, top.column()),
            read(input, rows.get(i), column));
      }
    }
  }

  /** Empty where every row is blank, which keeps the default. */
  private Optional<ValueEval> agreedValue(Input input, int column, Scenario scenario) {
    List<DataRow> given =
        scenario.rows().stream().filter(row -> !row.field(column).isEmpty()).toList();
    for (DataRow row : given) {
      if (!row.field(column).equals(given.get(0).field(column))) {
        throw new BadInputException(
            place(row, column)
                + ": "
                + Arguments.quote(row.field(column))
                + " differs from line "
                + given.get(0).line()
                + ", but "
                + input.name()
                + " has one value in a workbook.");
      }
    }
    return given.stream().findFirst().map(row -> read(input, row, column));
  }

  private static void setAll(Values values, Input input, ValueEval value) {
    Range cells =
        input
            .cells(values.workbook())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The input "
                            + input.name()
                            + " is in a row that the table no longer has."));
    for (int row = cells.area().top(); row <= cells.area().bottom(); row++) {
      values.set(new Address(cells.sheet(), row, cells.area().left()), value);
    }
  }

  private ValueEval read(Input input, DataRow row, int column) {
    String text = row.field(column);
    if (data.mayGroupThousandsByPoints()
        && input.kind() != Kind.TEXT
        && POINT_OR_THOUSANDS.matcher(text).matches()) {
      throw new BadInputException(
          place(row, column)
              + ": the point in "
              + text
              + " may mark decimals or thousands. Write it without the point, or with a 0 at its"
              + " end if it marks decimals.");
    }
    return read(input, text, place(row, column));
  }

  private ValueEval read(Input input, String text, String place) {
    if (text.length() > LONGEST_TEXT) {
      throw new BadInputException(
          place + ": the text is past a cell's limit of 32,767 characters.");
    }
    return input
        .kind()
        .read(text, template.workbook().counts1904())
        .orElseThrow(
            () ->
                new BadInputException(
                    place
                        + ": "
                        + Arguments.quote(text)
                        + " is not "
                        + input.kind().expected()
                        + "."));
  }

  private String place(DataRow row, int column) {
    return data.describe(row) + ", column " + data.columns().get(column);
  }
}
