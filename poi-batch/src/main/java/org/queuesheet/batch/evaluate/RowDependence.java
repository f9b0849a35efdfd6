package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.builtin.Functions;
import org.queuesheet.batch.evaluate.Code.Gives;

/** Tells which parts of one formula change from row to row, and so which can be remembered. */
final class RowDependence {
  private static final Set<String> KNOW_THEIR_CELL = Set.of("ROW", "COLUMN", "INDIRECT", "CELL");

  /** Any function not named here may take from a range just the cell in the formula's own row. */
  private static final Pattern READ_RANGES =
      Pattern.compile(
          "(SUM|COUNT|AVERAGE|MIN|MAX)(A|IFS?)?"
              + "|(STDEV|VAR|PERCENTILE|PERCENTRANK|QUARTILE|RANK|MODE|FORECAST)[.A-Z]*"
              + "|SUMPRODUCT|SUMSQ|PRODUCT|COUNTBLANK|MEDIAN|LARGE|SMALL|SUBTOTAL|AGGREGATE"
              + "|AVEDEV|DEVSQ|GEOMEAN|HARMEAN|TRIMMEAN|SLOPE|INTERCEPT|CORREL|AND|OR"
              + "|[VHX]?LOOKUP|X?MATCH");

  private static final Set<String> HANDLE_RANGES =
      Set.of("INDEX", "OFFSET", "ROWS", "COLUMNS", "IF", "CHOOSE", "RangePtg");

  private final Set<Node> fixed = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Whether a part that has been noted is the same in every row. */
  boolean isFixed(Node node) {
    return fixed.contains(node);
  }

  /** Notes a part whose operands are all fixed, and tells whether it is too. */
  boolean note(Code code) {
    return addsNoChange(code) && fixed.add(code.node());
  }

  /** The remembered form of a part, where there is one and it spares reading a range again. */
  Optional<Remembered> remembered(Code code) {
    if (isFixed(code.node())) {
      return code.gives() != Gives.RANGE && hasRange(code)
          ? Optional.of(new Remembered(code, List.of()))
          : Optional.empty();
    }
    boolean hasBetterWay =
        code.function() instanceof ShortCut
            && code.operands().stream().noneMatch(operand -> operand.gives() == Gives.ARRAY);
    List<Code> variables = new ArrayList<>();
    return code.gives() == Gives.VALUE
            && !hasBetterWay
            && READ_RANGES.matcher(code.node().name()).matches()
            && hasRange(code)
            && variesOnlyBy(code, variables)
        ? Optional.of(new Remembered(code, variables))
        : Optional.empty();
  }

  /** Collects the single values through which a call changes; false if it changes otherwise. */
  private boolean variesOnlyBy(Code call, List<Code> variables) {
    for (int place = 0; place < call.operands().size(); place++) {
      Code operand = call.operands().get(place);
      if (isFixed(operand.node())) {
        continue;
      }
      if (operand.gives() == Gives.VALUE
          && Functions.takes(call.node().name(), place) == Functions.Takes.VALUE
          && !hasRange(operand)
          && operand.node().all().stream().noneMatch(Node::isVolatile)) {
        variables.add(operand);
      } else if (!(operand.function() instanceof Elementwise && variesOnlyBy(operand, variables))) {
        return false;
      }
    }
    return addsNoChange(call);
  }

  private static boolean hasRange(Code code) {
    return code.node().all().stream().anyMatch(node -> node.token() instanceof Area3DPxg);
  }

  private static boolean addsNoChange(Code code) {
    Node node = code.node();
    if (node.token() instanceof Ref3DPxg cell) {
      return !cell.isRowRelative();
    }
    if (node.token() instanceof Area3DPxg range) {
      return Precedents.isWholeColumns(range)
          || !(range.isFirstRowRelative() || range.isLastRowRelative());
    }
    if (KNOW_THEIR_CELL.contains(node.name())) {
      return code.gives() == Gives.ARRAY && !node.name().equals("INDIRECT");
    }
    for (int place = 0; place < code.operands().size(); place++) {
      if (code.operands().get(place).gives() != Gives.VALUE && !takesWhole(code, place)) {
        return false;
      }
    }
    return !node.isVolatile();
  }

  private static boolean takesWhole(Code call, int place) {
    String name = call.node().name();
    return call.function() instanceof QueueFunction
        || (call.function() instanceof Elementwise spread && spread.places().get(place))
        || ((HANDLE_RANGES.contains(name) || READ_RANGES.matcher(name).matches())
            && Functions.takes(name, place) != Functions.Takes.VALUE);
  }
}
