package org.queuesheet.batch.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** One scenario's cells while our functions are taken out of them. */
final class Rewrite {
  private final Values values;
  private final Workbook workbook;
  private final @Nullable Function<Expression.Call, Optional<StepRow>> forms;
  private final StepSheet steps;
  private final Frozen frozen = new Frozen();
  private final List<List<Row>> rows = new ArrayList<>();

  /** With no {@code forms} every call becomes its value, and none is marked. */
  Rewrite(Values values, @Nullable Function<Expression.Call, Optional<StepRow>> forms) {
    this.values = values;
    this.forms = forms;
    workbook = values.workbook();
    steps = new StepSheet(workbook);
    workbook.sheets().forEach(sheet -> rows.add(new ArrayList<>(sheet.rows())));
  }

  void put(Address cell, @Nullable Formula formula) {
    change(cell, old -> formula == null ? Cell.blank(old.style()) : Cell.of(old.style(), formula));
  }

  private void change(Address cell, UnaryOperator<Cell> change) {
    List<Row> sheet = rows.get(cell.sheet());
    Row row = sheet.get(cell.row());
    sheet.set(
        cell.row(),
        row.with(cell.column(), change.apply(Objects.requireNonNull(row.cell(cell.column())))));
  }

  void replaceCalls(Site site, Formula formula) {
    Address first = site.cell();
    CellRewrite result =
        new CellRewrite(
            site, shown(first), forms, steps, workbook.sheets().get(first.sheet()).name());
    Formula.ArrayPart array = formula.array();
    Area area = (array == null ? CellRewrite.ONE_CELL : array).around(first.row(), first.column());
    Optional<Formula> rewritten = result.formula(formula);
    rewritten.ifPresent(text -> put(first, text));
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        Address cell = new Address(first.sheet(), row, column);
        if (rewritten.isEmpty()) {
          put(cell, null);
        }
        result.reasons().forEach(reason -> frozen.add(cell, reason));
      }
    }
  }

  private ValueEval shown(Address cell) {
    return values.shown(cell.sheet(), cell.row(), cell.column());
  }

  Rewriter.Result finish(
      List<String> notices, Surroundings surroundings, Function<Formula, FormulaText> spelledOut) {

    List<NewSheet> added = new ArrayList<>();
    Workbook changed;
    if (frozen.cells().isEmpty()) {
      changed = changed(surroundings);
    } else {
      frozen.addDependents(workbook, spelledOut);
      notices.addAll(frozen.sentences(workbook));
      Marks marks = new Marks(workbook);
      for (Address cell : frozen.cells()) {
        change(
            cell,
            old ->
                new Cell(marks.marked(old.style()), old.constant(), old.stored(), old.formula()));
      }
      added.add(marks.list(frozen));
      changed = marks.addTo(changed(surroundings), added.get(0));
    }
    for (NewSheet sheet : steps.sheet().stream().toList()) {
      added.add(sheet);
      changed = sheet.addTo(changed, true, List.of());
    }
    Values all = copyOfValues(changed);
    added.forEach(sheet -> sheet.copyTo(all));
    return new Rewriter.Result(all, notices);
  }

  private Workbook changed(Surroundings surroundings) {
    List<Sheet> sheets = new ArrayList<>();
    for (Sheet sheet : workbook.sheets()) {
      Element frame = surroundings.frame(sheets.size());
      sheets.add(
          new Sheet(
              sheet.name(),
              sheet.part(),
              frame,
              rows.get(sheets.size()),
              sheet.isAsStored() && frame.equals(sheet.frame())));
    }
    return workbook.with(sheets, surroundings.parts(), Map.of());
  }

  private Values copyOfValues(Workbook changed) {
    Values all = new Values(changed);
    for (int sheet = 0; sheet < rows.size(); sheet++) {
      for (int row = 0; row < rows.get(sheet).size(); row++) {
        for (int column = 0; column < rows.get(sheet).get(row).cells().size(); column++) {
          ValueEval value = values.laidOver(sheet, row, column);
          if (value != null) {
            all.set(new Address(sheet, row, column), value);
          }
        }
      }
    }
    return all;
  }
}
