package org.queuesheet.batch.workbook;

import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;

/**
 * A formula that any number of cells in one column share, and so is compiled once.
 *
 * <p>Its identity is what counts, which keeps the look-up of its compiled form cheap.
 */
public final class Formula {
  private final FormulaText text;
  private final int row;
  private final @Nullable ArrayPart array;
  private final String metadata;

  /** A cell's place in an array formula, and the size of that array. */
  public record ArrayPart(int row, int column, int rows, int columns) {
    public boolean isFirst() {
      return row == 0 && column == 0;
    }

    /** The whole array, where this part stands in the given cell. */
    public Area around(int sheetRow, int sheetColumn) {
      int top = sheetRow - row;
      int left = sheetColumn - column;
      return new Area(top, left, top + rows - 1, left + columns - 1);
    }
  }

  /** The text is as it reads in {@code row}. */
  public Formula(FormulaText text, int row, @Nullable ArrayPart array) {
    this(text, row, array, "");
  }

  /** See {@link #metadata}. */
  public Formula(FormulaText text, int row, @Nullable ArrayPart array, String metadata) {
    this.text = text;
    this.row = row;
    this.array = array;
    this.metadata = metadata;
  }

  /** The same kind of formula with another text, as it reads in {@code newRow}. */
  public Formula rewritten(FormulaText newText, int newRow) {
    return new Formula(newText, newRow, array, metadata);
  }

  /** The cell's {@code cm} attribute, which marks a dynamic array; else empty. */
  public String metadata() {
    return metadata;
  }

  public FormulaText text() {
    return text;
  }

  public int row() {
    return row;
  }

  public @Nullable ArrayPart array() {
    return array;
  }

  /** The text as it reads in another row of the column. */
  public FormulaText textIn(int otherRow) {
    return text.copied(otherRow - row, 0);
  }

  /** Whether it is spelt exactly so in another row of the column. */
  boolean reads(String spelling, int otherRow) {
    StringBuilder own = new StringBuilder(spelling.length());
    text.appendTo(own, otherRow - row);
    return spelling.contentEquals(own);
  }
}
