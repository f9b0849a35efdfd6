package org.queuesheet.templates.kit;

import java.util.ArrayList;
import java.util.List;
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

  @SafeVarargs
  public static List<Column> join(List<Column>... groups) {
    List<Column> columns = new ArrayList<>();
    for (List<Column> group : groups) {
      columns.addAll(group);
    }
    return columns;
  }

  public Column validated(Rule typed) {
    return new Column(name, unit, format, width, formula, typed);
  }
}
