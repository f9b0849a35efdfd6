package org.queuesheet.batch.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.parts.Parts;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Row;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Values;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** A sheet that is added to a workbook, with the value of each of its cells. */
final class NewSheet {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String TYPES = "[Content_Types].xml";
  private static final String TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml";

  private final String name;
  private final List<List<@Nullable Cell>> cells = new ArrayList<>();
  private final List<List<ValueEval>> values = new ArrayList<>();

  /** It takes the wanted name, with a number after it if the workbook has that already. */
  NewSheet(String wanted, Workbook workbook) {
    name = unused(wanted, "", taken -> workbook.sheetIndex(taken) >= 0);
  }

  private static String unused(String start, String end, Predicate<String> isTaken) {
    String candidate = start + end;
    for (int number = 2; isTaken.test(candidate); number++) {
      candidate = start + number + end;
    }
    return candidate;
  }

  String name() {
    return name;
  }

  /** Makes room for more rows, and returns the first. */
  int addRows(int count) {
    for (int i = 0; i < count; i++) {
      cells.add(new ArrayList<>());
      values.add(new ArrayList<>());
    }
    return cells.size() - count;
  }

  int rows() {
    return cells.size();
  }

  /** Puts a cell after the last one of a row. */
  void append(int row, Cell cell, ValueEval value) {
    cells.get(row).add(cell);
    values.get(row).add(value);
  }

  void addLine(int style, String... texts) {
    int row = addRows(1);
    Stream.of(texts).forEach(text -> append(row, Cell.blank(style), new StringEval(text)));
  }

  /** The workbook with this as its last sheet; {@code before} is the XML that precedes the rows. */
  Workbook addTo(Workbook workbook, boolean isHidden, List<Element> before) {
    String part =
        unused(
            FilenameUtils.getPath(workbook.mainPart()) + "worksheets/" + name,
            ".xml",
            workbook.archive()::has);
    String linksPart = Parts.linksPart(workbook.mainPart());
    Element links = workbook.xml(linksPart);
    String id =
        unused(
            "rId" + name, "", taken -> links.all().anyMatch(l -> l.attribute("Id").equals(taken)));
    // Another link shows which of the two namespaces of the format this file uses.
    Element link = links.children().get(0);
    String type =
        links
            .all()
            .map(other -> other.attribute("Type"))
            .filter(other -> other.endsWith("/worksheet"))
            .findFirst()
            .orElseThrow();
    Element types = workbook.xml(TYPES);
    return workbook.plus(
        new Sheet(name, part, frame(workbook, before), rowList(), false),
        Map.of(
            linksPart,
            Xml.plus(
                links,
                link.sibling("Relationship")
                    .with("Id", id)
                    .with("Type", type)
                    .with("Target", "worksheets/" + FilenameUtils.getName(part))),
            TYPES,
            Xml.plus(
                types,
                types.sibling("Override").with("PartName", "/" + part).with("ContentType", TYPE)),
            workbook.mainPart(),
            Xml.changeChild(
                workbook.xml(workbook.mainPart()), "sheets", all -> listed(all, id, isHidden))));
  }

  private Element listed(Element sheets, String id, boolean isHidden) {
    Element entry = sheets.children().get(0);
    int last = sheets.children().stream().mapToInt(one -> one.number("sheetId", 0)).max().orElse(0);
    String link =
        entry.attributes().keySet().stream()
            .filter(key -> key.endsWith(":id"))
            .findFirst()
            .orElseThrow();
    return Xml.plus(
        sheets,
        entry
            .with("name", name)
            .with("sheetId", Integer.toString(last + 1))
            .with(link, id)
            .with("state", isHidden ? "hidden" : "visible"));
  }

  private static Element frame(Workbook workbook, List<Element> before) {
    String own = workbook.xml(workbook.mainPart()).attribute("xmlns");
    List<Element> children = new ArrayList<>(before);
    children.add(Xml.element("sheetData"));
    return Xml.element("worksheet")
        .with("xmlns", own.isEmpty() ? MAIN : own)
        .withChildren(children);
  }

  private List<Row> rowList() {
    return cells.stream().map(row -> new Row(Map.of(), row)).toList();
  }

  /** Sets its values in a workbook that it was added to. */
  void copyTo(Values all) {
    int sheet = all.workbook().sheetIndex(name);
    for (int row = 0; row < values.size(); row++) {
      for (int column = 0; column < values.get(row).size(); column++) {
        all.set(new Address(sheet, row, column), values.get(row).get(column));
      }
    }
  }
}
