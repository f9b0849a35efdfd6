package org.queuesheet.batch.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.queuesheet.batch.formula.FormulaText;
import org.queuesheet.batch.formula.Token;
import org.queuesheet.batch.xml.Element;

/**
 * A workbook.
 *
 * @param mainPart the entry that lists the sheets and the names
 * @param xmlParts entries that are written from a tree: the main part, tables, charts
 * @param textParts entries that are written from text, because they need not be well-formed
 * @param formats the number format of each cell style
 */
public record Workbook(
    Archive archive,
    String mainPart,
    Map<String, Element> xmlParts,
    Map<String, String> textParts,
    List<Sheet> sheets,
    List<Table> tables,
    List<DefinedName> names,
    List<String> formats,
    boolean counts1904) {

  private static final Element NO_XML = new Element("none", Map.of(), List.of(), "");

  /** One sheet with no cells, for a formula that stands alone. */
  public static final Workbook EMPTY =
      new Workbook(
          Archive.EMPTY,
          "",
          Map.of(),
          Map.of(),
          List.of(new Sheet("Sheet1", "", NO_XML, List.of(), true)),
          List.of(),
          List.of(),
          List.of(),
          false);

  /** The same workbook with some parts replaced. Names and tables are read from them afresh. */
  public Workbook with(
      List<Sheet> newSheets, Map<String, Element> newXml, Map<String, String> newText) {
    Map<String, Element> xml = new HashMap<>(xmlParts);
    xml.putAll(newXml);
    Map<String, String> text = new HashMap<>(textParts);
    text.putAll(newText);
    return new Workbook(
        archive,
        mainPart,
        xml,
        text,
        newSheets,
        tables.stream()
            .map(
                table ->
                    Table.of(
                        table.sheet(), table.part(), Objects.requireNonNull(xml.get(table.part()))))
            .toList(),
        namesIn(Objects.requireNonNull(xml.get(mainPart))),
        formats,
        counts1904);
  }

  /** The same workbook with one more sheet, and the parts that list it. */
  public Workbook plus(Sheet sheet, Map<String, Element> newXml) {
    List<Sheet> more = Stream.concat(sheets.stream(), Stream.of(sheet)).toList();
    return new Workbook(
            archive.withCopy(sheet.part(), mainPart),
            mainPart,
            xmlParts,
            textParts,
            more,
            tables,
            names,
            formats,
            counts1904)
        .with(more, newXml, Map.of());
  }

  /** One sheet under this workbook's settings, to calculate but not to write. */
  public Workbook withOnly(Sheet sheet) {
    return new Workbook(
        archive,
        mainPart,
        xmlParts,
        Map.of(),
        List.of(sheet),
        List.of(),
        List.of(),
        formats,
        counts1904);
  }

  /** The same workbook with a blank cell wherever the file has none in the ranges. */
  public Workbook withCellsIn(List<Range> ranges) {
    List<Sheet> changed = new ArrayList<>(sheets);
    for (Range range : ranges) {
      changed.set(range.sheet(), changed.get(range.sheet()).withCellsIn(range.area()));
    }
    return with(changed, Map.of(), Map.of());
  }

  static List<DefinedName> namesIn(Element main) {
    return main.within("definedNames").stream().map(DefinedName::of).toList();
  }

  /** A part's XML as it now stands. */
  public Element xml(String part) {
    Element changed = xmlParts.get(part);
    return changed == null ? archive.xml(part) : changed;
  }

  public void forEachFormula(BiConsumer<Address, Formula> action) {
    for (int index = 0; index < sheets.size(); index++) {
      Sheet sheet = sheets.get(index);
      for (int row = 0; row < sheet.rows().size(); row++) {
        for (int column = 0; column < sheet.row(row).cells().size(); column++) {
          Formula formula = sheet.formula(row, column);
          if (formula != null) {
            action.accept(new Address(index, row, column), formula);
          }
        }
      }
    }
  }

  /** The index of a sheet, or -1. */
  public int sheetIndex(String name) {
    for (int i = 0; i < sheets.size(); i++) {
      if (sheets.get(i).name().equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }

  /** The name that a formula on a sheet means: the sheet's own before the workbook's. */
  public Optional<DefinedName> name(String text, int sheet) {
    return names.stream()
        .filter(name -> name.name().equalsIgnoreCase(text))
        .filter(name -> name.scope() == sheet || name.scope() == DefinedName.GLOBAL)
        .reduce((one, other) -> one.scope() == sheet ? one : other);
  }

  /** The cells that a formula stands for, if it is one reference to one named sheet. */
  public Optional<Range> rangeOf(FormulaText formula) {
    if (formula.tokens().size() == 1 && formula.tokens().get(0) instanceof Token.Reference only) {
      List<String> sheetNames = only.sheet().names("");
      int sheet = sheetNames.size() == 1 ? sheetIndex(sheetNames.get(0)) : -1;
      return sheet < 0 ? Optional.empty() : Optional.of(new Range(sheet, only.area()));
    }
    return Optional.empty();
  }

  /** Such as {@code Plan!B7:B54}. */
  public String describe(Range cells) {
    String first = describe(cells.first());
    return first.substring(0, first.lastIndexOf('!') + 1) + cells.area();
  }

  /** Such as {@code Plan!B7}. */
  public String describe(Address cell) {
    return new CellReference(
            sheets.get(cell.sheet()).name(), cell.row(), cell.column(), false, false)
        .formatAsString();
  }
}
