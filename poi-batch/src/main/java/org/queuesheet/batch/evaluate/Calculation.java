package org.queuesheet.batch.evaluate;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;

/**
 * The calculation of one scenario, for one thread. Each formula runs when its value is first asked
 * for, so set all inputs before that.
 *
 * <p>A formula that needs another runs it there and then, up to a depth. Past it, the runs under
 * way are abandoned and started again from the deepest, so a chain of any length fits the stack.
 */
public final class Calculation {
  private static final int DEEPEST = 40;
  private static final ValueEval UNDER_WAY = new StringEval("");

  /** What an abandoned run reads; its result is thrown away. */
  private static final ValueEval NOT_YET = ErrorEval.NULL_INTERSECTION;

  private final CompiledWorkbook compiled;
  private final Workbook workbook;
  private final Values values;
  private final Consumer<Fault> onFault;
  private final PoiWorkbook poiWorkbook;
  private final WorkbookEvaluator evaluator;
  private final Deque<Address> waiting = new ArrayDeque<>();
  private final Deque<CellContext> running = new ArrayDeque<>();
  private final Map<Address, CellError> errors = new LinkedHashMap<>();
  private boolean hasNoCells;
  private boolean isAbandoned;
  private @Nullable Fault fault;

  /** The inputs are already set in {@code values}, and the results go there. */
  public Calculation(CompiledWorkbook compiled, Values values) {
    this(
        compiled,
        values,
        fault -> {
          throw new BadInputException(fault.sentence())
              .at(compiled.workbook().describe(fault.cells().get(0)));
        });
  }

  /** Goes on past a fault if {@code onFault} returns. */
  Calculation(CompiledWorkbook compiled, Values values, Consumer<Fault> onFault) {
    this.onFault = onFault;
    this.compiled = compiled;
    this.workbook = compiled.workbook();
    this.values = values;
    this.poiWorkbook = new PoiWorkbook(this, workbook);
    this.evaluator = new WorkbookEvaluator(poiWorkbook, null, null);
  }

  /** Throws for a circular reference, or where POI gives up on a formula. */
  public ValueEval value(Address cell) {
    ValueEval known = values.laidOver(cell.sheet(), cell.row(), cell.column());
    if (known != null && known != UNDER_WAY) {
      return known;
    }
    Formula formula = compiled.formula(cell);
    if (formula != null) {
      calculate(Block.runningCell(cell, formula));
    }
    return isAbandoned ? NOT_YET : values.shown(cell.sheet(), cell.row(), cell.column());
  }

  public void calculateAll() {
    workbook.forEachFormula((cell, formula) -> value(cell));
  }

  /** Where the error in a cell came from. */
  public CellError trace(Address cell, ErrorEval error) {
    return errors.getOrDefault(cell, CellError.unexplained(cell, error));
  }

  /** The origins of the errors in the cells calculated so far. */
  public Collection<CellError> errors() {
    return errors.values().stream().distinct().toList();
  }

  /** The value of a cell for the formula that is running. */
  ValueEval read(Address cell) {
    ValueEval value = hasNoCells ? ErrorEval.REF_INVALID : value(cell);
    if (value instanceof ErrorEval error && !isAbandoned) {
      running.element().met(error, trace(cell, error));
    }
    return value;
  }

  boolean callsSubtotal(Address cell) {
    Formula formula = compiled.formula(cell);
    Program program = formula == null || formula.array() != null ? null : compiled.program(formula);
    return program != null && program.callsSubtotal;
  }

  /** Runs a program that stands in no cell. */
  LoneFormula.Result runAlone(Address cell, Program program) {
    hasNoCells = true;
    CellContext context = new CellContext(evaluator, poiWorkbook, cell, program);
    running.push(context);
    return LoneFormula.result(evaluator.evaluateFormula(context, program.tokens), context);
  }

  private void calculate(Address cell) {
    if (isAbandoned) {
      return;
    }
    if (values.laidOver(cell.sheet(), cell.row(), cell.column()) == UNDER_WAY) {
      abandonFor(Fault.loop(workbook, waitingFrom(cell)));
      return;
    }
    values.set(cell, UNDER_WAY);
    waiting.push(cell);
    if (running.isEmpty()) {
      runAllWaiting();
    } else if (running.size() < DEEPEST) {
      run(cell);
    } else {
      isAbandoned = true;
    }
  }

  private void runAllWaiting() {
    while (!waiting.isEmpty()) {
      run(waiting.element());
      if (fault != null) {
        onFault.accept(fault);
        fault.cells().forEach(cell -> giveUpLatest());
        fault = null;
      }
      isAbandoned = false;
    }
  }

  private void run(Address cell) {
    Formula formula = Objects.requireNonNull(compiled.formula(cell));
    Program program = compiled.program(formula);
    if (program == null) {
      // It was refused, and so is reported already.
      abandonFor(new Fault(List.of(cell), ""));
      return;
    }
    CellContext context = new CellContext(evaluator, poiWorkbook, cell, program);
    running.push(context);
    try {
      ValueEval[] results =
          pick(evaluator.evaluateFormula(context, program.tokens), cell, formula, program);
      if (!isAbandoned) {
        store(cell, results, formula.array(), context);
        waiting.pop();
      }
    } catch (RuntimeException e) {
      if (!isAbandoned) {
        abandonFor(new Fault(List.of(cell), Fault.whyPoiGaveUp(e)));
      }
    } finally {
      running.pop();
    }
  }

  /** What the formula's cells show of its result, row by row. */
  private static ValueEval[] pick(
      ValueEval result, Address cell, Formula formula, Program program) {
    Formula.ArrayPart array = formula.array();
    if (array == null) {
      return new ValueEval[] {
        program.givesArray
            ? Elementwise.element(result, 0, 0)
            : WorkbookEvaluator.dereferenceResult(result, cell.row(), cell.column())
      };
    }
    ValueEval[] elements = new ValueEval[array.rows() * array.columns()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = Elementwise.element(result, i / array.columns(), i % array.columns());
    }
    return elements;
  }

  private void store(
      Address first, ValueEval[] results, Formula.@Nullable ArrayPart array, CellContext context) {
    int columns = array == null ? 1 : array.columns();
    for (int i = 0; i < results.length; i++) {
      Address cell =
          new Address(first.sheet(), first.row() + i / columns, first.column() + i % columns);
      ValueEval value = storable(results[i]);
      values.set(cell, value);
      if (value instanceof ErrorEval error) {
        errors.put(cell, context.trace(error));
      }
    }
  }

  /** Turns what no cell can hold into what Calc shows for it. */
  static ValueEval storable(ValueEval value) {
    if (value == BlankEval.instance || value == MissingArgEval.instance) {
      return NumberEval.ZERO;
    }
    if (value instanceof NumberEval number && !Double.isFinite(number.getNumberValue())) {
      return ErrorEval.NUM_ERROR;
    }
    if (value == ErrorEval.FUNCTION_NOT_IMPLEMENTED) {
      throw new BadInputException(Fault.BEYOND_POI);
    }
    return value instanceof RefListEval ? ErrorEval.VALUE_INVALID : value;
  }

  /** POI swallows some exceptions, so a fault travels beside its frames and not through them. */
  private void abandonFor(Fault cause) {
    fault = cause;
    isAbandoned = true;
  }

  /** The cells that wait on one another, from one of them to the latest. */
  private List<Address> waitingFrom(Address first) {
    Deque<Address> cells = new ArrayDeque<>();
    for (Iterator<Address> latest = waiting.iterator(); !first.equals(cells.peek()); ) {
      cells.push(latest.next());
    }
    return List.copyOf(cells);
  }

  /** Gives the latest waiting cell an error, so that the calculation can go on without it. */
  private void giveUpLatest() {
    Address cell = waiting.pop();
    Formula.ArrayPart array = Objects.requireNonNull(compiled.formula(cell)).array();
    int columns = array == null ? 1 : array.columns();
    for (int i = 0; i < (array == null ? 1 : array.rows() * columns); i++) {
      Address part =
          new Address(cell.sheet(), cell.row() + i / columns, cell.column() + i % columns);
      values.set(part, ErrorEval.NULL_INTERSECTION);
      errors.put(part, CellError.unexplained(cell, ErrorEval.NULL_INTERSECTION));
    }
  }
}
