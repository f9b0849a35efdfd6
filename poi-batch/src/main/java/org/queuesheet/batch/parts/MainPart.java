package org.queuesheet.batch.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.xml.CellText;
import org.queuesheet.batch.xml.Element;

/** The part of an xlsx file that lists its sheets, and leads to what they share. */
public record MainPart(Parts parts, String name, Element xml, List<Parts.Link> links) {
  /** Empty where the archive is no xlsx workbook. */
  public static Optional<MainPart> in(Parts parts) {
    return parts.linked("", "officeDocument").stream()
        .findFirst()
        .map(name -> new MainPart(parts, name, parts.xml(name), parts.links(name)))
        .filter(main -> main.xml().is("workbook"));
  }

  public boolean counts1904() {
    return xml.child("workbookPr").map(settings -> settings.flag("date1904")).orElse(false);
  }

  /** The link to a sheet that is listed here. */
  public Parts.Link sheet(Element listed) {
    return links.stream()
        .filter(link -> listed.linkId().equals(link.id()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "It is damaged: its sheet " + listed.attribute("name") + " is missing."));
  }

  /** The texts that cells refer to by number. Each passes through {@code counted} as it is read. */
  public List<String> sharedStrings(UnaryOperator<String> counted) {
    List<String> strings = new ArrayList<>();
    linked("sharedStrings")
        .ifPresent(
            part ->
                parts.xml(
                    part,
                    (parent, item) ->
                        item.is("si") && strings.add(counted.apply(CellText.of(item)))));
    return strings;
  }

  /** The number format of each cell style. */
  public List<String> formats() {
    Optional<Element> styles = linked("styles").map(parts::xml);
    Map<Integer, String> custom = new HashMap<>();
    for (Element format : styles.map(all -> all.within("numFmts")).orElse(List.of())) {
      custom.put(format.number("numFmtId", 0), format.attribute("formatCode"));
    }
    return styles.map(all -> all.within("cellXfs")).orElse(List.of()).stream()
        .map(style -> style.number("numFmtId", 0))
        .map(
            id ->
                custom.getOrDefault(
                    id, Objects.toString(BuiltinFormats.getBuiltinFormat(id), "General")))
        .toList();
  }

  public Optional<String> linked(String type) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(Parts.Link::target)
        .findFirst();
  }
}
