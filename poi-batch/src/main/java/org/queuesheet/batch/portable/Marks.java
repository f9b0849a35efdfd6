package org.queuesheet.batch.portable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.workbook.Workbook;
import org.queuesheet.batch.xml.Element;

/** Shows which cells are frozen: by their colour, and on a sheet that lists them. */
final class Marks {
  private static final String ORANGE = "FFFFC599";

  private final Workbook workbook;
  private final Map<Integer, Integer> markedStyles = new LinkedHashMap<>();
  private final Optional<String> part;
  private final List<Element> styles;

  Marks(Workbook workbook) {
    this.workbook = workbook;
    part = workbook.archive().linked(workbook.mainPart(), "styles").stream().findFirst();
    styles = part.map(found -> workbook.xml(found).within("cellXfs")).orElse(List.of());
    if (styles.isEmpty()) {
      throw new BadInputException(
          "The template has no cell styles, so its frozen cells cannot be marked. Save it from Calc"
              + " or Excel.");
    }
  }

  /** The style that is like the given one, but marked. */
  int marked(int style) {
    return markedStyles.computeIfAbsent(style, key -> styles.size() + markedStyles.size());
  }

  NewSheet list(Frozen frozen) {
    NewSheet list = new NewSheet("Frozen", workbook);
    list.addLine(
        marked(0), "Orange cells are frozen.", "Do not trust them once any input has changed.");
    list.addLine(0, "", "For new figures, have the workbook filled again.");
    list.addRows(1);
    frozen
        .places(workbook)
        .forEach(
            (reason, all) ->
                all.forEach(cells -> list.addLine(0, cells, "Frozen, since " + reason + ".")));
    return list;
  }

  /** The workbook with the list, and with every style that was asked for. */
  Workbook addTo(Workbook changed, NewSheet list) {
    Element sheet = workbook.xml(part.orElseThrow());
    int fill = sheet.within("fills").size();
    sheet = Xml.changeChild(sheet, "fills", fills -> Xml.plus(fills, fill(fills)));
    for (int style : markedStyles.keySet()) {
      Element marked =
          styles
              .get(style < styles.size() ? style : 0)
              .with("fillId", Integer.toString(fill))
              .with("applyFill", "1");
      sheet = Xml.changeChild(sheet, "cellXfs", all -> Xml.plus(all, marked));
    }
    List<Element> look =
        List.of(
            Xml.element(
                "sheetPr",
                Xml.element("tabColor").with("rgb", ORANGE),
                Xml.element("pageSetUpPr").with("fitToPage", "1")),
            Xml.element("cols", width(1, 32), width(2, 100)));
    return list.addTo(
        changed.with(changed.sheets(), Map.of(part.orElseThrow(), sheet), Map.of()), false, look);
  }

  private static Element fill(Element fills) {
    Element colour = fills.sibling("fgColor").with("rgb", ORANGE);
    Element pattern =
        fills.sibling("patternFill").with("patternType", "solid").withChildren(List.of(colour));
    return fills.sibling("fill").withChildren(List.of(pattern));
  }

  private static Element width(int column, int characters) {
    String number = Integer.toString(column);
    return Xml.element("col")
        .with("min", number)
        .with("max", number)
        .with("width", Integer.toString(characters))
        .with("customWidth", "1");
  }
}
