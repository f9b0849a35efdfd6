package org.queuesheet.batch.workbook;

import java.util.List;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/**
 * A table, which Calc calls a database range.
 *
 * @param part its entry in the archive
 * @param whole with the header and totals rows
 * @param body without them
 */
public record Table(
    String name, int sheet, String part, Area whole, Area body, List<String> columns) {

  static Table of(int sheet, String part, Element xml) {
    Area whole = Area.parse(xml.attribute("ref"));
    return new Table(
        xml.attribute("displayName"),
        sheet,
        part,
        whole,
        whole.withRows(
            whole.top() + xml.number("headerRowCount", 1),
            whole.bottom() - xml.number("totalsRowCount", 0)),
        xml.within("tableColumns").stream()
            .map(column -> CellText.decode(column.attribute("name")))
            .toList());
  }

  public boolean holds(Address cell) {
    return cell.sheet() == sheet && body.contains(cell.row(), cell.column());
  }

  /**
   * Whether a column of the sheet has a formula in this table. The other columns are inputs. Among
   * typed values, a sum such as {@code =120+30} is one more typed value.
   */
  public boolean isComputed(Sheet own, int column) {
    boolean hasSum = false;
    boolean hasValue = false;
    for (int row = body.top(); row <= Math.min(body.bottom(), own.rows().size() - 1); row++) {
      Formula formula = own.formula(row, column);
      if (formula != null && !isArithmetic(formula)) {
        return true;
      }
      hasSum |= formula != null;
      hasValue |= formula == null && !own.isEmpty(row, column);
    }
    return hasSum && !hasValue;
  }

  private static boolean isArithmetic(Formula formula) {
    return formula.array() == null
        && formula.text().tokens().stream().allMatch(Token.Literal.class::isInstance);
  }
}
