package org.queuesheet.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.catalog.Catalog;

/** The usual way to fill a workbook with POI: open, set, evaluate, write. */
final class PlainPoi {
  private final byte[] template;
  private final Map<String, FreeRefFunction> functions = new HashMap<>();

  PlainPoi(byte[] template) {
    this.template = template;
  }

  /** The number that a file holds for a named cell. */
  static double stored(Path file, String name) throws IOException {
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      CellReference cell = new CellReference(workbook.getName(name).getRefersToFormula());
      return workbook
          .getSheet(cell.getSheetName())
          .getRow(cell.getRow())
          .getCell(cell.getCol())
          .getNumericCellValue();
    }
  }

  void fill(int rows, IntUnaryOperator calls, OutputStream out) throws IOException {
    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(template))) {
      workbook.addToolPack(
          name ->
              functions.computeIfAbsent(
                  name, any -> Catalog.find(name).map(PlainPoi::adapt).orElse(null)));
      XSSFTable table = workbook.getTable("Intervals");
      int column = table.findColumnIndex("Calls");
      for (int row = 0; row < rows; row++) {
        table
            .getXSSFSheet()
            .getRow(table.getStartRowIndex() + 1 + row)
            .getCell(column)
            .setCellValue(calls.applyAsInt(row));
      }
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      workbook.write(out);
    }
  }

  private static FreeRefFunction adapt(SheetFunction function) {
    return (arguments, context) -> {
      try {
        return new NumberEval(
            ((Value.Numeric) function.call(grids(arguments, context)).at(0, 0)).number());
      } catch (EvaluationException e) {
        return e.getErrorEval();
      }
    };
  }

  private static List<Grid> grids(ValueEval[] arguments, OperationEvaluationContext context)
      throws EvaluationException {
    List<Grid> grids = new ArrayList<>();
    for (ValueEval argument : arguments) {
      ValueEval single =
          OperandResolver.getSingleValue(argument, context.getRowIndex(), context.getColumnIndex());
      grids.add(Grid.of(new Value.Numeric(OperandResolver.coerceValueToDouble(single))));
    }
    return grids;
  }
}
