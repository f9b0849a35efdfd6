package org.queuesheet.batch.evaluate;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Workbook;

/** A workbook with every formula parsed. Immutable. */
public final class CompiledWorkbook {
  private final Workbook workbook;
  private final IdentityHashMap<Formula, Program> programs = new IdentityHashMap<>();

  /** Throws for the first formula that cannot be calculated, naming its cell. */
  public CompiledWorkbook(Workbook workbook) {
    this.workbook = workbook;
    forEachFormula(workbook, this::compile);
  }

  public Workbook workbook() {
    return workbook;
  }

  Program program(Formula formula) {
    return Objects.requireNonNull(programs.get(formula));
  }

  static void forEachFormula(Workbook workbook, BiConsumer<Address, Formula> action) {
    for (int index = 0; index < workbook.sheets().size(); index++) {
      Sheet sheet = workbook.sheets().get(index);
      for (int row = 0; row < sheet.rows().size(); row++) {
        for (int column = 0; column < sheet.row(row).cells().size(); column++) {
          Formula formula = sheet.formula(row, column);
          if (formula != null) {
            action.accept(new Address(index, row, column), formula);
          }
        }
      }
    }
  }

  private void compile(Address cell, Formula formula) {
    Formula.ArrayPart array = formula.array();
    if (programs.containsKey(formula) || (array != null && !array.isFirst())) {
      return;
    }
    try {
      programs.put(
          formula, Compiler.compile(workbook, cell, formula.textIn(cell.row()), array != null));
    } catch (BadInputException e) {
      throw e.at(workbook.describe(cell));
    }
  }
}
