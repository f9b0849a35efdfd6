package org.queuesheet.addin.generate;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/** The function reference as a flat ods file: an index, and each function with a live example. */
final class ReferenceBook {
  private static final Pattern TEXT_OR_SEPARATOR = Pattern.compile("\"[^\"]*\"|[,;]");

  private final StringBuilder index = new StringBuilder();
  private final StringBuilder entries = new StringBuilder();
  private final StringBuilder names = new StringBuilder();
  private int rows;

  private ReferenceBook() {}

  /** Fills the frame, which holds the styles and the rules that all functions share. */
  static String fods(String frame, List<Catalog.Section> sections) {
    ReferenceBook book = new ReferenceBook();
    for (Catalog.Section section : sections) {
      String heading = row(text("section", section.title()), text("section", ""));
      book.index.append(row("", "")).append(heading);
      book.add(heading);
      section.functions().forEach(book::describe);
    }
    return frame
        .replace("<!-- index -->", book.index)
        .replace("<!-- entries -->", book.entries)
        .replace("<!-- names -->", book.names);
  }

  private void describe(SheetFunction function) {
    String name = function.name();
    String summary = function.summary() + (function.isExact() ? "" : " The result is approximate.");
    String link = "<text:a xlink:href=\"#about_%s\">%1$s</text:a>".formatted(name);
    index.append(row(cell("label", link), text("body", summary)));
    names.append(
        "<table:named-range table:name=\"about_%s\" table:base-cell-address=\"$Functions.$A$1\" table:cell-range-address=\"$Functions.$A$%s\"/>\n"
            .formatted(name, rows + 1));
    add(row(text("function", name), text("function", function.signature())));
    add(row("", text("body", summary)));
    for (Parameter parameter : function.parameters()) {
      String optional = parameter.isOptional() ? "Optional. " : "";
      add(row(text("label", parameter.name()), text("body", optional + parameter.help())));
    }
    // FORMULA shows the call with the reader's own separators.
    add(row(text("example", "Example"), formula("FORMULA([.B%s])".formatted(rows + 2))));
    String call = function.example().formula(Catalog.SERVICE + "." + name);
    add(row(text("example", "gives"), formula(inOpenFormula(call))));
    add(row("", ""));
  }

  private void add(String row) {
    entries.append(row);
    rows++;
  }

  private static String inOpenFormula(String xlsx) {
    return TEXT_OR_SEPARATOR
        .matcher(xlsx)
        .replaceAll(
            match ->
                switch (match.group()) {
                  case "," -> ";";
                  case ";" -> "|";
                  default -> Matcher.quoteReplacement(match.group());
                });
  }

  private static String row(String first, String second) {
    return "<table:table-row table:style-name=\"fitted\">%s%s</table:table-row>\n"
        .formatted(first.isEmpty() ? "<table:table-cell/>" : first, second);
  }

  private static String text(String style, String text) {
    return cell(style, escaped(text));
  }

  private static String cell(String style, String xml) {
    return "<table:table-cell table:style-name=\"%s\" office:value-type=\"string\"><text:p>%s</text:p></table:table-cell>"
        .formatted(style, xml);
  }

  private static String formula(String formula) {
    return "<table:table-cell table:style-name=\"example\" table:formula=\"of:=%s\"/>"
        .formatted(escaped(formula));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
