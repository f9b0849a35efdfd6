package org.queuesheet.templates.kit;

import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link Table}.
 *
 * @param width in characters; 0 hides a column that only serves other formulas
 * @param formula null for a column that takes data
 */
public record Column(
    String name,
    String unit,
    Format format,
    int width,
    @Nullable String formula,
    @Nullable Rule rule) {

  public static Column input(String name, String unit, Format format, int width) {
    return new Column(name, unit, format, width, null, null);
  }

  public static Column computed(
      String name, String unit, Format format, int width, String formula) {
    return new Column(name, unit, format, width, formula, null);
  }

  public static Column hidden(String name, String formula) {
    return computed(name, "", Format.GENERAL, 0, formula);
  }

  public Column validated(Rule typed) {
    return new Column(name, unit, format, width, formula, typed);
  }
}
