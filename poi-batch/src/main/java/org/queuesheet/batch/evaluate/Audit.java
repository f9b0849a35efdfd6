package org.queuesheet.batch.evaluate;

import static org.queuesheet.batch.Finding.Severity.MAY_STOP;
import static org.queuesheet.batch.Finding.Severity.MISLEADS;
import static org.queuesheet.batch.Finding.Severity.STOPS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.Finding;
import org.queuesheet.batch.Finding.Severity;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.DefinedName;
import org.queuesheet.batch.workbook.Formula;
import org.queuesheet.batch.workbook.Range;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;

/** Finds what in a workbook's formulas would stop a fill, or make its results mislead. */
public final class Audit {
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Kind, TreeSet<Case>> cases = new LinkedHashMap<>();
  private final Workbook workbook;
  private final CompiledWorkbook compiled;

  /** Cases of one kind in the cells of one formula make one finding. */
  private record Kind(Severity severity, @Nullable Formula formula, Address top, String what) {}

  private record Case(Address cell, String sentence) {}

  private Audit(Workbook workbook) {
    this.workbook = workbook;
    this.compiled = new CompiledWorkbook(workbook, findings::addAll);
  }

  /** What is refused outright, and what shows on calculating with its own values; worst first. */
  public static List<Finding> of(Workbook workbook) {
    Audit audit = new Audit(workbook);
    audit.calculate();
    audit.compiled.blocks().forEach(audit::noteUnsteadyCalls);
    return audit.findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
  }

  /** A test of some cells that is false only if no formula can read any, whatever the data. */
  public static Predicate<Range> isRead(Workbook workbook) {
    CompiledWorkbook compiled = new Audit(workbook).compiled;
    Set<Range> read = new HashSet<>();
    for (Block block : compiled.blocks()) {
      Program program = compiled.program(block.formula());
      if (program == null) {
        return cells -> true;
      }
      Area own = block.cells().area();
      read.addAll(
          Precedents.atMost(
              workbook, program, block.formula().array() == null ? own.bottom() : own.top()));
    }
    return cells -> read.stream().anyMatch(range -> overlap(range, cells));
  }

  private static boolean overlap(Range one, Range other) {
    return one.sheet() == other.sheet()
        && one.area().top() <= other.area().bottom()
        && other.area().top() <= one.area().bottom()
        && one.area().left() <= other.area().right()
        && other.area().left() <= one.area().right();
  }

  private void calculate() {
    Set<Address> withoutValue = new HashSet<>();
    Calculation calculation =
        new Calculation(
            compiled,
            new Values(workbook),
            fault -> {
              withoutValue.addAll(fault.cells());
              if (!fault.sentence().isEmpty()) {
                note(STOPS, fault);
              }
            });
    calculation.calculateAll();
    Set<CellError> named = errorsInNamedCells(calculation);
    for (CellError error : calculation.errors()) {
      if (!withoutValue.contains(error.origin())
          && (!error.mayBeIntended() || named.contains(error))) {
        note(
            MISLEADS,
            error.origin(),
            error.code(),
            "With the template's own values it gives " + error.code() + " " + error.reason());
      }
    }
    for (List<Address> loop : LoopSearch.find(compiled, withoutValue)) {
      note(MAY_STOP, Fault.possibleLoop(workbook, loop));
    }
    cases.forEach((kind, found) -> findings.add(finding(kind.severity(), found)));
  }

  /** An #N/A that leaves a gap in a chart is no fault, but one in an output is. */
  private Set<CellError> errorsInNamedCells(Calculation calculation) {
    Set<CellError> errors = new HashSet<>();
    for (DefinedName name : workbook.names()) {
      Range range = workbook.rangeOf(name.formula()).orElse(null);
      if (range != null
          && range.area().isSingle()
          && calculation.value(range.first()) instanceof ErrorEval error) {
        errors.add(calculation.trace(range.first(), error));
      }
    }
    return errors;
  }

  private void note(Severity severity, Fault fault) {
    // What follows the colon names the cells of a loop, which differ from row to row.
    note(severity, fault.cells().get(0), fault.sentence().split(":", 2)[0], fault.sentence());
  }

  private void note(Severity severity, Address cell, String what, String sentence) {
    Formula formula = compiled.formula(cell);
    Kind kind =
        formula == null || formula.array() != null
            ? new Kind(
                severity, null, formula == null ? cell : Block.runningCell(cell, formula), what)
            : new Kind(severity, formula, new Address(cell.sheet(), 0, cell.column()), what);
    Comparator<Case> byPlace =
        Comparator.comparingInt((Case one) -> one.cell().row())
            .thenComparingInt(one -> one.cell().column());
    cases.computeIfAbsent(kind, absent -> new TreeSet<>(byPlace)).add(new Case(cell, sentence));
  }

  private Finding finding(Severity severity, SortedSet<Case> found) {
    Address first = found.first().cell();
    String sentence = found.first().sentence();
    if (found.size() > 1) {
      Address last = found.last().cell();
      int left = found.stream().mapToInt(one -> one.cell().column()).min().orElseThrow();
      int right = found.stream().mapToInt(one -> one.cell().column()).max().orElseThrow();
      Range all = new Range(first.sheet(), new Area(first.row(), left, last.row(), right));
      sentence += " That is the first of " + found.size() + " in " + workbook.describe(all) + ".";
    }
    return new Finding(severity, workbook.describe(first), sentence);
  }

  private void noteUnsteadyCalls(Block block) {
    Program program = compiled.program(block.formula());
    if (program == null) {
      return;
    }
    String place = workbook.describe(block.cells());
    Set<String> sentences = new TreeSet<>();
    List<Node> nodes = program.code().node().all();
    List<Node> counters =
        nodes.stream()
            .filter(node -> node.name().equals("ROW"))
            .flatMap(row -> row.operands().stream())
            .filter(operand -> operand.name().equals("INDIRECT") && startsWithRow(operand))
            .toList();
    for (Node node : nodes) {
      if (node.isVolatile()) {
        sentences.add(
            node.name()
                + " gives another result at another time, so the workbook, once opened, will not"
                + " agree with the summary. Make the value an input.");
      } else if (node.name().equals("INDIRECT")
          && !counters.contains(node)
          && !isOfName(node, block.cells().sheet())) {
        sentences.add(
            "INDIRECT takes its address as text, which does not follow when a table grows or"
                + " shrinks. Use a reference, a name or INDEX.");
      }
    }
    sentences.forEach(sentence -> findings.add(new Finding(MISLEADS, place, sentence)));
  }

  /** As in {@code ROW(INDIRECT("1:"&n))}, which counts to n and reads no cell. */
  private static boolean startsWithRow(Node node) {
    return node.operands().isEmpty()
        ? node.token() instanceof StringPtg text && text.getValue().matches("\\d+:\\d*")
        : startsWithRow(node.operands().get(0));
  }

  private boolean isOfName(Node indirect, int sheet) {
    return indirect.operands().get(0).token() instanceof StringPtg text
        && IndirectName.isName(workbook, text.getValue(), sheet);
  }
}
