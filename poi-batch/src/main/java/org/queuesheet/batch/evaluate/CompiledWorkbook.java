package org.queuesheet.batch.evaluate;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Workbook;

/** A workbook with every formula parsed. Immutable. */
public final class CompiledWorkbook {
  private final Workbook workbook;
  private final IdentityHashMap<Formula, Program> programs = new IdentityHashMap<>();

  /** Throws for the first formula that cannot be calculated, naming its cell. */
  public CompiledWorkbook(Workbook workbook) {
    this.workbook = workbook;
    workbook.forEachFormula(this::compile);
  }

  public Workbook workbook() {
    return workbook;
  }

  Program program(Formula formula) {
    return Objects.requireNonNull(programs.get(formula));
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
