package org.queuesheet.batch.data;

import java.util.ArrayList;
import java.util.List;
import org.queuesheet.batch.formula.Area;

/** The lines of a text file or of one sheet, and what else its reader saw. */
final class Page implements AutoCloseable {
  final String name;
  Spool lines = new Spool();

  /** Blocks of merged cells, whose value the file holds only in the first. */
  final List<Area> merged = new ArrayList<>();

  boolean isHidden;
  long hiddenRows;

  Page(String name) {
    this.name = name;
  }

  void add(Line line, long times, boolean isRowHidden) {
    lines.add(line, times);
    hiddenRows += isRowHidden && line.used() > 0 ? times : 0;
  }

  /** Forgets what was read. */
  void clear() {
    lines.close();
    lines = new Spool();
    merged.clear();
    hiddenRows = 0;
  }

  @Override
  public void close() {
    lines.close();
  }
}
