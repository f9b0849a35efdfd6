package org.queuesheet.templates.kit;

import java.util.List;

/** A row of a {@link Comparison}: one formula that serves all its cases, or one for each. */
public record Line(String name, Format format, List<String> formulas, boolean isHidden) {
  public static Line shown(String name, Format format, String... formulas) {
    return new Line(name, format, List.of(formulas), false);
  }

  public static Line hidden(String name, String... formulas) {
    return new Line(name, Format.GENERAL, List.of(formulas), true);
  }

  String formula(int caseIndex) {
    return formulas.get(formulas.size() == 1 ? 0 : caseIndex);
  }
}
