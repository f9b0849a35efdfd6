package org.queuesheet.templates.kit;

/** A row of a {@link Comparison}: one formula, for each of its cases. */
public record Line(String name, Format format, String formula, boolean isHidden) {
  public static Line shown(String name, Format format, String formula) {
    return new Line(name, format, formula, false);
  }

  public static Line hidden(String name, String formula) {
    return new Line(name, Format.GENERAL, formula, true);
  }
}
