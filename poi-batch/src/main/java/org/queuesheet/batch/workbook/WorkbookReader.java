package org.queuesheet.batch.workbook;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.xml.Element;

/** Reads an xlsx or xltx file. */
public final class WorkbookReader {
  private static final String CONTENT_TYPES = "[Content_Types].xml";
  private static final String NOT_XLSX =
      "It is not an xlsx workbook, or it is damaged or has a password. Save it from Calc or Excel"
          + " as .xlsx.";

  private final Archive archive;
  private final String mainPart;
  private final List<Archive.Link> links;
  private final Map<String, Element> xmlParts = new HashMap<>();
  private final List<Table> tables = new ArrayList<>();
  private final Allowance allowance = new Allowance();

  private WorkbookReader(Archive archive) {
    this.archive = archive;
    this.mainPart =
        archive.linked("", "officeDocument").stream()
            .findFirst()
            .orElseThrow(() -> new BadInputException(NOT_XLSX));
    this.links = archive.links(mainPart);
  }

  /** Problems are worded about "it", for the caller to put the file's name in front. */
  public static Workbook read(byte[] file) {
    try {
      return new WorkbookReader(Archive.read(file)).workbook();
    } catch (IOException e) {
      throw new BadInputException(NOT_XLSX);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException e) {
      throw new BadInputException(
          "It is damaged: it holds a value that cannot be read (" + e.getMessage() + ").");
    }
  }

  private Workbook workbook() {
    Element main = qualified(archive.xml(mainPart));
    if (!main.is("workbook")) {
      throw new BadInputException(NOT_XLSX);
    }
    xmlParts.put(mainPart, main.mapAll(WorkbookReader::calculatingAutomatically));
    boolean counts1904 =
        main.child("workbookPr").map(settings -> settings.flag("date1904")).orElse(false);
    Constants constants = new Constants(sharedStrings(), counts1904);
    List<Sheet> sheets = new ArrayList<>();
    for (Element listed : main.within("sheets")) {
      sheets.add(sheet(listed, sheets.size(), constants));
    }
    Workbook stored =
        new Workbook(
            asPlainWorkbook(),
            mainPart,
            xmlParts,
            Map.of(),
            sheets,
            tables,
            Workbook.namesIn(main),
            formats(),
            counts1904);
    return PivotReset.apply(OwnTableReferences.qualify(TableRepair.apply(stored)));
  }

  /** In manual mode the results of a filled workbook would outlast a change to its inputs. */
  private static Element calculatingAutomatically(Element xml) {
    return xml.is("calcPr") ? xml.without("calcMode") : xml;
  }

  private Sheet sheet(Element listed, int index, Constants constants) {
    String name = listed.attribute("name");
    String part =
        links.stream()
            .filter(link -> listed.linkId().equals(link.id()))
            .map(Archive.Link::target)
            .findFirst()
            .orElseThrow(
                () -> new BadInputException("It is damaged: its sheet " + name + " is missing."));
    for (Archive.Link link : archive.links(part)) {
      if (link.type().equals("table")) {
        Element table = qualified(archive.xml(link.target()));
        xmlParts.put(link.target(), table);
        tables.add(Table.of(index, link.target(), table));
      } else if (link.type().equals("drawing")) {
        readDrawing(link.target());
      }
    }
    SheetReader reader = new SheetReader(name, constants, allowance);
    Element stored = archive.xml(part, reader::consume);
    Element frame = qualified(stored);
    return new Sheet(
        name, part, frame, reader.rows(), !reader.sawFormula() && frame.equals(stored));
  }

  /** A chart's copy of its data is left out here, and written afresh. */
  private void readDrawing(String part) {
    Element drawing = archive.xml(part);
    if (drawing.all().anyMatch(shape -> !shape.attribute("textlink").isEmpty())) {
      xmlParts.put(part, drawing);
    }
    for (Archive.Link link : archive.links(part)) {
      if (link.type().equals("chart") || link.type().equals("chartEx")) {
        xmlParts.put(
            link.target(),
            archive.xml(
                link.target(),
                (parent, point) ->
                    point.is("pt") && (parent.equals("numCache") || parent.equals("strCache"))));
      }
    }
  }

  /** Parsing a formula spells our functions so that Calc binds them. */
  private static Element qualified(Element xml) {
    return FormulaElements.rewrite(xml, FormulaText::inFileSpelling);
  }

  private List<String> sharedStrings() {
    List<String> strings = new ArrayList<>();
    linked("sharedStrings")
        .ifPresent(
            part ->
                archive.xml(
                    part,
                    (parent, item) ->
                        item.is("si")
                            && strings.add(allowance.takeText(Constants.plainText(item)))));
    return strings;
  }

  private List<String> formats() {
    Optional<Element> styles = linked("styles").map(archive::xml);
    Map<Integer, String> custom = new HashMap<>();
    for (Element format : styles.map(xml -> xml.within("numFmts")).orElse(List.of())) {
      custom.put(format.number("numFmtId", 0), format.attribute("formatCode"));
    }
    return styles.map(xml -> xml.within("cellXfs")).orElse(List.of()).stream()
        .map(style -> style.number("numFmtId", 0))
        .map(
            id ->
                custom.getOrDefault(
                    id, Objects.toString(BuiltinFormats.getBuiltinFormat(id), "General")))
        .toList();
  }

  /** Drops the calculation chain, which lists cells by address, and makes an xltx an xlsx. */
  private Archive asPlainWorkbook() {
    Element types = archive.xml(CONTENT_TYPES);
    if (types.children().stream()
        .anyMatch(type -> type.attribute("ContentType").contains("macroEnabled.main"))) {
      throw new BadInputException(
          "It may hold macros, which the filler cannot run. Save it as .xlsx.");
    }
    replaceIfChanged(
        CONTENT_TYPES,
        types,
        withoutChain(types, "ContentType")
            .mapAll(
                type ->
                    type.attribute("ContentType").endsWith(".template.main+xml")
                        ? type.with(
                            "ContentType",
                            type.attribute("ContentType").replace(".template.", ".sheet."))
                        : type));
    Element mainLinks = archive.xml(Archive.linksPart(mainPart));
    replaceIfChanged(Archive.linksPart(mainPart), mainLinks, withoutChain(mainLinks, "Type"));
    return linked("calcChain").map(archive::without).orElse(archive);
  }

  private static Element withoutChain(Element list, String attribute) {
    return list.flatMapChildren(
        entry -> entry.attribute(attribute).contains("calcChain") ? Stream.of() : Stream.of(entry));
  }

  private void replaceIfChanged(String part, Element stored, Element changed) {
    if (!changed.equals(stored)) {
      xmlParts.put(part, changed);
    }
  }

  private Optional<String> linked(String type) {
    return archive.linked(mainPart, type).stream().findFirst();
  }
}
