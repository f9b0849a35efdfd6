package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.Functions;

/**
 * A parsed formula as a tree.
 *
 * @param name of the function or operator; empty for a constant or a reference
 */
record Node(Ptg token, String name, List<Node> operands, int depth) {
  /** Bounds the recursion over a tree. A chain such as A1+A2+... counts each link. */
  static final int DEEPEST = 500;

  private static final Set<String> VOLATILE =
      Set.of("NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY");

  /** Whether this call gives another result each time. */
  boolean isVolatile() {
    return VOLATILE.contains(name);
  }

  /** This node and all below it. */
  List<Node> all() {
    List<Node> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).operands());
    }
    return all;
  }

  /** Parses a formula that a {@link Resolver} has spelled out. */
  static Node parse(String formula) {
    List<Node> stack = new ArrayList<>();
    for (Ptg parsed : tokens(formula)) {
      Ptg token = parsed instanceof AttrPtg mark && mark.isSum() ? FuncVarPtg.SUM : parsed;
      if (token instanceof OperationPtg operation) {
        List<Node> top =
            stack.subList(stack.size() - operation.getNumberOfOperands(), stack.size());
        Node node = operation(operation, List.copyOf(top));
        top.clear();
        stack.add(node);
      } else if (!(token instanceof ControlPtg
          || token instanceof MemFuncPtg
          || token instanceof MemAreaPtg)) {
        stack.add(new Node(token, "", List.of(), 0));
      }
    }
    return stack.get(0);
  }

  private static Ptg[] tokens(String formula) {
    try {
      return FormulaParser.parse(formula, new NoNames(), FormulaType.CELL, 0);
    } catch (FormulaParseException
        | IllegalStateException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw new BadInputException(
          "The formula cannot be read. " + explain(String.valueOf(e.getMessage()), formula));
    } catch (StackOverflowError e) {
      throw tooDeep();
    }
  }

  /** POI's messages quote the formula as spelled out, which the user never wrote. */
  private static String explain(String message, String formula) {
    if (message.contains("levels of nested")) {
      return "It is past the limit of 128 brackets, functions or signs within one another.";
    }
    if (message.startsWith("Too ")) {
      return message.endsWith(".") ? message : message + ".";
    }
    return formula.contains(";") && message.contains("';'")
        ? "Separate arguments with commas, not semicolons."
        : "Check its brackets, quotes and operators.";
  }

  private static Node operation(OperationPtg token, List<Node> operands) {
    int depth = 1 + operands.stream().mapToInt(Node::depth).max().orElse(0);
    if (depth > DEEPEST) {
      throw tooDeep();
    }
    if (!(token instanceof AbstractFunctionPtg function)) {
      return new Node(token, Functions.nameOf(token), operands, depth);
    }
    if (!function.isExternalFunction()) {
      return new Node(token, function.getName(), operands, depth);
    }
    String name =
        ((NameXPxg) operands.get(0).token()).getNameName().substring(Functions.NEWER.length());
    return new Node(token, name, operands.subList(1, operands.size()), depth);
  }

  private static BadInputException tooDeep() {
    return new BadInputException(
        "The formula is past the limit of " + DEEPEST + " operations within one another.");
  }

  /** All that the parser needs of a workbook, once names and tables are spelled out. */
  private static final class NoNames implements FormulaParsingWorkbook {
    @Override
    public @Nullable EvaluationName getName(String name, int sheetIndex) {
      return null;
    }

    @Override
    public @Nullable Table getTable(String name) {
      return null;
    }

    @Override
    public @Nullable Ptg getNameXPtg(String name, @Nullable SheetIdentifier sheet) {
      return name.startsWith(Functions.NEWER) ? new NameXPxg(name) : null;
    }

    @Override
    public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
      return new Ref3DPxg(sheet, cell);
    }

    @Override
    public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
      return new Area3DPxg(sheet, area);
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
      return SpreadsheetVersion.EXCEL2007;
    }

    @Override
    public Name createName() {
      throw IndirectAddress.notNeeded();
    }

    @Override
    public int getExternalSheetIndex(String sheetName) {
      throw IndirectAddress.notNeeded();
    }

    @Override
    public int getExternalSheetIndex(String workbookName, String sheetName) {
      throw IndirectAddress.notNeeded();
    }
  }
}
