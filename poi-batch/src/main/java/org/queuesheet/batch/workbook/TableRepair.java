package org.queuesheet.batch.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Argument;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/**
 * Makes each table's definition say what its author sees. Calc allows a database range over whole
 * columns or over a header alone, calls a column "Column3" if its header is not text, and does not
 * record in an ods file that a row holds totals.
 */
final class TableRepair {
  /** More blank rows than this at a table's end were never meant as sample rows. */
  private static final int MOST_BLANK_ROWS = 10_000;

  private static final long MOST_CELLS = 5_000_000;

  private final Workbook workbook;
  private final Table table;
  private final Sheet sheet;

  private TableRepair(Workbook workbook, Table table) {
    this.workbook = workbook;
    this.table = table;
    this.sheet = workbook.sheets().get(table.sheet());
  }

  static Workbook apply(Workbook workbook) {
    Map<String, Element> parts = new HashMap<>();
    for (Table table : workbook.tables()) {
      TableRepair repair = new TableRepair(workbook, table);
      parts.put(table.part(), repair.named(repair.sized(workbook.xml(table.part()))));
    }
    return workbook.with(workbook.sheets(), parts, Map.of());
  }

  private Element sized(Element xml) {
    Area body = table.body();
    int bottom = bottom();
    if ((long) (bottom - body.top()) * body.columns() > MOST_CELLS) {
      throw new BadInputException(
          "Its table " + table.name() + " is past the limit of 5 million cells for a template.");
    }
    return bottom == body.bottom()
        ? xml
        : xml.mapAll(
            part -> {
              if (part.attribute("ref").isEmpty()) {
                return part;
              }
              Area old = Area.parse(part.attribute("ref"));
              return part.with("ref", old.withRows(old.top(), bottom).toString());
            });
  }

  private int bottom() {
    Area body = table.body();
    if (table.whole().bottom() > body.bottom()) {
      return body.bottom();
    }
    if (body.rows() < 1) {
      boolean hasRoom = sheet.lastUsedRow(body.withRows(body.top(), body.top())) < body.top();
      return hasRoom ? body.top() : body.bottom();
    }
    int used = Math.max(sheet.lastUsedRow(body), body.top());
    int last = body.bottom() - used > MOST_BLANK_ROWS ? used : body.bottom();
    return last > body.top() && isTotalsRow(last) ? last - 1 : last;
  }

  /** A row with a plain total of the rows above, and no typed number, is no sample row. */
  private boolean isTotalsRow(int row) {
    boolean hasTotal = false;
    for (int column = table.body().left(); column <= table.body().right(); column++) {
      Cell cell = sheet.cell(row, column);
      if (cell != null && cell.constant() instanceof NumberEval) {
        return false;
      }
      hasTotal |= isTotal(row, column);
    }
    return hasTotal;
  }

  private boolean isTotal(int row, int column) {
    Formula formula = sheet.formula(row, column);
    if (formula == null || formula == sheet.formula(row - 1, column)) {
      return false;
    }
    FormulaText text = formula.textIn(row);
    // A function, its bracket, the range, and the closing bracket.
    return text.tokens().size() == 4
        && text.tokens().get(2) instanceof Token.Reference range
        && range.isOn(sheet.name(), sheet.name())
        && range.area().equals(new Area(table.body().top(), column, row - 1, column))
        && Argument.at(text, 2).isList()
        && Argument.literalAt(text.tokens(), 3).equals(")");
  }

  /** Without a header row, labels that stand right above every column serve as one. */
  private Element named(Element xml) {
    List<String> labels = labels();
    boolean hasHeader = table.whole().top() < table.body().top();
    if (labels.isEmpty() || labels.equals(table.columns()) || (!hasHeader && labels.contains(""))) {
      return xml;
    }
    String selectors = selectors();
    Set<String> taken = new HashSet<>();
    table.columns().forEach(name -> taken.add(lower(name)));
    List<Element> columns = new ArrayList<>(xml.within("tableColumns"));
    for (int i = 0; i < labels.size(); i++) {
      String old = lower(table.columns().get(i));
      boolean isFree =
          !selectors.contains(old + "]") && (hasHeader || old.matches("\\p{L}+ ?\\d+"));
      if (isFree && !labels.get(i).isBlank() && taken.add(lower(labels.get(i)))) {
        columns.set(
            i,
            columns.get(i).with("name", CellText.encode(labels.get(i)).replace("\n", "_x000a_")));
      }
    }
    return xml.flatMapChildren(
        child -> Stream.of(child.is("tableColumns") ? child.withChildren(columns) : child));
  }

  /** The text in the row above the table's first; empty for a cell that has none. */
  private List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < table.columns().size() && table.body().top() > 0; i++) {
      Cell cell = sheet.cell(table.body().top() - 1, table.body().left() + i);
      labels.add(
          cell != null && cell.constant() instanceof StringValueEval text
              ? text.getStringValue()
              : "");
    }
    return labels;
  }

  /** The text of all structured references. A column that one of them names keeps its name. */
  private String selectors() {
    Set<Token> tokens = new HashSet<>();
    workbook.forEachFormula(
        (cell, formula) ->
            formula.text().tokens().stream()
                .filter(Token.TablePart.class::isInstance)
                .forEach(tokens::add));
    workbook.names().forEach(name -> tokens.addAll(name.formula().tokens()));
    StringBuilder text = new StringBuilder();
    tokens.forEach(token -> token.appendTo(text, 0));
    return lower(text.toString()).replaceAll("'(.)", "$1");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
