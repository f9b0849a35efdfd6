package org.queuesheet.batch.workbook;

import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/**
 * A cell. It does not know its place, so the rows of a grown table can share it.
 *
 * @param constant blank where there is a formula: cached results are never trusted
 * @param stored the XML of a constant after its address and style, so rich text survives
 */
public record Cell(int style, ValueEval constant, String stored, @Nullable Formula formula) {
  public static Cell blank(int style) {
    return new Cell(style, BlankEval.instance, "/>", null);
  }

  public static Cell of(int style, Formula formula) {
    return new Cell(style, BlankEval.instance, "/>", formula);
  }

  public boolean isEmpty() {
    return formula == null && constant == BlankEval.instance;
  }
}
