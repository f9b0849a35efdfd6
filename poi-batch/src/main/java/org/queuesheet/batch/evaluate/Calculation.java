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
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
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
  /** What an abandoned run reads; its result is thrown away. */
  static final ErrorEval NOT_YET = ErrorEval.NULL_INTERSECTION;

  private static final int DEEPEST = 40;

  /** A run that has read this many cells waits for the deeper ones rather than start again. */
  private static final int MANY_READS = 32;

  private static final ValueEval UNDER_WAY = new StringEval("");

  private final CompiledWorkbook compiled;
  private final Values values;
  private final Consumer<Fault> onFault;
  private final PoiWorkbook poiWorkbook;
  private final WorkbookEvaluator evaluator;
  private final Tracer tracer;
  private final Memory memory;
  private final Deque<Address> waiting = new ArrayDeque<>();
  private final List<Address> withErrors = new ArrayList<>();
  private final int[] readsAtDepth = new int[DEEPEST + 1];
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
    this.values = values;
    this.memory = new Memory(values);
    this.onFault = onFault;
    this.poiWorkbook = new PoiWorkbook(this, compiled);
    this.evaluator = new WorkbookEvaluator(poiWorkbook, null, null);
    this.tracer = new Tracer(this, compiled);
  }

  /** Throws for a circular reference, or where POI gives up on a formula. */
  public ValueEval value(Address cell) {
    ValueEval known = values.laidOver(cell.sheet(), cell.row(), cell.column());
    if (known != null && known != UNDER_WAY) {
      return known;
    }
    Formula formula = compiled.formula(cell);
    if (formula != null && !isAbandoned) {
      calculate(Block.runningCell(cell, formula));
    }
    return isAbandoned ? NOT_YET : values.shown(cell.sheet(), cell.row(), cell.column());
  }

  public void calculateAll() {
    workbook().forEachFormula((cell, formula) -> value(cell));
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
    return new CellContext(this, evaluator, poiWorkbook, cell, program);
  }

  /** The value of a cell for the formula that is running. */
  ValueEval read(Address cell) {
    cellsRead++;
    readsAtDepth[depth]++;
    ValueEval value = compiled.hasNoCells() ? ErrorEval.REF_INVALID : value(cell);
    return probing != null && !isAbandoned && value instanceof ErrorEval error
        ? probing.apply(cell, error)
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

  private void calculate(Address cell) {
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
        runLatest();
      } else {
        isAbandoned = true;
      }
    }
  }

  private void runUntilDone(int leftWaiting) {
    while (waiting.size() > leftWaiting) {
      runLatest();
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

  private void runLatest() {
    Address cell = waiting.element();
    Formula formula = Objects.requireNonNull(compiled.formula(cell));
    Program program = compiled.program(formula);
    if (program == null) {
      abandonFor(Fault.refusedBefore(cell));
      return;
    }
    readsAtDepth[++depth] = 0;
    try {
      ValueEval[] results = Results.of(contextFor(cell, program), formula, program);
      if (!isAbandoned) {
        store(waiting.pop(), formula, results);
      }
    } catch (RuntimeException e) {
      if (!isAbandoned) {
        abandonFor(new Fault(List.of(cell), Fault.whyPoiGaveUp(e)));
      }
    } finally {
      depth--;
    }
  }

  private void store(Address first, Formula formula, ValueEval[] results) {
    Formula.ArrayPart array = formula.array();
    int columns = array == null ? 1 : array.columns();
    for (int i = 0; i < results.length; i++) {
      Address cell =
          new Address(first.sheet(), first.row() + i / columns, first.column() + i % columns);
      values.set(cell, results[i]);
      if (results[i] instanceof ErrorEval) {
        withErrors.add(cell);
      }
    }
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
    Formula formula = Objects.requireNonNull(compiled.formula(cell));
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
