package org.queuesheet.batch.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.IntersectionEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RangeEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.IfFunc;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.Operation;
import org.queuesheet.batch.builtin.WholeColumns;
import org.queuesheet.batch.formula.Corner;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;

/** Makes the {@link Step} for each kind of node. Names and sheets are looked up here, once. */
final class Steps {
  private Steps() {}

  private record Constant(ValueEval value) implements Step {
    @Override
    public ValueEval run(CellContext context) {
      return value;
    }

    @Override
    public ValueEval read(CellContext context) {
      return value;
    }
  }

  private record OneCell(Sheets sheets, int row, boolean moves, int column) implements Step {
    @Override
    public ValueEval run(CellContext context) {
      return new CellLink(context.calculation(), sheets, rowIn(context), column);
    }

    @Override
    public ValueEval read(CellContext context) {
      return sheets.first() == sheets.last()
          ? context.calculation().read(sheets.first(), rowIn(context), column)
          : run(context);
    }

    private int rowIn(CellContext context) {
      return Precedents.moved(row, moves, context.down());
    }
  }

  /** A constant or a reference. */
  static Step leaf(Workbook workbook, Ptg token) {
    if (!(token instanceof Pxg3D reference)) {
      return new Constant(constant(token));
    }
    Sheets sheets = Sheets.of(workbook, reference);
    if (token instanceof Ref3DPxg cell) {
      return new OneCell(sheets, cell.getRow(), cell.isRowRelative(), cell.getColumn());
    }
    Area3DPxg range = (Area3DPxg) token;
    boolean runsToFoot = range.getLastRow() == Corner.SHEET_ROWS - 1;
    return context -> {
      ValueEval cells =
          RangeLink.inUse(context.calculation(), sheets, Precedents.area(range, context.down()));
      return runsToFoot ? WholeColumns.of(cells) : cells;
    };
  }

  static Step call(Operation function, List<Code> operands) {
    Step[] steps = new Step[operands.size()];
    Arrays.setAll(steps, place -> operands.get(place).step());
    if (function instanceof QueueFunction) {
      return callWithValues(function, steps);
    }
    return context -> {
      ValueEval[] arguments = new ValueEval[steps.length];
      for (int place = 0; place < arguments.length; place++) {
        arguments[place] = steps[place].run(context);
      }
      return function.evaluate(arguments, context);
    };
  }

  private static Step callWithValues(Operation function, Step[] steps) {
    return context -> {
      ValueEval[] arguments = new ValueEval[steps.length];
      for (int place = 0; place < arguments.length; place++) {
        arguments[place] = steps[place].read(context);
      }
      return function.evaluate(arguments, context);
    };
  }

  /** An IF that does not calculate the branch not taken. */
  static Step choice(List<Code> operands) {
    Step condition = operands.get(0).step();
    Step ifTrue = operands.get(1).step();
    Step ifFalse = operands.size() > 2 ? operands.get(2).step() : new Constant(BoolEval.FALSE);
    return context -> {
      ValueEval holds = truth(condition.read(context), context.cell());
      if (holds instanceof ErrorEval) {
        return holds;
      }
      ValueEval result = (holds == BoolEval.TRUE ? ifTrue : ifFalse).run(context);
      return result == MissingArgEval.instance ? BlankEval.instance : result;
    };
  }

  /** The operator between two references: a colon, a space or a comma. */
  static Step join(Ptg operator, List<Code> operands) {
    return call(
        (ranges, context) ->
            operator instanceof UnionPtg
                ? new RefListEval(ranges[0], ranges[1])
                : (operator instanceof RangePtg ? RangeEval.instance : IntersectionEval.instance)
                    .evaluate(ranges, context.cell().row(), context.cell().column()),
        operands);
  }

  private static ValueEval truth(ValueEval condition, Address cell) {
    if (condition instanceof BoolEval) {
      return condition;
    }
    try {
      return BoolEval.valueOf(IfFunc.evaluateFirstArg(condition, cell.row(), cell.column()));
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  private static ValueEval constant(Ptg token) {
    if (token instanceof IntPtg whole) {
      return new NumberEval(whole.getValue());
    }
    if (token instanceof NumberPtg number) {
      return new NumberEval(number.getValue());
    }
    if (token instanceof StringPtg text) {
      return new StringEval(text.getValue());
    }
    if (token instanceof BoolPtg truth) {
      return BoolEval.valueOf(truth.getValue());
    }
    if (token instanceof ErrPtg error) {
      return ErrorEval.valueOf(error.getErrorCode());
    }
    if (token instanceof ArrayPtg array) {
      ValueEval[] elements =
          Stream.of(array.getTokenArrayValues())
              .flatMap(Stream::of)
              .map(Steps::element)
              .toArray(ValueEval[]::new);
      return new CacheAreaEval(0, 0, array.getRowCount() - 1, array.getColumnCount() - 1, elements);
    }
    if (token instanceof MissingArgPtg) {
      return MissingArgEval.instance;
    }
    throw new BadInputException(Fault.BEYOND_FILLER);
  }

  private static ValueEval element(Object written) {
    if (written instanceof Double number) {
      return new NumberEval(number);
    }
    if (written instanceof Boolean truth) {
      return BoolEval.valueOf(truth);
    }
    return written instanceof ErrorConstant error
        ? ErrorEval.valueOf(error.getErrorCode())
        : new StringEval((String) written);
  }
}
