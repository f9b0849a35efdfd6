package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.builtin.Functions;
import org.queuesheet.batch.builtin.Operation;
import org.queuesheet.batch.evaluate.Code.Gives;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/**
 * Turns a formula into a {@link Program}.
 *
 * <p>Wherever an array can reach a place that expects one value, the call is replaced by one that
 * runs {@link Elementwise}. As in Calc, a range counts as an array only in an array formula or
 * under a function such as SUMPRODUCT.
 */
final class Compiler {
  private static final Set<String> GIVE_RANGES =
      Set.of("INDEX", "OFFSET", "INDIRECT", "RangePtg", "IntersectionPtg", "XLOOKUP");
  private static final Set<String> PICK_AN_ARGUMENT = Set.of("IF", "CHOOSE");

  private final Workbook workbook;
  private final RowDependence dependence = new RowDependence();
  private final boolean isArrayFormula;
  private boolean callsSubtotal;

  /** How many of the calls around the present node take it as a range, as SUM does. */
  private int rangeTakers;

  private Compiler(Workbook workbook, boolean isArrayFormula) {
    this.workbook = workbook;
    this.isArrayFormula = isArrayFormula;
  }

  static Program compile(
      Workbook workbook, Address cell, FormulaText formula, boolean isArrayFormula) {
    Compiler compiler = new Compiler(workbook, isArrayFormula);
    Node root = Node.parse(Resolver.spellOut(workbook, cell, formula));
    SheetSpans.check(root);
    Code code = compiler.code(root, isArrayFormula);
    return new Program(compiler.remembered(code), cell.row(), compiler.callsSubtotal);
  }

  /** Compiles a node, with the largest parts in it that are the same in every row remembered. */
  private Code code(Node node, boolean inArray) {
    boolean isOurs = Catalog.find(node.name()).isPresent();
    List<Code> operands = new ArrayList<>();
    for (Node operand : node.operands()) {
      boolean takesArray = Functions.takes(node.name(), operands.size()) == Functions.Takes.ARRAY;
      int taker = !isOurs && takesRange(node.name(), operands.size()) ? 1 : 0;
      rangeTakers += taker;
      // In Calc the reach of SUMPRODUCT and its kin ends at an add-in's brackets.
      operands.add(code(operand, isOurs ? isArrayFormula : inArray || takesArray));
      rangeTakers -= taker;
    }
    if (node.operands().stream().allMatch(dependence::isFixed)) {
      Code code = call(node, new ArrayList<>(operands), inArray);
      if (dependence.note(code)) {
        return code;
      }
    }
    operands.replaceAll(this::remembered);
    return call(node, operands, inArray);
  }

  private Code remembered(Code code) {
    return dependence
        .remembered(code)
        .map(part -> calling(code.node(), part, List.of(), code.gives()))
        .orElse(code);
  }

  private Code call(Node node, List<Code> operands, boolean inArray) {
    if (node.name().isEmpty()) {
      Gives range = node.token() instanceof AreaPtgBase ? Gives.RANGE : Gives.VALUE;
      return new Code(
          node,
          Steps.leaf(workbook, node.token()),
          node.token() instanceof ArrayPtg ? Gives.ARRAY : range,
          List.of(),
          null);
    }
    String name = node.name();
    callsSubtotal |= name.equals("SUBTOTAL") || name.equals("AGGREGATE");
    Optional<SheetFunction> ours = Catalog.find(name);
    if (ours.isPresent()) {
      return calling(
          node,
          new QueueFunction(ours.get()),
          operands,
          widest(operands) == Gives.VALUE ? Gives.VALUE : Gives.ARRAY);
    }
    if ((name.equals("ROW") || name.equals("COLUMN")) && givesPositions(operands, inArray)) {
      return calling(node, Elementwise.positions(name.equals("ROW")), operands, Gives.ARRAY);
    }
    return builtIn(node, operands, spreadPlaces(name, operands, inArray));
  }

  private static boolean takesRange(String name, int place) {
    return Functions.takes(name, place) == Functions.Takes.RANGE
        && !PICK_AN_ARGUMENT.contains(name);
  }

  /** In Calc, SUM(ROW(A1:A3)) is 6 in any cell. */
  private boolean givesPositions(List<Code> operands, boolean inArray) {
    return operands.isEmpty()
        ? isArrayFormula
        : inArray || (rangeTakers > 0 && widest(operands) == Gives.RANGE);
  }

  private Code builtIn(Node node, List<Code> operands, BitSet spread) {
    String name = node.name();
    if (!spread.isEmpty()) {
      return calling(
          node, new Elementwise(name, implementation(name), spread), operands, Gives.ARRAY);
    }
    Gives gives = gives(name, operands);
    if (Parts.joinsRanges(node)) {
      return new Code(node, Steps.join(node.token(), operands), gives, operands, null);
    }
    Arithmetic.Operator operator = Arithmetic.OPERATORS.get(name);
    if (operator != null) {
      Operation function = implementation(name);
      Step step =
          new Arithmetic(operator, operands.get(0).step(), operands.get(1).step(), function);
      return new Code(node, step, gives, operands, function);
    }
    return name.equals("IF") && operands.size() > 1
        ? new Code(node, Steps.choice(operands), gives, operands, null)
        : calling(node, implementation(name), operands, gives);
  }

  private static Operation implementation(String name) {
    return ShortCut.around(name, Functions.implementation(name));
  }

  private static BitSet spreadPlaces(String name, List<Code> operands, boolean inArray) {
    BitSet spread = new BitSet();
    for (int place = 0; place < operands.size(); place++) {
      Gives gives = operands.get(place).gives();
      boolean isArray = gives == Gives.ARRAY || (gives == Gives.RANGE && inArray);
      spread.set(place, isArray && Functions.takes(name, place) == Functions.Takes.VALUE);
    }
    if (!spread.isEmpty() && PICK_AN_ARGUMENT.contains(name)) {
      spread.set(0, operands.size());
    }
    return spread;
  }

  private static Gives gives(String name, List<Code> operands) {
    if (Functions.givesArray(name)
        || (Functions.runsOnEachRange(name) && widest(operands) == Gives.ARRAY)
        || (name.equals("INDEX") && operands.get(0).gives() == Gives.ARRAY)) {
      return Gives.ARRAY;
    }
    if (PICK_AN_ARGUMENT.contains(name)) {
      return widest(operands.subList(1, operands.size()));
    }
    return GIVE_RANGES.contains(name) ? Gives.RANGE : Gives.VALUE;
  }

  private static Gives widest(List<Code> operands) {
    return operands.stream().map(Code::gives).max(Gives::compareTo).orElse(Gives.VALUE);
  }

  private static Code calling(Node node, Operation function, List<Code> operands, Gives gives) {
    return new Code(node, Steps.call(function, operands), gives, operands, function);
  }
}
