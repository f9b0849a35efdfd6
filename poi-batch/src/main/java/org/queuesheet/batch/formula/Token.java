package org.queuesheet.batch.formula;

import org.jspecify.annotations.Nullable;

/** A piece of a formula's text. */
public sealed interface Token {
  /** Appends the piece as it reads after the formula is copied some rows down. */
  void appendTo(StringBuilder out, int down);

  /** Operators, constants, brackets and spaces. */
  record Literal(String text) implements Token {
    @Override
    public void appendTo(StringBuilder out, int down) {
      out.append(text);
    }
  }

  /** The name of a function, without its bracket. */
  record Function(String name) implements Token {
    @Override
    public void appendTo(StringBuilder out, int down) {
      out.append(name);
    }
  }

  /** A defined name or a table's name. */
  record Name(SheetPrefix sheet, String name) implements Token {
    @Override
    public void appendTo(StringBuilder out, int down) {
      out.append(sheet.text()).append(name);
    }
  }

  /**
   * A structured reference.
   *
   * @param table empty where the formula stands in the table it means
   * @param selector the rest, with its outer brackets
   */
  record TablePart(String table, String selector) implements Token {
    @Override
    public void appendTo(StringBuilder out, int down) {
      out.append(table).append(selector);
    }
  }

  /** A cell, or with an {@code end} a range. */
  record Reference(SheetPrefix sheet, Corner start, @Nullable Corner end) implements Token {
    public Area area() {
      return Area.between(start, end == null ? start : end);
    }

    Reference copied(int down, int right) {
      return new Reference(
          sheet, start.copied(down, right), end == null ? null : end.copied(down, right));
    }

    @Override
    public void appendTo(StringBuilder out, int down) {
      out.append(sheet.text());
      start.copied(down, 0).appendTo(out);
      if (end != null) {
        end.copied(down, 0).appendTo(out.append(':'));
      }
    }
  }
}
