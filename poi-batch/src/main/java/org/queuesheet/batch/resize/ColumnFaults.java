package org.queuesheet.batch.resize;

import static org.queuesheet.batch.Finding.Severity.MAY_STOP;
import static org.queuesheet.batch.Finding.Severity.MISLEADS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Argument;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.workbook.Formula;

/** Judges whether the sample rows of a computed column settle what a new row holds. */
final class ColumnFaults {
  private static final String DIFFERS =
      "has a formula that differs from row to row, so it is unclear what a new row should hold. Add"
          + " sample rows until the ordinary formula shows twice, with any others at the ends.";
  private static final String ADD_DOLLARS =
      " Put a $ before each row number that stays, or add sample rows.";

  private final Sample sample;
  private final ColumnPattern pattern;
  private final SampleRun ordinary;
  private final Area body;
  private final List<Finding> found = new ArrayList<>();

  private ColumnFaults(Sample sample, ColumnPattern pattern) {
    this.sample = sample;
    this.pattern = pattern;
    this.ordinary = pattern.ordinary;
    this.body = sample.body;
  }

  /** A finding that may stop a fill means that the column cannot grow. */
  static List<Finding> of(Sample sample, ColumnPattern pattern) {
    ColumnFaults faults = new ColumnFaults(sample, pattern);
    Formula.ArrayPart array = pattern.ordinary.formula.array();
    if (array == null || array.rows() == 1) {
      faults.judge();
    }
    return faults.found;
  }

  /** A range drawn round a table and its total would have the total overwritten by data. */
  static Optional<Finding> totalInside(Sample sample, ColumnPattern pattern) {
    Area body = sample.body;
    return pattern
        .runAt(body.bottom())
        .filter(last -> last.sightings == 1 && body.rows() > 1)
        .map(SampleRun::inTableColumns)
        .filter(
            read -> read.stream().noneMatch(reference -> reference.area().top() == body.bottom()))
        .filter(
            read ->
                read.stream().anyMatch(reference -> isAllAbove(reference, body, pattern.column)))
        .map(
            read ->
                new Finding(
                    MAY_STOP,
                    sample.describe(body.bottom(), pattern.column),
                    "It totals the rows above it, but lies among the rows of the table "
                        + sample.table.name()
                        + ". Leave it out of the table's range, or mark it as the totals row."));
  }

  private static boolean isAllAbove(Token.Reference reference, Area body, int column) {
    Area area = reference.area();
    return reference.end() != null
        && area.contains(body.top(), column)
        && area.bottom() == body.bottom() - 1;
  }

  private void judge() {
    if (!pattern.isRegular || isLoneAmongOthers()) {
      SampleRun odd =
          pattern.runs.stream()
              .filter(run -> !pattern.excuses(run.top))
              .min(Comparator.comparingInt(run -> run.sightings))
              .orElse(ordinary);
      add(MAY_STOP, odd.top, DIFFERS);
      return;
    }
    judgeAnchors();
    for (int row = body.top(); row <= body.bottom(); row++) {
      if (sample.sheet.formula(row, pattern.column) == null) {
        judgeValue(row);
      } else if ((row < ordinary.top || row > ordinary.bottom) && !pattern.excuses(row)) {
        add(
            MISLEADS,
            row,
            "has another formula here than in its other rows. It will apply to the "
                + (row < ordinary.top ? "first" : "last")
                + " row of any data.");
      }
    }
  }

  /** A formula seen once, that reaches to the table's end, may be one step of a growing sum. */
  private boolean isLoneAmongOthers() {
    if (ordinary.sightings > 1 || (ordinary.back > 0 && ordinary.ahead > 0)) {
      return false;
    }
    boolean isWindow =
        ordinary.back + ordinary.ahead > 1
            || ordinary.inTableColumns().stream()
                .anyMatch(
                    read ->
                        read.area().rows() > 1
                            && read.corners().stream().noneMatch(Corner::isRowFixed));
    return pattern.runs.stream()
        .filter(other -> other != ordinary)
        .anyMatch(
            other ->
                (isWindow && other.readsCells())
                    || other.rowsRead(other.top).stream().anyMatch(read -> read != other.top));
  }

  private void judgeAnchors() {
    if (ordinary.sightings == 1) {
      new Anchors(sample.workbook, sample.table, ordinary.top, pattern.column)
          .guess()
          .ifPresent(guess -> unclear(guess, "could stay or move down with the row."));
    }
    FormulaText written =
        Objects.requireNonNull(sample.sheet.formula(ordinary.top, pattern.column))
            .textIn(ordinary.top);
    for (int i = 0; i < written.tokens().size(); i++) {
      if (written.tokens().get(i) instanceof Token.Reference before
          && ordinary.formula.text().tokens().get(i) instanceof Token.Reference anchored
          && sample.isReadBy(before, sample.sheet.name())
          && !anchored.equals(before)) {
        judgeSupplied(before, anchored, Argument.at(written, i).function());
      }
    }
  }

  /** Two rows can point at the same row of the table by chance. */
  private void judgeSupplied(Token.Reference written, Token.Reference anchored, String function) {
    boolean grows = anchored.corners().stream().anyMatch(corner -> !corner.isRowFixed());
    boolean isMean = function.startsWith("AVERAGE");
    if (written.end() == null && !grows && ordinary.sightings < 3) {
      unclear(written, "could mean that row or a neighbour of each row.");
    } else if (grows && isMean && ordinary.sightings <= 3) {
      unclear(written, "could be a moving window or all rows so far.");
    } else if (grows && (isMean || ordinary.sightings < 3)) {
      add(
          MISLEADS,
          ordinary.bottom,
          "has too few sample rows to tell a moving window from a cumulative range, and is taken as"
              + " cumulative."
              + ADD_DOLLARS);
    }
  }

  private void judgeValue(int row) {
    boolean isKept =
        row < body.top() + pattern.opening() || row > body.bottom() - pattern.closing();
    if (sample.sheet.isEmpty(row, pattern.column)) {
      if (!isKept && row < ordinary.top) {
        add(
            MISLEADS,
            row,
            "is blank here, above its formulas. A fill gives this row the formula too.");
      }
    } else if (!isKept) {
      add(
          MISLEADS,
          row,
          "has a typed value here among its formulas. A fill replaces it by the formula.");
    } else if (!pattern.excuses(row)
        || !(row < ordinary.top ? ordinary.hasPast : ordinary.hasFuture)) {
      add(MISLEADS, row, "has a typed value here among its formulas. It stays, whatever the data.");
    }
  }

  private void unclear(Token.Reference reference, String doubt) {
    add(
        MAY_STOP,
        ordinary.top,
        "refers to " + new FormulaText(List.of(reference)) + ", which " + doubt + ADD_DOLLARS);
  }

  private void add(Finding.Severity severity, int row, String fault) {
    found.add(sample.aboutColumn(severity, row, pattern.column, fault));
  }
}
