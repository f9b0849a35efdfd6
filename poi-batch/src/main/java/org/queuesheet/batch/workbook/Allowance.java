package org.queuesheet.batch.workbook;

import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.FormulaText;

/** Counts what a workbook puts in memory as it is read, and stops before 512 MB would run out. */
final class Allowance {
  private static final int MOST_CELLS = 1_500_000;
  private static final int MOST_TEXTS = 1_000_000;
  private static final int MOST_CHARACTERS = 50_000_000;
  private static final int MOST_FORMULAS = 100_000;
  private static final int MOST_TOKENS = 600_000;
  private static final int MOST_PLACES = 50_000_000;

  /** A row with a height or a format takes about as much room as this many cells. */
  private static final int CELLS_FOR_A_ROW = 3;

  private long cells;
  private long texts;
  private long characters;
  private long formulas;
  private long tokens;
  private long places;

  /** A row that repeats the one above takes no room, but takes time to go through. */
  void takeRow(Row row, boolean isRepeated) {
    takePlaces(row.cells().size());
    if (!isRepeated) {
      cells += row.attributes().isEmpty() ? 1 : CELLS_FOR_A_ROW;
      for (Cell cell : row.cells()) {
        cells += cell == null ? 0 : 1;
        characters += cell == null || cell.stored().length() < 64 ? 0 : cell.stored().length();
      }
      requireRoom();
    }
  }

  void takeArray(Area area) {
    takePlaces((long) area.rows() * (area.right() + 1));
    cells += (long) area.rows() * (area.columns() + 1);
    requireRoom();
  }

  void takeFormula(FormulaText text) {
    formulas++;
    require(formulas <= MOST_FORMULAS, "100,000 formulas that are not copies of the one above");
    tokens += text.tokens().size();
    characters += text.toString().length();
    require(
        tokens <= MOST_TOKENS,
        "600,000 references and operators in formulas that are not copies of the one above");
    requireRoom();
  }

  String takeText(String text) {
    characters += text.length();
    texts++;
    require(texts <= MOST_TEXTS, "a million different texts");
    requireRoom();
    return text;
  }

  private void takePlaces(long count) {
    places += count;
    require(places <= MOST_PLACES, "50 million places from column A to each row's last cell");
  }

  private void requireRoom() {
    require(cells <= MOST_CELLS, "1.5 million cells");
    require(characters <= MOST_CHARACTERS, "50 million characters of text");
  }

  private static void require(boolean isWithin, String limit) {
    if (!isWithin) {
      throw new BadInputException("It is past the limit of " + limit + " for a template.");
    }
  }
}
