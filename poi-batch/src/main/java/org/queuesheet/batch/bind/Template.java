package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.notation.Heading;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.batch.notation.Unit;
import org.queuesheet.batch.read.Kind;
import org.queuesheet.batch.resize.TableResize;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Table;
import org.queuesheet.batch.workbook.Workbook;

/** A workbook read by the template convention. Immutable. */
public final class Template {
  private static final Comparator<Address> READING_ORDER =
      Comparator.comparingInt(Address::sheet)
          .thenComparingInt(Address::row)
          .thenComparingInt(Address::column);

  private final Workbook workbook;
  private final List<Finding> lostInConversion;
  private final List<Input> inputs = new ArrayList<>();
  private final List<NamedCell> outputs = new ArrayList<>();

  public Template(Workbook stored, List<Finding> lostInConversion) {
    this.lostInConversion = lostInConversion;
    // A blank cell is often left out of a file, but must exist to take a value.
    List<Range> places = new ArrayList<>();
    stored.names().forEach(name -> singleCell(stored, name).ifPresent(places::add));
    stored.tables().forEach(table -> places.add(new Range(table.sheet(), table.body())));
    workbook = stored.withCellsIn(places);

    for (int index = 0; index < workbook.tables().size(); index++) {
      addColumns(index);
    }
    for (int index = 0; index < workbook.names().size(); index++) {
      addName(index);
    }
    outputs.sort(Comparator.comparing(output -> output.in(workbook).orElseThrow(), READING_ORDER));
  }

  public Workbook workbook() {
    return workbook;
  }

  /** What the user's file calculates differently, if that was of another format. */
  public List<Finding> lostInConversion() {
    return lostInConversion;
  }

  /** In the order in which they stand in the workbook. */
  public List<NamedCell> outputs() {
    return outputs;
  }

  public List<Input> inputs() {
    return inputs;
  }

  /** A cell's number format. */
  public String format(Address cell) {
    return format(workbook.sheets().get(cell.sheet()).cell(cell.row(), cell.column()));
  }

  /** The inputs that a flag names; a cell and a table's column may share a name. */
  List<Input> inputsNamed(String name, String flag) {
    List<Input> same = inputs.stream().filter(input -> Spelling.same(input.name(), name)).toList();
    List<Input> found =
        same.isEmpty()
            ? inputs.stream()
                .filter(input -> Spelling.same(Heading.of(input.name()).name(), name))
                .toList()
            : same;
    if (found.isEmpty()) {
      throw new BadInputException(
          outputs.stream().anyMatch(output -> Spelling.same(output.name(), name))
              ? "%s: %s is an output of the template, not an input.".formatted(flag, name)
              : "%s: the template has no input %s. %s"
                  .formatted(flag, name, Spelling.hint(name, Input.names(inputs))));
    }
    return found;
  }

  public List<String> computedColumns(Table table) {
    Sheet sheet = workbook.sheets().get(table.sheet());
    return IntStream.range(0, table.columns().size())
        .filter(index -> table.isComputed(sheet, table.body().left() + index))
        .mapToObj(table.columns()::get)
        .toList();
  }

  private void addColumns(int index) {
    Table table = workbook.tables().get(index);
    Sheet sheet = workbook.sheets().get(table.sheet());
    Area body = table.body();
    for (int i = 0; i < Math.min(table.columns().size(), body.columns()) && body.rows() > 0; i++) {
      int column = body.left() + i;
      if (!table.isComputed(sheet, column)) {
        Cell sample = sample(sheet, new Area(body.top(), column, body.bottom(), column));
        String name = table.columns().get(i);
        Optional<Unit> unit =
            UnitLabels.ofColumn(name, format(sample), sheet, table.whole().top(), column);
        inputs.add(
            new Input.Column(
                name, Kind.of(format(sample), sample.constant()), unit, index, column));
      }
    }
  }

  private void addName(int index) {
    DefinedName name = workbook.names().get(index);
    Optional<Range> place = singleCell(workbook, name);
    if (place.isEmpty()) {
      return;
    }
    Sheet sheet = workbook.sheets().get(place.get().sheet());
    Area area = place.get().area();
    NamedCell cell = new NamedCell(uniqueName(name), index);
    if (sheet.formula(area.top(), area.left()) == null) {
      Cell sample = sample(sheet, area);
      inputs.add(
          new Input.Named(
              cell,
              Kind.of(format(sample), sample.constant()),
              UnitLabels.ofCell(name.name(), format(sample), sheet, area)));
    } else {
      outputs.add(cell);
    }
  }

  /** Sheets may each have a name of the same spelling; those go by {@code Sheet!name}. */
  private String uniqueName(DefinedName name) {
    boolean isShared =
        workbook.names().stream()
                .filter(other -> other.name().equalsIgnoreCase(name.name()))
                .count()
            > 1;
    return isShared && name.scope() != DefinedName.GLOBAL
        ? workbook.sheets().get(name.scope()).name() + '!' + name.name()
        : name.name();
  }

  /** The one cell that a user's name stands for. Merged cells count as one. */
  private static Optional<Range> singleCell(Workbook workbook, DefinedName name) {
    return workbook
        .rangeOf(name.formula())
        .filter(range -> range.area().isSingle() || isMerged(workbook, range))
        .filter(range -> !name.isBuiltIn() && !TableResize.isColumnName(workbook, name));
  }

  private static boolean isMerged(Workbook workbook, Range range) {
    return workbook.sheets().get(range.sheet()).frame().within("mergeCells").stream()
        .anyMatch(merged -> merged.attribute("ref").equals(range.area().toString()));
  }

  private static int weight(@Nullable Cell cell) {
    if (cell == null || cell.isEmpty()) {
      return 0;
    }
    return cell.constant() instanceof NumberEval ? 2 : 1;
  }

  /** The first number, since a column of numbers may have an "n/a"; else the first value. */
  private static Cell sample(Sheet sheet, Area cells) {
    Cell sample = sheet.cell(cells.top(), cells.left());
    for (int row = cells.bottom(); row >= cells.top(); row--) {
      Cell cell = sheet.cell(row, cells.left());
      sample = weight(cell) > 0 && weight(cell) >= weight(sample) ? cell : sample;
    }
    return sample == null ? Cell.blank(0) : sample;
  }

  private String format(@Nullable Cell cell) {
    int style = cell == null ? 0 : cell.style();
    return style < workbook.formats().size() ? workbook.formats().get(style) : "General";
  }
}
