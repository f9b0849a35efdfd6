package org.queuesheet.batch.evaluate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Row;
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
  /** What an abandoned run reads; its result is thrown away. */
  static final ErrorEval NOT_YET = ErrorEval.NULL_INTERSECTION;

  private static final int DEEPEST = 40;

  /** A run that has read this many cells waits for the deeper ones rather than start again. */
  private static final int MANY_READS = 32;

  /** A run counts as one level deeper for each so many operations within one another. */
  private static final int NESTING_A_LEVEL = 32;

  private static final ValueEval UNDER_WAY = new StringEval("");

  private final CompiledWorkbook compiled;
  private final boolean hasNoCells;
  private final Values values;
  private final Consumer<Fault> onFault;

  private final Tracer tracer;
  private final Memory memory;
  private final Deque<Address> waiting = new ArrayDeque<>();
  private final List<Address> withErrors = new ArrayList<>();
  private final int[] readsAtDepth = new int[DEEPEST + 1 + Node.DEEPEST / NESTING_A_LEVEL];
  private int depth;
  private long cellsRead;
  private boolean isAbandoned;
  private @Nullable Fault fault;
  private @Nullable BiFunction<Address, ErrorEval, ErrorEval> probing;

  /** The inputs are already set in {@code values}, and the results go there. */
  public Calculation(CompiledWorkbook compiled, Values values) {
    this(
        compiled,
        values,
        fault -> {
          throw fault.asException(compiled.workbook());
        });
  }

  /** Goes on past a fault if {@code onFault} returns. */
  Calculation(CompiledWorkbook compiled, Values values, Consumer<Fault> onFault) {
    this.compiled = compiled;
    this.hasNoCells = compiled.hasNoCells();
    this.values = values;
    this.memory = new Memory(values);
    this.onFault = onFault;

    this.tracer = new Tracer(this, compiled);
  }

  /** Throws for a circular reference, or for a formula that the filler cannot calculate. */
  public ValueEval value(Address cell) {
    return value(cell.sheet(), cell.row(), cell.column());
  }

  private ValueEval value(int sheet, int row, int column) {
    ValueEval known = values.laidOver(sheet, row, column);
    if (known != null && known != UNDER_WAY) {
      return known;
    }
    if (isAbandoned) {
      return NOT_YET;
    }
    Cell stored = values.stored(sheet, row, column);
    Formula formula = stored == null ? null : stored.formula();
    if (formula == null) {
      return stored == null ? BlankEval.instance : stored.constant();
    }
    calculate(new Address(sheet, row, column), formula);
    return isAbandoned ? NOT_YET : values.shown(sheet, row, column);
  }

  public void calculateAll() {
    for (int sheet = 0; sheet < workbook().sheets().size(); sheet++) {
      List<Row> rows = workbook().sheets().get(sheet).rows();
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0, end = rows.get(row).cells().size(); column < end; column++) {
          value(sheet, row, column);
        }
      }
    }
  }

  /** Where the error in a cell came from. */
  public CellError trace(Address cell, ErrorEval error) {
    return tracer.trace(cell, error);
  }

  /** The origins of the errors in the cells calculated so far. */
  public Collection<CellError> errors() {
    return withErrors.stream()
        .map(cell -> trace(cell, (ErrorEval) value(cell)))
        .distinct()
        .toList();
  }

  /** How often formulas have read a cell: a measure of work that needs no clock. */
  public long cellsRead() {
    return cellsRead;
  }

  Workbook workbook() {
    return compiled.workbook();
  }

  CompiledWorkbook compiled() {
    return compiled;
  }

  Memory memory() {
    return memory;
  }

  Tracer tracer() {
    return tracer;
  }

  /** While this holds, what cells give is not their value, and nothing may be remembered. */
  boolean isAbandoned() {
    return isAbandoned;
  }

  CellContext contextFor(Address cell, Program program) {
    return new CellContext(this, cell, program.row());
  }

  /** The value of a cell for the formula that is running. */
  ValueEval read(int sheet, int row, int column) {
    cellsRead++;
    readsAtDepth[depth]++;
    ValueEval value = hasNoCells ? ErrorEval.REF_INVALID : value(sheet, row, column);
    return probing != null && !isAbandoned && value instanceof ErrorEval error
        ? probing.apply(new Address(sheet, row, column), error)
        : value;
  }

  /**
   * Runs part of a formula again, with the errors in cells replaced as {@code shown} says. It gives
   * a blank if it fails or needs a cell that has not run, as a branch that was not taken may.
   */
  ValueEval probe(Supplier<ValueEval> part, BiFunction<Address, ErrorEval, ErrorEval> shown) {
    probing = shown;
    try {
      ValueEval result = part.get();
      return isAbandoned ? BlankEval.instance : result;
    } catch (RuntimeException e) {
      return BlankEval.instance;
    } finally {
      probing = null;
      isAbandoned = false;
    }
  }

  /** Lets a probe go on after a short cut has asked for a cell that the function never read. */
  boolean resumeProbe() {
    boolean resumes = isAbandoned && probing != null;
    isAbandoned &= !resumes;
    return resumes;
  }

  private void calculate(Address asked, Formula itsFormula) {
    Address cell = Block.runningCell(asked, itsFormula);
    if (probing != null) {
      isAbandoned = true;
    } else if (values.laidOver(cell.sheet(), cell.row(), cell.column()) == UNDER_WAY) {
      abandonFor(Fault.loop(workbook(), waitingFrom(cell)));
    } else {
      values.set(cell, UNDER_WAY);
      waiting.push(cell);
      if (depth == 0 || (depth <= DEEPEST / 2 && readsAtDepth[depth] > MANY_READS)) {
        runUntilDone(waiting.size() - 1);
      } else if (depth < DEEPEST) {
        run(cell, itsFormula.array() == null ? itsFormula : formulaIn(cell));
      } else {
        isAbandoned = true;
      }
    }
  }

  private void runUntilDone(int leftWaiting) {
    while (waiting.size() > leftWaiting) {
      run(waiting.element(), formulaIn(waiting.element()));
      if (fault != null) {
        if (depth > 0) {
          return;
        }
        onFault.accept(fault);
        fault.cells().forEach(cell -> giveUpLatest());
        fault = null;
      }
      isAbandoned = false;
    }
  }

  private Formula formulaIn(Address cell) {
    return Objects.requireNonNull(compiled.formula(cell));
  }

  /** Runs the latest waiting cell. */
  private void run(Address cell, Formula formula) {
    Program program = compiled.program(formula);
    if (program == null) {
      abandonFor(Fault.refusedBefore(cell));
      return;
    }
    int levels = 1 + program.code().node().depth() / NESTING_A_LEVEL;
    depth += levels;
    readsAtDepth[depth] = 0;
    try {
      CellContext context = contextFor(cell, program);
      ValueEval result = program.code().step().run(context);
      Formula.ArrayPart array = formula.array();
      if (array == null) {
        ValueEval value = Results.single(result, context, program);
        if (!isAbandoned) {
          store(waiting.pop(), value);
        }
      } else {
        ValueEval[] elements = Results.elements(result, array);
        if (!isAbandoned) {
          store(waiting.pop(), formula, elements);
        }
      }
    } catch (RuntimeException e) {
      if (!isAbandoned) {
        abandonFor(new Fault(List.of(cell), Fault.sentenceFor(e)));
      }
    } finally {
      depth -= levels;
    }
  }

  private void store(Address first, Formula formula, ValueEval[] results) {
    Formula.ArrayPart array = formula.array();
    int columns = array == null ? 1 : array.columns();
    for (int i = 0; i < results.length; i++) {
      store(
          new Address(first.sheet(), first.row() + i / columns, first.column() + i % columns),
          results[i]);
    }
  }

  private void store(Address cell, ValueEval result) {
    values.set(cell, result);
    if (result instanceof ErrorEval) {
      withErrors.add(cell);
    }
  }

  /** A fault travels beside the runs under way, so that none of them takes it for its own. */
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
    Formula formula = formulaIn(cell);
    Formula.ArrayPart array = formula.array();
    ValueEval[] results = new ValueEval[array == null ? 1 : array.rows() * array.columns()];
    Arrays.fill(results, NOT_YET);
    int before = withErrors.size();
    store(cell, formula, results);
    for (Address part : withErrors.subList(before, withErrors.size())) {
      tracer.blame(part, new CellError(cell, NOT_YET, Reasons.general(NOT_YET)));
    }
  }
}
