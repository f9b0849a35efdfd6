package org.queuesheet.batch.evaluate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Workbook;

/** A workbook with every formula parsed. Immutable. */
public final class CompiledWorkbook {
  private static final int MOST_NAMED = 10;

  private final Workbook workbook;
  private final List<Block> blocks;
  private final int lastRow;
  private final IdentityHashMap<Formula, Program> programs = new IdentityHashMap<>();

  /** Throws if anything cannot be calculated, with a line for each place. */
  public CompiledWorkbook(Workbook workbook) {
    this(workbook, CompiledWorkbook::throwIfAny);
  }

  /** Leaves out the formulas that it refuses. */
  CompiledWorkbook(Workbook workbook, Consumer<List<Finding>> takeRefusals) {
    this.workbook = workbook;
    this.blocks = Block.allIn(workbook);
    this.lastRow =
        workbook.sheets().stream().mapToInt(sheet -> sheet.rows().size()).max().orElse(0);
    List<Finding> refusals = new ArrayList<>(Settings.refusals(workbook));
    for (Block block : blocks) {
      Address first = block.cells().first();
      Formula formula = block.formula();
      try {
        if (formula.array() == null && !block.cells().area().isSingle()) {
          TableSelector.requireOneSide(workbook, block);
        }
        programs.put(
            formula,
            Compiler.compile(
                workbook, first, formula.textIn(first.row()), formula.array() != null));
      } catch (BadInputException e) {
        refusals.add(
            new Finding(Finding.Severity.STOPS, workbook.describe(block.cells()), e.sentence()));
      }
    }
    takeRefusals.accept(refusals);
  }

  public Workbook workbook() {
    return workbook;
  }

  /** Whether this is the stand-in for a workbook that a lone formula runs in. */
  boolean hasNoCells() {
    return workbook.mainPart().isEmpty();
  }

  /** A row past those in use on any sheet. */
  int lastRow() {
    return lastRow;
  }

  boolean callsSubtotal(Address cell) {
    Formula formula = formula(cell);
    Program program = formula == null || formula.array() != null ? null : program(formula);
    return program != null && program.callsSubtotal();
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Null if the formula was refused. */
  @Nullable Program program(Formula formula) {
    return programs.get(formula);
  }

  @Nullable Formula formula(Address cell) {
    return workbook.sheets().get(cell.sheet()).formula(cell.row(), cell.column());
  }

  private static void throwIfAny(List<Finding> refusals) {
    if (!refusals.isEmpty()) {
      int more = refusals.size() - MOST_NAMED;
      throw new BadInputException(
          refusals.stream().limit(MOST_NAMED).map(Finding::toString).collect(joining("\n"))
              + (more > 0 ? "\nAnd " + more + " more; `queuesheet check` lists them all." : ""));
    }
  }
}
