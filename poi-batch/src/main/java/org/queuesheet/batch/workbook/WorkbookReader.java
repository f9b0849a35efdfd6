package org.queuesheet.batch.workbook;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.queuesheet.batch.BadInputException;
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

  private WorkbookReader(Archive archive) {
    this.archive = archive;
    this.mainPart =
        linked(archive.links(""), "officeDocument")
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
    xmlParts.put(mainPart, main);
    boolean counts1904 =
        main.child("workbookPr").map(settings -> settings.flag("date1904")).orElse(false);
    List<String> strings = sharedStrings();
    List<Sheet> sheets = new ArrayList<>();
    for (Element listed : main.within("sheets")) {
      sheets.add(sheet(listed, sheets.size(), new SheetReader(strings, counts1904)));
    }
    return new Workbook(
        asPlainWorkbook(),
        mainPart,
        xmlParts,
        Map.of(),
        sheets,
        tables,
        Workbook.namesIn(main),
        formats(),
        counts1904);
  }

  private Sheet sheet(Element listed, int index, SheetReader reader) {
    String name = listed.attribute("name");
    String part =
        links.stream()
            .filter(link -> linkId(listed).equals(link.id()))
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
        archive.links(link.target()).stream()
            .filter(drawn -> drawn.type().equals("chart"))
            .forEach(chart -> xmlParts.put(chart.target(), archive.xml(chart.target())));
      }
    }
    Element stored = archive.xml(part, reader::consume);
    Element frame = qualified(stored);
    return new Sheet(
        name, part, frame, reader.rows(), !reader.sawFormula() && frame.equals(stored));
  }

  private static String linkId(Element listed) {
    return listed.attributes().entrySet().stream()
        .filter(attribute -> attribute.getKey().endsWith(":id"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  /** Parsing a formula spells our functions so that Calc binds them. */
  private static Element qualified(Element xml) {
    return FormulaElements.rewrite(xml, UnaryOperator.identity());
  }

  private List<String> sharedStrings() {
    List<String> strings = new ArrayList<>();
    linked(links, "sharedStrings")
        .ifPresent(
            part ->
                archive.xml(
                    part,
                    (parent, item) -> item.is("si") && strings.add(SheetReader.plainText(item))));
    return strings;
  }

  private List<String> formats() {
    Optional<Element> styles = linked(links, "styles").map(archive::xml);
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
    return linked(links, "calcChain").map(archive::without).orElse(archive);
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

  private static Optional<String> linked(List<Archive.Link> links, String type) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(Archive.Link::target)
        .findFirst();
  }
}
