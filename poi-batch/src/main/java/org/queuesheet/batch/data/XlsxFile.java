package org.queuesheet.batch.data;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;
import org.queuesheet.batch.xml.XmlReader;

/** Reads the values that an xlsx file's cells were saved with. */
final class XlsxFile {
  private final Parts parts;
  private final List<String> strings = new ArrayList<>();
  private final List<DoubleFunction<Field>> styles = new ArrayList<>();
  private long row;

  private record Link(String id, String type, String target) {}

  private XlsxFile(Parts parts) {
    this.parts = parts;
  }

  static void read(Parts parts, Function<String, Page> newPage)
      throws IOException, XMLStreamException {
    new XlsxFile(parts).read(newPage);
  }

  private void read(Function<String, Page> newPage) throws IOException, XMLStreamException {
    String mainPart =
        links("").stream()
            .filter(link -> link.type().equals("officeDocument"))
            .findFirst()
            .orElseThrow(IOException::new)
            .target();
    Element main = xml(mainPart, (parent, child) -> false);
    boolean counts1904 =
        main.child("workbookPr").map(settings -> settings.flag("date1904")).orElse(false);
    List<Link> links = links(mainPart);
    for (Link link : links) {
      if (link.type().equals("sharedStrings")) {
        xml(link.target(), (parent, item) -> item.is("si") && strings.add(text(item)));
      } else if (link.type().equals("styles")) {
        readStyles(xml(link.target(), (parent, child) -> false), counts1904);
      }
    }
    for (Element listed : main.within("sheets")) {
      for (Link link : links) {
        if (link.type().equals("worksheet")
            && listed.attributes().entrySet().stream()
                .anyMatch(
                    attribute ->
                        attribute.getKey().endsWith(":id")
                            && attribute.getValue().equals(link.id()))) {
          Page page = newPage.apply(listed.attribute("name"));
          page.isHidden = listed.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
          readSheet(link.target(), page);
        }
      }
    }
  }

  private void readStyles(Element xml, boolean counts1904) {
    Map<Integer, String> custom = new HashMap<>();
    xml.within("numFmts")
        .forEach(
            format -> custom.put(format.number("numFmtId", 0), format.attribute("formatCode")));
    for (Element style : xml.within("cellXfs")) {
      int id = style.number("numFmtId", 0);
      styles.add(
          Stored.inFormat(
              custom.getOrDefault(
                  id, Objects.toString(BuiltinFormats.getBuiltinFormat(id), "General")),
              counts1904));
    }
  }

  private void readSheet(String part, Page page) throws IOException, XMLStreamException {
    row = 0;
    xml(
        part,
        (parent, element) -> {
          if (parent.equals("sheetData")) {
            row = element.attribute("r").isEmpty() ? row + 1 : element.number("r", 0);
            page.add(new Line(row, fields(element)), 1, element.flag("hidden"));
          } else if (element.is("mergeCell")) {
            page.merged.add(Area.parse(element.attribute("ref")));
          }
          return parent.equals("sheetData") || element.is("mergeCell");
        });
  }

  private List<Field> fields(Element rowXml) {
    List<Field> fields = new ArrayList<>();
    int column = -1;
    for (Element cell : rowXml.children()) {
      column = cell.attribute("r").isEmpty() ? column + 1 : Area.parse(cell.attribute("r")).left();
      Field field = field(cell);
      if (!field.isBlank()) {
        Line.put(fields, column, field);
      }
    }
    return fields;
  }

  private Field field(Element cell) {
    String type = cell.attribute("t");
    if (type.equals("inlineStr")) {
      return Field.written(cell.child("is").map(XlsxFile::text).orElse(""));
    }
    Optional<String> stored = cell.child("v").map(Element::text);
    String value = stored.orElse("");
    if (value.isEmpty()) {
      boolean isEmptyText = type.equals("str") && stored.isPresent();
      return cell.child("f").isPresent() && !isEmptyText ? Field.NO_RESULT : Field.BLANK;
    }
    return switch (type) {
      case "s" -> Field.written(strings.get(Integer.parseInt(value.strip())));
      case "str" -> Field.written(CellText.decode(value));
      case "b" -> Stored.truth(value.equals("1") || value.equals("true"));
      case "e" -> new Field(value, Field.Form.BROKEN);
      case "d" -> Stored.date(value);
      default -> {
        int style = cell.number("s", 0);
        double number = Double.parseDouble(value);
        yield style < styles.size() ? styles.get(style).apply(number) : Stored.number(number, 0);
      }
    };
  }

  private static String text(Element item) {
    StringBuilder text = new StringBuilder();
    for (Element child : item.children()) {
      (child.is("r") ? child.child("t") : Optional.of(child).filter(only -> only.is("t")))
          .ifPresent(run -> text.append(run.text()));
    }
    return CellText.decode(text.toString());
  }

  private List<Link> links(String part) throws IOException, XMLStreamException {
    String folder = FilenameUtils.getPath(part);
    List<Link> links = new ArrayList<>();
    for (Element link :
        xml(folder + "_rels/" + FilenameUtils.getName(part) + ".rels", (parent, child) -> false)
            .children()) {
      String target = link.attribute("Target");
      links.add(
          new Link(
              link.attribute("Id"),
              StringUtils.substringAfterLast(link.attribute("Type"), '/'),
              Objects.toString(
                  FilenameUtils.normalize(
                      target.startsWith("/") ? target.substring(1) : folder + target, true),
                  "")));
    }
    return links;
  }

  private Element xml(String part, BiPredicate<String, Element> consumed)
      throws IOException, XMLStreamException {
    try (InputStream in = parts.open(part)) {
      return XmlReader.read(in, consumed);
    }
  }
}
