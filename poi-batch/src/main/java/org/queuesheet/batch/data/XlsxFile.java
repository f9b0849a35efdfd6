package org.queuesheet.batch.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.parts.MainPart;
import org.queuesheet.batch.parts.Parts;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/** Reads the values that an xlsx file's cells were saved with. */
final class XlsxFile {
  private final Parts parts;
  private final List<String> strings;
  private final List<DoubleFunction<Field>> styles;
  private long row;
  private boolean hasZeroResults;
  private boolean hasOtherResults;
  private boolean areZerosStandIns;

  private XlsxFile(MainPart main) {
    parts = main.parts();
    strings = main.sharedStrings(UnaryOperator.identity());
    styles =
        main.formats().stream().map(format -> Stored.inFormat(format, main.counts1904())).toList();
  }

  static void read(Parts parts, Function<String, Page> newPage) throws IOException {
    MainPart main = MainPart.in(parts).orElseThrow(IOException::new);
    XlsxFile file = new XlsxFile(main);
    boolean wantsCalculation =
        main.xml().child("calcPr").filter(settings -> settings.flag("fullCalcOnLoad")).isPresent();
    for (Element listed : main.xml().within("sheets")) {
      Parts.Link link = main.sheet(listed);
      if (link.type().equals("worksheet")) {
        Page page = newPage.apply(listed.attribute("name"));
        page.isHidden = listed.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
        file.readSheet(link.target(), page, false);
        // XlsxWriter calculates nothing, and saves 0 for every formula.
        if (wantsCalculation && file.hasZeroResults && !file.hasOtherResults) {
          page.clear();
          file.readSheet(link.target(), page, true);
        }
      }
    }
  }

  private void readSheet(String part, Page page, boolean distrustsZeros) {
    row = 0;
    hasZeroResults = false;
    hasOtherResults = false;
    areZerosStandIns = distrustsZeros;
    parts.xml(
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
      return Field.written(cell.child("is").map(CellText::of).orElse(""));
    }
    Optional<String> stored = cell.child("v").map(Element::text);
    String value = stored.orElse("");
    if (value.isEmpty()) {
      boolean isEmptyText = type.equals("str") && stored.isPresent();
      return cell.child("f").isPresent() && !isEmptyText ? Field.NO_RESULT : Field.BLANK;
    }
    if (cell.child("f").isPresent()) {
      boolean isZero = StringUtils.containsOnly(value, "0.");
      hasZeroResults |= isZero;
      hasOtherResults |= !isZero;
      if (areZerosStandIns) {
        return Field.NO_RESULT;
      }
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
}
