package org.queuesheet.batch.workbook;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.parts.MainPart;
import org.queuesheet.batch.parts.Parts;
import org.queuesheet.batch.xml.Element;

/** Reads an xlsx or xltx file. */
public final class WorkbookReader {
  private static final String CONTENT_TYPES = "[Content_Types].xml";
  private static final String NOT_XLSX =
      "It is not an xlsx workbook, or it is damaged or has a password. Save it from Calc or Excel"
          + " as .xlsx.";

  private final Archive archive;
  private final MainPart main;
  private final Map<String, Element> xmlParts = new HashMap<>();
  private final List<Table> tables = new ArrayList<>();
  private final Allowance allowance = new Allowance();

  private WorkbookReader(Archive archive) {
    this.archive = archive;
    this.main = MainPart.in(archive).orElseThrow(() -> new BadInputException(NOT_XLSX));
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
    Element xml = qualified(main.xml());
    xmlParts.put(main.name(), xml.mapAll(WorkbookReader::calculatingAutomatically));
    Constants constants = new Constants(main.sharedStrings(allowance::takeText), main.counts1904());
    List<Sheet> sheets = new ArrayList<>();
    for (Element listed : xml.within("sheets")) {
      sheets.add(sheet(listed, sheets.size(), constants));
    }
    Workbook stored =
        new Workbook(
            asPlainWorkbook(),
            main.name(),
            xmlParts,
            Map.of(),
            sheets,
            tables,
            Workbook.namesIn(xml),
            main.formats(),
            main.counts1904());
    return PivotReset.apply(OwnTableReferences.qualify(TableRepair.apply(stored)));
  }

  /** In manual mode the results of a filled workbook would outlast a change to its inputs. */
  private static Element calculatingAutomatically(Element xml) {
    return xml.is("calcPr") ? xml.without("calcMode") : xml;
  }

  private Sheet sheet(Element listed, int index, Constants constants) {
    String name = listed.attribute("name");
    String part = main.sheet(listed).target();
    for (Parts.Link link : archive.links(part)) {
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
    for (Parts.Link link : archive.links(part)) {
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
    Element mainLinks = archive.xml(Parts.linksPart(main.name()));
    replaceIfChanged(Parts.linksPart(main.name()), mainLinks, withoutChain(mainLinks, "Type"));
    return main.linked("calcChain").map(archive::without).orElse(archive);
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
}
