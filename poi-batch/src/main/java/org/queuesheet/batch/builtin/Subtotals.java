package org.queuesheet.batch.builtin;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.workbook.Workbook;

/** SUBTOTAL and AGGREGATE: a statistic chosen by number, of the cells that are not passed over. */
record Subtotals(Hidden skipsRows, boolean skipsErrors, boolean skipsSubtotals) {
  private static final int COUNT = 2;
  private static final int COUNTA = 3;
  private static final int FIRST_WITH_PARAMETER = 14;

  /** Which of the hidden rows are passed over. */
  private enum Hidden {
    NONE,
    FILTERED,
    ALL
  }

  static void declare() {
    Library.number("SUBTOTAL", "VR(r)", Subtotals::subtotal);
    Library.number("AGGREGATE", "VVA(a)", Subtotals::aggregate);
  }

  private static double subtotal(Call call) {
    int code = call.whole(0);
    int kind = code > 100 ? code - 100 : code;
    Failure.require(kind >= 1 && kind <= 11);
    Subtotals rules = new Subtotals(code > 100 ? Hidden.ALL : Hidden.FILTERED, false, true);
    return statistic(kind, rules.numbers(call, kind, 1, call.size()), 0);
  }

  private static double aggregate(Call call) {
    int kind = call.whole(0);
    int options = call.whole(1);
    Failure.require(kind >= 1 && kind <= 19 && options >= 0 && options <= 7);
    Subtotals rules =
        new Subtotals(options % 2 == 1 ? Hidden.ALL : Hidden.NONE, options % 4 >= 2, options < 4);
    if (kind < FIRST_WITH_PARAMETER) {
      return statistic(kind, rules.numbers(call, kind, 2, call.size()), 0);
    }
    Failure.require(call.size() == 4);
    if (Elementwise.rows(call.given(3)) > 1 || Elementwise.columns(call.given(3)) > 1) {
      throw new BadInputException(
          "The filler cannot calculate AGGREGATE for several ranks at once.");
    }
    return statistic(kind, rules.numbers(call, kind, 2, 3), call.number(3));
  }

  /** For COUNTA, a 0 stands for each value that is no number. */
  private double[] numbers(Call call, int kind, int first, int end) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    Cells.Visitor collect =
        (value, times) -> {
          boolean isSkipped = value instanceof ErrorEval && (skipsErrors || kind == COUNT);
          if (!isSkipped
              && (kind == COUNTA
                  ? value != BlankEval.instance
                  : Scalars.checked(value) instanceof NumericValueEval)) {
            DoubleStream.generate(() -> Scalars.numberOrZero(value)).limit(times).forEach(numbers);
          }
        };
    for (int place = first; place < end; place++) {
      visit(call.given(place), call.workbook(), collect);
    }
    return numbers.build().toArray();
  }

  private void visit(ValueEval argument, Workbook workbook, Cells.Visitor visitor) {
    if (argument instanceof RefListEval list) {
      list.getList().forEach(range -> visit(range, workbook, visitor));
    } else if (!Cells.isReference(argument)) {
      Cells.forEach(argument, visitor);
    } else if (Cells.spansSheets(argument)) {
      throw new BadInputException("The filler cannot calculate a subtotal over several sheets.");
    } else {
      AreaEval area =
          argument instanceof RefEval cell ? cell.offset(0, 0, 0, 0) : (AreaEval) argument;
      for (int row = 0; row < area.getHeight(); row++) {
        boolean isSkipped = skips(workbook, area.getFirstSheetIndex(), area.getFirstRow() + row);
        for (int column = 0; column < area.getWidth() && !isSkipped; column++) {
          // Calc does count a subtotal that is named on its own.
          if (!skipsSubtotals || argument instanceof RefEval || !area.isSubTotal(row, column)) {
            visitor.visit(area.getRelativeValue(row, column), 1);
          }
        }
      }
    }
  }

  private boolean skips(Workbook workbook, int sheet, int row) {
    if (skipsRows == Hidden.NONE || !workbook.sheets().get(sheet).row(row).isHidden()) {
      return false;
    }
    if (skipsRows == Hidden.FILTERED && isFiltered(workbook, sheet)) {
      throw new BadInputException(
          "A filter hides rows from SUBTOTAL, and the filler does not apply filters afresh. Clear"
              + " the filter in the template.");
    }
    return skipsRows == Hidden.ALL;
  }

  private static boolean isFiltered(Workbook workbook, int sheet) {
    return Stream.concat(
            Stream.of(workbook.sheets().get(sheet).frame()),
            workbook.tables().stream()
                .filter(table -> table.sheet() == sheet)
                .map(table -> workbook.xml(table.part())))
        .anyMatch(xml -> !xml.within("autoFilter").isEmpty());
  }

  /** By the numbers that SUBTOTAL and AGGREGATE share. */
  static double statistic(int kind, double[] numbers, double parameter) {
    return switch (kind) {
      case 1 -> Tally.of(numbers).mean();
      case COUNT, COUNTA -> numbers.length;
      case 4 -> Tally.of(numbers).greatest();
      case 5 -> Tally.of(numbers).least();
      case 6 -> Totals.product(numbers);
      case 7 -> Statistics.deviation(numbers, 1);
      case 8 -> Statistics.deviation(numbers, 0);
      case 9 -> Tally.of(numbers).sum();
      case 10 -> Statistics.variance(numbers, 1);
      case 11 -> Statistics.variance(numbers, 0);
      case 12 -> Ranks.percentile(numbers, 0.5);
      case 13 -> Ranks.mode(numbers);
      case 14 -> Ranks.large(numbers, parameter);
      case 15 -> Ranks.small(numbers, parameter);
      case 16 -> Ranks.percentile(numbers, parameter);
      case 17 -> Ranks.percentile(numbers, Ranks.quarters(parameter));
      case 18 -> Ranks.exclusivePercentile(numbers, parameter);
      default -> Ranks.exclusivePercentile(numbers, Ranks.quarters(parameter));
    };
  }
}
