package org.queuesheet.batch.formula;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    /** In capitals, and without the prefixes that mark newer functions in a file. */
    public String plainName() {
      return name.toUpperCase(Locale.ROOT).replace("_XLFN.", "").replace("_XLWS.", "");
    }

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
    private static final Pattern THIS_ROW =
        Pattern.compile("(?is)\\[(?:@|\\[#This Row],(?!\\s*\\[))(.*)]");

    TablePart inFileSpelling() {
      Matcher typed = THIS_ROW.matcher(selector);
      if (!typed.matches()) {
        return this;
      }
      String columns = typed.group(1);
      String bracketed = columns.startsWith("[") ? columns : '[' + columns + ']';
      return new TablePart(
          table, columns.isEmpty() ? "[#This Row]" : "[[#This Row]," + bracketed + ']');
    }

    @Override
    public void appendTo(StringBuilder out, int down) {
      out.append(table).append(selector);
    }
  }

  /** A cell, or with an {@code end} a range. */
  record Reference(SheetPrefix sheet, Corner start, @Nullable Corner end) implements Token {
    public Area area() {
      return Area.between(start, endOrStart());
    }

    public Corner endOrStart() {
      return end == null ? start : end;
    }

    public List<Corner> corners() {
      return end == null ? List.of(start) : List.of(start, end);
    }

    /** Whether it points at that sheet alone, from a formula on {@code hostSheet}. */
    public boolean isOn(String sheetName, String hostSheet) {
      List<String> sheets = sheet.names(hostSheet);
      return sheets.size() == 1 && sheets.get(0).equalsIgnoreCase(sheetName);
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
