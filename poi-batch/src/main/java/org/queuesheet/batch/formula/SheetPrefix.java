package org.queuesheet.batch.formula;

import java.util.List;

/**
 * What stands before a reference.
 *
 * @param text as written, with its exclamation mark; empty for the formula's own sheet
 */
public record SheetPrefix(String text) {
  public static final SheetPrefix NONE = new SheetPrefix("");

  public static SheetPrefix of(String sheetName) {
    return new SheetPrefix("'" + sheetName.replace("'", "''") + "'!");
  }

  public boolean isNone() {
    return text.isEmpty();
  }

  /** The sheet meant, or the first and the last of a span of sheets. */
  public List<String> names(String ownSheet) {
    if (isNone()) {
      return List.of(ownSheet);
    }
    String bare =
        text.startsWith("'")
            ? text.substring(1, text.length() - 2).replace("''", "'")
            : text.substring(0, text.length() - 1);
    return List.of(bare.split(":", -1));
  }
}
