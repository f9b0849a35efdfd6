package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.queuesheet.batch.builtin.Functions;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Workbook;

/** The cells that a formula reads, as far as its text tells. */
final class Precedents {
  private static final Area WHOLE_SHEET =
      new Area(0, 0, Corner.SHEET_ROWS - 1, Corner.SHEET_COLUMNS - 1);
  private static final Set<String> MEASURE =
      Set.of("ROW", "ROWS", "COLUMN", "COLUMNS", "ISREF", "ISFORMULA", "SHEET", "SHEETS", "AREAS");

  private Precedents() {}

  /** All that it could read in any of the rows from its own to {@code lastRow}, or more. */
  static List<Range> atMost(Workbook workbook, Program program, int lastRow) {
    List<Range> ranges = new ArrayList<>();
    addPossible(workbook, program.code().node(), lastRow - program.row(), ranges);
    return ranges;
  }

  /** What it reads in a row if every branch is taken. Ranges that it picks from are left out. */
  static List<Range> inAnyBranch(Workbook workbook, Program program, int row) {
    List<Range> ranges = new ArrayList<>();
    addCertain(workbook, program, program.code().node(), row, ranges);
    return ranges;
  }

  private static void addPossible(Workbook workbook, Node node, int down, List<Range> ranges) {
    int start = ranges.size();
    List<Range> last = rangesOf(workbook, node, down);
    List<Range> first = rangesOf(workbook, node, 0);
    for (int i = 0; i < first.size(); i++) {
      ranges.add(new Range(first.get(i).sheet(), around(first.get(i).area(), last.get(i).area())));
    }
    for (int place = 0; place < node.operands().size(); place++) {
      int before = ranges.size();
      addPossible(workbook, node.operands().get(place), down, ranges);
      if (reachesBeyond(node, place)) {
        ranges
            .subList(before, ranges.size())
            .replaceAll(own -> new Range(own.sheet(), WHOLE_SHEET));
      }
    }
    List<Range> own = ranges.subList(start, ranges.size());
    if (node.name().equals("RangePtg") && !own.isEmpty()) {
      Area span = own.stream().map(Range::area).reduce(Precedents::around).orElseThrow();
      own.replaceAll(end -> new Range(end.sheet(), span));
    } else if (node.name().equals("INDIRECT")) {
      for (int sheet = 0; sheet < workbook.sheets().size(); sheet++) {
        ranges.add(new Range(sheet, WHOLE_SHEET));
      }
    }
  }

  /** SUMIF stretches a lone cell of values to the shape of its range. */
  private static boolean reachesBeyond(Node call, int place) {
    return switch (call.name()) {
      case "OFFSET" -> place == 0;
      case "SUMIF", "AVERAGEIF" ->
          place == 2 && call.operands().get(place).token() instanceof Ref3DPxg;
      default -> false;
    };
  }

  private static void addCertain(
      Workbook workbook, Program program, Node node, int row, List<Range> ranges) {
    ranges.addAll(rangesOf(workbook, node, row - program.row()));
    for (int place = 0; place < node.operands().size(); place++) {
      Node operand = node.operands().get(place);
      if (!operand.name().isEmpty() || readsAll(node.name(), place, operand)) {
        addCertain(workbook, program, operand, row, ranges);
      }
    }
  }

  private static boolean readsAll(String function, int place, Node operand) {
    return switch (function) {
      case "INDEX", "OFFSET", "SUMIFS", "AVERAGEIFS", "MINIFS", "MAXIFS" -> place != 0;
      case "VLOOKUP", "HLOOKUP" -> place != 1;
      case "SUMIF", "AVERAGEIF", "LOOKUP", "XLOOKUP" -> place != 2;
      case "IntersectionPtg" -> false;
      default ->
          !MEASURE.contains(function)
              && !(operand.token() instanceof Area3DPxg
                  && Functions.takes(function, place) == Functions.Takes.VALUE);
    };
  }

  /** A range for each sheet of a reference, some rows down; none for any other node. */
  static List<Range> rangesOf(Workbook workbook, Node node, int down) {
    if (!(node.token() instanceof Pxg3D reference)) {
      return List.of();
    }
    Area area = area(reference, down);
    Sheets sheets = Sheets.of(workbook, reference);
    List<Range> ranges = new ArrayList<>();
    for (int sheet = sheets.first(); sheet <= sheets.last(); sheet++) {
      ranges.add(new Range(sheet, area));
    }
    return ranges;
  }

  private static Area area(Pxg3D reference, int down) {
    if (reference instanceof Ref3DPxg cell) {
      int row = moved(cell.getRow(), cell.isRowRelative(), down);
      return new Area(row, cell.getColumn(), row, cell.getColumn());
    }
    return area((Area3DPxg) reference, down);
  }

  static Area area(Area3DPxg range, int down) {
    int by = isWholeColumns(range) ? 0 : down;
    int one = moved(range.getFirstRow(), range.isFirstRowRelative(), by);
    int other = moved(range.getLastRow(), range.isLastRowRelative(), by);
    return new Area(
        Math.min(one, other), range.getFirstColumn(), Math.max(one, other), range.getLastColumn());
  }

  static boolean isWholeColumns(Area3DPxg range) {
    return range.getLastRow() - range.getFirstRow() + 1 == Corner.SHEET_ROWS;
  }

  static int moved(int row, boolean isRelative, int down) {
    return isRelative ? (row + down) & (Corner.SHEET_ROWS - 1) : row;
  }

  private static Area around(Area one, Area other) {
    return new Area(
        Math.min(one.top(), other.top()),
        Math.min(one.left(), other.left()),
        Math.max(one.bottom(), other.bottom()),
        Math.max(one.right(), other.right()));
  }
}
