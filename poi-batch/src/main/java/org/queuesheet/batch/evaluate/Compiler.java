package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.builtin.Functions;
import org.queuesheet.batch.evaluate.Code.Gives;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/**
 * Turns a formula into a {@link Program}.
 *
 * <p>Given an array where it expects one value, POI silently takes one element. So wherever an
 * array can reach such a place, the call is replaced by one that runs {@link Elementwise}. As in
 * Calc, a range counts as an array only in an array formula or under a function such as SUMPRODUCT.
 */
final class Compiler {
  private static final Set<String> GIVE_RANGES =
      Set.of("INDEX", "OFFSET", "INDIRECT", "RangePtg", "IntersectionPtg", "XLOOKUP");
  private static final Set<String> PICK_AN_ARGUMENT = Set.of("IF", "CHOOSE");

  /** The size in bytes of a jump, and of the IF token; POI measures jumps in those. */
  private static final int JUMP = 4;

  private final Map<String, FreeRefFunction> functions = new HashMap<>();
  private final RowDependence dependence = new RowDependence();
  private final boolean isArrayFormula;
  private boolean callsSubtotal;

  /** How many of the calls around the present node take it as a range, as SUM does. */
  private int rangeTakers;

  private Compiler(boolean isArrayFormula) {
    this.isArrayFormula = isArrayFormula;
  }

  static Program compile(
      Workbook workbook, Address cell, FormulaText formula, boolean isArrayFormula) {
    Compiler compiler = new Compiler(isArrayFormula);
    Node root = Node.parse(Resolver.spellOut(workbook, cell, formula));
    SheetSpans.check(root);
    Code code = compiler.code(root, isArrayFormula);
    return new Program(
        compiler.remembered(code), compiler.functions, cell.row(), compiler.callsSubtotal);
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
        .map(part -> byName(code.node(), part, List.of(), code.gives()))
        .orElse(code);
  }

  private Code call(Node node, List<Code> operands, boolean inArray) {
    if (node.name().isEmpty()) {
      Gives range = node.token() instanceof AreaPtgBase ? Gives.RANGE : Gives.VALUE;
      return new Code(
          node,
          List.of(node.token()),
          node.token() instanceof ArrayPtg ? Gives.ARRAY : range,
          List.of(),
          null);
    }
    String name = node.name();
    callsSubtotal |= name.equals("SUBTOTAL") || name.equals("AGGREGATE");
    Optional<SheetFunction> ours = Catalog.find(name);
    if (ours.isPresent()) {
      return byName(
          node,
          new QueueFunction(ours.get()),
          operands,
          widest(operands) == Gives.VALUE ? Gives.VALUE : Gives.ARRAY);
    }
    if ((name.equals("ROW") || name.equals("COLUMN")) && givesPositions(operands, inArray)) {
      return byName(node, Elementwise.positions(name.equals("ROW")), operands, Gives.ARRAY);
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
      return byName(
          node, new Elementwise(name, implementation(name), spread), operands, Gives.ARRAY);
    }
    Gives gives = gives(name, operands);
    if (Functions.isOwn(name)
        || (node.token() instanceof AbstractFunctionPtg function
            && function.isExternalFunction())) {
      return byName(node, implementation(name), operands, gives);
    }
    List<Ptg> tokens = new ArrayList<>();
    if (name.equals("IF") && operands.size() > 1) {
      addBranches(operands, tokens);
    } else {
      operands.forEach(operand -> tokens.addAll(operand.tokens()));
    }
    tokens.add(node.token());
    return new Code(node, tokens, gives, operands, null);
  }

  private static FreeRefFunction implementation(String name) {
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

  /** Lays an IF out with jumps, so that the branch not taken is not calculated. */
  private static void addBranches(List<Code> operands, List<Ptg> tokens) {
    tokens.addAll(operands.get(0).tokens());
    tokens.add(AttrPtg.createIf(operands.get(1).bytes() + JUMP));
    tokens.addAll(operands.get(1).tokens());
    if (operands.size() > 2) {
      tokens.add(AttrPtg.createSkip(operands.get(2).bytes() + 2 * JUMP - 1));
      tokens.addAll(operands.get(2).tokens());
    }
    tokens.add(AttrPtg.createSkip(JUMP - 1));
  }

  private Code byName(Node node, FreeRefFunction function, List<Code> operands, Gives gives) {
    // No defined name can start with a digit.
    String key = Integer.toString(functions.size());
    functions.put(key, function);
    List<Ptg> tokens = new ArrayList<>(List.of(new NameXPxg(key)));
    operands.forEach(operand -> tokens.addAll(operand.tokens()));
    tokens.add(FuncVarPtg.create(key, operands.size() + 1));
    return new Code(node, tokens, gives, operands, function);
  }
}
