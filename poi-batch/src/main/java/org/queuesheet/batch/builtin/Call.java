package org.queuesheet.batch.builtin;

import java.time.LocalDate;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefEvalBase;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.format.Precision;
import org.queuesheet.batch.workbook.Workbook;

/** The arguments of one call, read by Calc's rules. Reading an error ends the call with it. */
final class Call {
  private final ValueEval[] arguments;
  private final Context context;

  Call(ValueEval[] arguments, Context context) {
    this.arguments = arguments;
    this.context = context;
  }

  Context context() {
    return context;
  }

  Workbook workbook() {
    return context.workbook();
  }

  Days days() {
    return workbook().counts1904() ? Days.FROM_1904 : Days.FROM_1900;
  }

  int size() {
    return arguments.length;
  }

  /** Whether something is written in the place. */
  boolean has(int place) {
    return place < arguments.length && arguments[place] != MissingArgEval.instance;
  }

  /** The argument as it came: a value, an error, a reference or an array. */
  ValueEval given(int place) {
    return place < arguments.length ? arguments[place] : MissingArgEval.instance;
  }

  /** A range or an array on one sheet, or a value that stands for an array of one. */
  ValueEval range(int place) {
    ValueEval range = Scalars.checked(given(place));
    RangeArray.refuse(range);
    if (range instanceof RefListEval || Cells.spansSheets(range)) {
      throw new BadInputException(
          "The filler cannot calculate this function over several ranges or sheets at once.");
    }
    return range;
  }

  /** The cells that the argument refers to. */
  AreaEval reference(int place) {
    ValueEval range = range(place);
    if (range instanceof RefEvalBase cell) {
      return cell.offset(0, 0, 0, 0);
    }
    if (!Cells.isReference(range)) {
      throw Failure.invalid("An argument must refer to cells.");
    }
    return (AreaEval) range;
  }

  /** One value, which may be an error. Of a range, the cell in the formula's row or column. */
  ValueEval valueOrError(int place) {
    ValueEval given = given(place);
    if (given instanceof NumberEval) {
      return given;
    }
    if (given instanceof RefEvalBase cell && cell.getNumberOfSheets() == 1) {
      return cell.getInnerValueEval(cell.getFirstSheetIndex());
    }
    if (given instanceof RefListEval || Cells.spansSheets(given)) {
      return ErrorEval.VALUE_INVALID;
    }
    if (!(given instanceof AreaEvalBase area) || !Cells.isReference(area)) {
      return Elementwise.element(given, 0, 0);
    }
    int rows = Cells.height(area);
    int row = rows == 1 ? 0 : context.cell().row() - area.getFirstRow();
    int column = area.getWidth() == 1 ? 0 : context.cell().column() - area.getFirstColumn();
    return row >= 0 && row < rows && column >= 0 && column < area.getWidth()
        ? Elementwise.element(area, row, column)
        : ErrorEval.VALUE_INVALID;
  }

  ValueEval value(int place) {
    return Scalars.checked(valueOrError(place));
  }

  /** One value, but a cell stays a cell, in which SUM and its kin skip text. */
  ValueEval cellOrValue(int place) {
    return given(place) instanceof RefEvalBase cell ? cell : value(place);
  }

  double number(int place) {
    ValueEval value = value(place);
    if (value instanceof StringEval text) {
      return NumberText.read(text.getStringValue(), days())
          .orElseThrow(() -> new Failure(ErrorEval.VALUE_INVALID));
    }
    return Scalars.numberOrZero(value);
  }

  /** The default holds where the arguments end sooner. An empty place is 0. */
  double number(int place, double ifAbsent) {
    return place < arguments.length ? number(place) : ifAbsent;
  }

  /** The default holds for an empty place too. */
  double numberOr(int place, double ifEmpty) {
    return has(place) ? number(place) : ifEmpty;
  }

  /** Rounded down. */
  double floor(int place) {
    return Precision.floor(number(place));
  }

  /** Rounded towards 0. */
  int whole(int place) {
    double number = number(place);
    Failure.require(Math.abs(number) <= Integer.MAX_VALUE);
    return (int) Precision.truncate(number);
  }

  int whole(int place, int ifAbsent) {
    return place < arguments.length ? whole(place) : ifAbsent;
  }

  boolean truth(int place) {
    return number(place) != 0;
  }

  String text(int place) {
    return Scalars.text(value(place));
  }

  LocalDate date(int place) {
    return days().date(number(place));
  }

  /** The numbers in one argument. */
  double[] numbers(int place) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    Cells.forEachNumber(given(place), numbers);
    return numbers.build().toArray();
  }

  /** The numbers in this argument and all after it. */
  double[] numbersFrom(int first) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int place = first; place < arguments.length; place++) {
      Cells.forEachNumber(arguments[place], numbers);
    }
    return numbers.build().toArray();
  }
}
