package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.sheet.Arguments;

/** A data file bound to a template. Immutable. */
public final class Binding {
  private final DataFile data;
  private final OptionalInt by;
  private final OptionalInt table;
  private final List<Feed> feeds = new ArrayList<>();
  private final Map<Input, ValueEval> fixed = new LinkedHashMap<>();

  /** Throws where nothing can be filled; doubts that do not stop a fill go to {@code notices}. */
  public Binding(
      Template template,
      DataFile data,
      Map<String, String> maps,
      Map<String, String> sets,
      @Nullable String by,
      Consumer<String> notices) {
    this.data = data;
    this.by = by == null ? OptionalInt.empty() : OptionalInt.of(Columns.forFlag(data, by, "--by"));
    Matching matching = new Matching(template, data, maps, sets, notices);
    this.table = matching.table();
    boolean counts1904 = template.workbook().counts1904();
    matching
        .columns()
        .forEach((input, column) -> feeds.add(Feed.of(data, column, input, counts1904, notices)));
    matching
        .fixed()
        .forEach((input, text) -> fixed.put(input, readSet(input, text, counts1904, notices)));
    if (!data.isNone() && data.rows().isEmpty()) {
      if (table.isEmpty() || by != null) {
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
    return table;
  }

  /** The index of the column that splits the rows into workbooks. */
  public OptionalInt by() {
    return by;
  }

  public boolean isScenarioPerRow() {
    return by.isEmpty() && table.isEmpty() && !data.isNone();
  }

  /** In the order of their first rows. */
  public List<Scenario> scenarios() {
    if (isScenarioPerRow()) {
      return data.rows().stream()
          .map(row -> new Scenario(row.number(), data.describe(row), List.of(row)))
          .toList();
    }
    return by.isEmpty()
        ? List.of(new Scenario(1, data.name(), data.rows()))
        : groups(by.getAsInt());
  }

  /** The data columns that have one value in each scenario, and so fit in a summary. */
  public List<Integer> summaryColumns(List<Scenario> scenarios) {
    return IntStream.range(0, data.columns().size())
        .filter(column -> !data.columns().get(column).isEmpty())
        .filter(column -> by.equals(OptionalInt.of(column)) || describesScenario(column, scenarios))
        .boxed()
        .toList();
  }

  /** Lays a scenario's data over the workbook, whose table has the right number of rows. */
  public Values values(Workbook workbook, Scenario scenario) {
    scenario.rows().forEach(this::requireSound);
    Values values = new Values(workbook);
    feeds.forEach(feed -> feed.layOver(values, scenario.rows()));
    fixed.forEach((input, value) -> input.setAll(values, value));
    return values;
  }

  /** The data row behind a cell of the filled table. */
  public Optional<DataRow> rowBehind(Address cell, Workbook workbook, Scenario scenario) {
    return table.stream()
        .mapToObj(workbook.tables()::get)
        .filter(
            filled ->
                filled.sheet() == cell.sheet() && filled.body().contains(cell.row(), cell.column()))
        .flatMap(filled -> scenario.rows().stream().skip(cell.row() - filled.body().top()))
        .findFirst();
  }

  private static ValueEval readSet(
      Input input, String text, boolean counts1904, Consumer<String> notices) {
    String place = "--set " + input.name();
    try {
      return new FieldReader(
              input.kind(),
              List.of(text),
              counts1904,
              false,
              notice -> notices.accept(place + ": " + notice))
          .read(text);
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }

  private List<Scenario> groups(int column) {
    Map<String, List<DataRow>> groups = new LinkedHashMap<>();
    for (DataRow row : data.rows()) {
      groups.computeIfAbsent(row.field(column), key -> new ArrayList<>()).add(row);
    }
    feedsFrom(column).forEach(feed -> requireOneSpelling(feed, groups.keySet()));
    List<Scenario> scenarios = new ArrayList<>();
    for (Map.Entry<String, List<DataRow>> group : groups.entrySet()) {
      String place =
          "%s, %s %s"
              .formatted(data.name(), data.columns().get(column), Arguments.quote(group.getKey()));
      scenarios.add(new Scenario(scenarios.size() + 1, place, group.getValue()));
    }
    return scenarios;
  }

  /** Two spellings of one day would give two plans, each with part of its calls. */
  private void requireOneSpelling(Feed feed, Set<String> texts) {
    Map<Double, String> spellings = new HashMap<>();
    for (String text : texts) {
      if (feed.reader().tryToRead(text).orElse(null) instanceof NumberEval number) {
        String other = spellings.put(number.getNumberValue(), text);
        if (other != null) {
          throw new BadInputException(
              "--by: %s spells one value both %s and %s. Write it one way."
                  .formatted(data.name(), other, text));
        }
      }
    }
  }

  private boolean describesScenario(int column, List<Scenario> scenarios) {
    return feedsFrom(column).findAny().isPresent()
        ? !feedsFrom(column).allMatch(Feed::fillsTable)
        : scenarios.stream().allMatch(scenario -> scenario.agreed(column).isPresent());
  }

  private Stream<Feed> feedsFrom(int column) {
    return feeds.stream().filter(feed -> feed.column() == column);
  }

  private void requireSound(DataRow row) {
    if (row.hasTooManyFields()) {
      throw new BadInputException(
          data.describe(row)
              + " has more fields than the header. Does a value hold an unquoted separator?");
    }
    if (by.isPresent() && row.field(by.getAsInt()).isEmpty()) {
      throw new BadInputException(
          data.describe(row, by.getAsInt()) + ": it is blank, so the row belongs to no workbook.");
    }
  }
}
