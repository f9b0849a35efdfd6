package org.queuesheet.batch.data;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.parts.Parts;
import org.queuesheet.batch.xml.XmlReader;

/** Reads the values that an ods file's cells were saved with. */
final class OdsFile {
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
  private static final String CALC =
      "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
  private static final int LONGEST_GAP = 1000;

  private final XMLStreamReader in;
  private final Set<String> hiddenStyles = new HashSet<>();
  private long row;

  private OdsFile(XMLStreamReader in) {
    this.in = in;
  }

  static void read(Parts parts, Function<String, Page> newPage)
      throws IOException, XMLStreamException {
    try (InputStream content = parts.open("content.xml")) {
      new OdsFile(XmlReader.events(content)).readSheets(newPage);
    }
  }

  private void readSheets(Function<String, Page> newPage) throws XMLStreamException {
    String style = "";
    while (in.hasNext()) {
      in.next();
      if (opens("style")) {
        style = Objects.toString(in.getAttributeValue(null, "name"), "");
      } else if (opens("table-properties") && attribute(TABLE, "display").equals("false")) {
        hiddenStyles.add(style);
      } else if (opens("table")) {
        Page page = newPage.apply(attribute(TABLE, "name"));
        page.isHidden = hiddenStyles.contains(attribute(TABLE, "style-name"));
        row = 0;
        while (isInside("table")) {
          if (opens("table-row")) {
            readRow(page);
          } else if (opens("shapes")) {
            skip();
          }
        }
      }
    }
  }

  private void readRow(Page page) throws XMLStreamException {
    int times = count("number-rows-repeated");
    boolean isHidden = attribute(TABLE, "visibility").matches("collapse|filter");
    List<Field> fields = new ArrayList<>();
    long column = 0;
    while (isInside("table-row")) {
      if (in.isStartElement()) {
        int repeats = count("number-columns-repeated");
        int spanned = count("number-rows-spanned");
        Field field = cell();
        for (int i = 0; i < repeats && !field.isBlank(); i++) {
          Line.put(fields, column + i, field);
          if (spanned > 1) {
            int left = fields.size() - 1;
            page.merged.add(new Area((int) row, left, (int) row + spanned - 1, left));
          }
        }
        column += repeats;
      }
    }
    page.add(new Line(row + 1, fields), times, isHidden);
    row += times;
  }

  /** Reads from a cell's start to its end. */
  private Field cell() throws XMLStreamException {
    String type = attribute(OFFICE, "value-type");
    String value =
        attribute(OFFICE, type.matches("date|time|boolean|string") ? type + "-value" : "value");
    boolean isError = attribute(CALC, "value-type").equals("error");
    boolean isFormula = !attribute(TABLE, "formula").isEmpty();
    String shown = paragraphs();
    if (isError || (isFormula && shown.matches("#[A-Z/0]++[!?]?|Err:\\d++"))) {
      return new Field(shown, Field.Form.BROKEN);
    }
    return switch (type) {
      case "float", "currency" ->
          Stored.number(Double.parseDouble(value), shown.matches("0\\d++") ? shown.length() : 0);
      case "percentage" -> Stored.percent(Double.parseDouble(value));
      case "boolean" -> Stored.truth(value.equals("true"));
      case "date" -> Stored.date(value);
      case "time" -> {
        Duration time = Duration.parse(value);
        boolean showsSeconds = StringUtils.countMatches(shown, ':') != 1;
        yield Stored.elapsed(
            time.toSeconds() + time.toNanosPart() / 1e9, showsSeconds, shown.matches("\\d{3}.*"));
      }
      default -> Field.written(value.isEmpty() ? shown : value);
    };
  }

  /** A cell's text, without the comments and drawings in it. */
  private String paragraphs() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      in.next();
      if (depth == 1 && in.isStartElement() && !opens("p")) {
        skip();
      } else if (in.isStartElement()) {
        depth++;
        text.append(spacing());
      } else if (in.isEndElement()) {
        depth--;
      } else if (in.isCharacters() && depth > 1) {
        text.append(in.getText());
      }
    }
    return text.toString().strip();
  }

  private String spacing() {
    return switch (in.getLocalName()) {
      case "p", "line-break" -> "\n";
      case "tab" -> "\t";
      case "s" ->
          " ".repeat(Math.min(NumberUtils.toInt(in.getAttributeValue(null, "c"), 1), LONGEST_GAP));
      default -> "";
    };
  }

  /** Goes from an element's start to its end. */
  private void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      in.next();
      depth += (in.isStartElement() ? 1 : 0) - (in.isEndElement() ? 1 : 0);
    }
  }

  /** Steps on, and says whether that is still before the element's end. */
  private boolean isInside(String element) throws XMLStreamException {
    in.next();
    return !(in.isEndElement() && in.getLocalName().equals(element));
  }

  private boolean opens(String element) {
    return in.isStartElement() && in.getLocalName().equals(element);
  }

  private int count(String name) {
    return Math.max(1, NumberUtils.toInt(attribute(TABLE, name), 1));
  }

  private String attribute(String namespace, String name) {
    return Objects.toString(in.getAttributeValue(namespace, name), "");
  }
}
