package org.queuesheet.batch.cli;

import java.util.Locale;
import org.apache.commons.text.WordUtils;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/** The declarations as help for a terminal, and as the reference manual. */
final class FunctionHelp {
  private static final int WIDTH = 80;
  private static final int NAME_WIDTH = 17;

  private FunctionHelp() {}

  static String list() {
    StringBuilder out = new StringBuilder();
    for (Catalog.Section section : Catalog.sections()) {
      out.append(section.title()).append('\n');
      section
          .functions()
          .forEach(function -> out.append("  ").append(function.signature()).append('\n'));
      out.append('\n');
    }
    return out.append("For one function's help: queuesheet functions NAME\n").toString();
  }

  static String text(SheetFunction function) {
    StringBuilder out = new StringBuilder(function.signature()).append("\n\n");
    out.append(WordUtils.wrap(summary(function), WIDTH, "\n", false)).append("\n\n");
    for (Parameter parameter : function.parameters()) {
      out.append(("  %-" + (NAME_WIDTH - 2) + "s").formatted(parameter.name()))
          .append(
              WordUtils.wrap(
                  parameter.help(), WIDTH - NAME_WIDTH, "\n" + " ".repeat(NAME_WIDTH), false))
          .append('\n');
    }
    return out
        + "\nExample: "
        + function.example().formula(function.name())
        + " = "
        + function.example().result()
        + "\n";
  }

  static String markdown() {
    StringBuilder out = new StringBuilder("# Function reference\n\n");
    out.append("<!-- Generated: bin/queuesheet functions --markdown > docs/functions.md -->\n\n");
    out.append(
        "[The rules](rules.md) for units, ranges and errors hold for all of these. `[x]` is"
            + " optional.\n\n");
    for (Catalog.Section section : Catalog.sections()) {
      out.append("- **").append(section.title()).append(":**");
      section
          .functions()
          .forEach(
              function ->
                  out.append(
                      " [%s](#%s)"
                          .formatted(function.name(), function.name().toLowerCase(Locale.ROOT))));
      out.append('\n');
    }
    for (Catalog.Section section : Catalog.sections()) {
      out.append("\n## ").append(section.title()).append('\n');
      section.functions().forEach(function -> appendMarkdown(function, out));
    }
    return out.toString();
  }

  private static void appendMarkdown(SheetFunction function, StringBuilder out) {
    out.append("\n### ")
        .append(function.name())
        .append("\n\n`")
        .append(function.signature())
        .append("`\n\n");
    out.append(summary(function)).append("\n\n");
    function
        .parameters()
        .forEach(
            parameter -> out.append("- `" + parameter.name() + "`: " + parameter.help() + "\n"));
    out.append(
        "\n`"
            + function.example().formula(function.name())
            + "` is "
            + function.example().result()
            + "\n");
  }

  private static String summary(SheetFunction function) {
    return function.summary()
        + (function.isExact() ? "" : " The result is approximate.")
        + (function.portable() == null ? "" : " It has a portable form.");
  }
}
