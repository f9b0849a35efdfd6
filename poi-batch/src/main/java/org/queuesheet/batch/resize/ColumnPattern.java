package org.queuesheet.batch.resize;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Sheet;

/**
 * What the sample rows of a computed column show: an ordinary formula, and at either end the rows
 * that differ from it, such as an opening balance or a blank where there is no next row.
 */
final class ColumnPattern {
  final int column;
  final List<SampleRun> runs;

  /** Where no run can be the ordinary one, the longest. */
  final SampleRun ordinary;

  /** Whether only rows at the ends differ from the ordinary formula. */
  final boolean isRegular;

  private final NavigableMap<Integer, SampleRun> runsByTop = new TreeMap<>();
  private final Sheet sheet;
  private final Area body;
  private final int openingRead;
  private final int closingRead;

  /**
   * A column that reads another one may differ in the same rows.
   *
   * @param openingRead the most opening rows in any column that this one reads
   * @param closingRead the same for closing rows
   */
  ColumnPattern(
      Sheet sheet, Area body, int column, List<SampleRun> runs, int openingRead, int closingRead) {
    this.sheet = sheet;
    this.body = body;
    this.column = column;
    this.runs = runs;
    runs.forEach(run -> runsByTop.put(run.top, run));
    this.openingRead = openingRead;
    this.closingRead = closingRead;
    Comparator<SampleRun> byLength =
        Comparator.<SampleRun>comparingInt(run -> run.sightings).thenComparingInt(run -> run.top);
    Optional<SampleRun> explained =
        runs.stream()
            .filter(run -> oddAbove(run) <= excusedAbove(run) && oddBelow(run) <= excusedBelow(run))
            .max(
                Comparator.<SampleRun>comparingInt(run -> run.back + run.ahead)
                    .thenComparing(byLength));
    ordinary = explained.orElseGet(() -> runs.stream().max(byLength).orElseThrow());
    isRegular =
        explained.isPresent()
            || ((ordinary.sightings > 1 || body.rows() == 2)
                && oddAbove(ordinary) <= Math.max(1, excusedAbove(ordinary))
                && oddBelow(ordinary) <= Math.max(1, excusedBelow(ordinary)));
  }

  /** How many rows stay at the top as they are. */
  int opening() {
    int above = ordinary.top - body.top();
    return ordinary.back > 0
        ? above
        : Math.max(oddAbove(ordinary), Math.min(above, excusedAbove(ordinary)));
  }

  /** How many stay at the bottom. Any other row without the formula is one it was not filled to. */
  int closing() {
    int below = body.bottom() - ordinary.bottom;
    boolean endsInValue = ordinary.hasFuture && !sheet.isEmpty(body.bottom(), column);
    int excused = Math.max(Math.max(ordinary.ahead, closingRead), endsInValue ? 1 : 0);
    return Math.max(oddBelow(ordinary), Math.min(below, excused));
  }

  /** Whether the ordinary formula gives a reason for a sample row to differ from it. */
  boolean excuses(int row) {
    return row < ordinary.top
        ? row - body.top() < excusedAbove(ordinary)
        : row > ordinary.bottom && body.bottom() - row < excusedBelow(ordinary);
  }

  Optional<SampleRun> runAt(int row) {
    return sheet.formula(row, column) == null
        ? Optional.empty()
        : Optional.ofNullable(runsByTop.floorEntry(row)).map(Map.Entry::getValue);
  }

  /** The rows from the top down to the last other formula above a run. */
  private int oddAbove(SampleRun run) {
    int row = run.top - 1;
    while (row >= body.top() && sheet.formula(row, column) == null) {
      row--;
    }
    return row - body.top() + 1;
  }

  private int oddBelow(SampleRun run) {
    int row = run.bottom + 1;
    while (row <= body.bottom() && sheet.formula(row, column) == null) {
      row++;
    }
    return body.bottom() - row + 1;
  }

  private int excusedAbove(SampleRun run) {
    return Math.max(run.hasPast ? 1 : 0, Math.max(run.back, openingRead));
  }

  private int excusedBelow(SampleRun run) {
    return Math.max(run.hasFuture ? 1 : 0, Math.max(run.ahead, closingRead));
  }
}
