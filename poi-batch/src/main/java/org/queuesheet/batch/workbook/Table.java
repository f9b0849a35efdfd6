package org.queuesheet.batch.workbook;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.batch.formula.Area;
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

  /** Whether a column of the sheet has a formula in this table. The other columns are inputs. */
  public boolean isComputed(Sheet own, int column) {
    return IntStream.rangeClosed(body.top(), body.bottom())
        .anyMatch(row -> own.formula(row, column) != null);
  }
}
