package org.queuesheet.batch.portable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.evaluate.Calculation;
import org.queuesheet.batch.evaluate.CompiledWorkbook;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.sheet.portable.Recipe;

/**
 * A portable form as a row of cells: a label, the arguments, the steps, and last the result. The
 * row is also compiled on its own, to give the cells' values and to try the form before it is used.
 */
final class StepRow {
  private final Recipe recipe;
  private final String label;
  private final List<Cell> steps;
  private final CompiledWorkbook alone;

  /** The row takes nothing from {@code template} but its settings. */
  StepRow(String label, Recipe recipe, int arguments, Workbook template) {
    this.recipe = recipe;
    this.label = label;
    steps =
        recipe.cells(place -> new CellReference(0, place + 1).formatAsString()).stream()
            .map(text -> Cell.of(0, new Formula(FormulaText.parse(text), 0, null)))
            .toList();
    List<@Nullable Cell> cells = new ArrayList<>(Collections.nCopies(arguments + 1, Cell.blank(0)));
    cells.addAll(steps);
    Sheet sheet = Workbook.EMPTY.sheets().get(0);
    alone =
        new CompiledWorkbook(
            template.withOnly(
                new Sheet(
                    sheet.name(), "", sheet.frame(), List.of(new Row(Map.of(), cells)), false)));
  }

  Recipe recipe() {
    return recipe;
  }

  /** Differs for each function and each choice of arguments. */
  String label() {
    return label;
  }

  List<Cell> steps() {
    return steps;
  }

  /** The value of each cell in the row. */
  List<ValueEval> calculate(List<ValueEval> arguments) {
    Values values = new Values(alone.workbook());
    List<ValueEval> row = new ArrayList<>(List.of(new StringEval(label)));
    for (ValueEval argument : arguments) {
      values.set(new Address(0, 0, row.size()), argument);
      row.add(argument);
    }
    Calculation calculation = new Calculation(alone, values);
    for (int step = 0; step < steps.size(); step++) {
      row.add(calculation.value(new Address(0, 0, row.size())));
    }
    return row;
  }
}
