package org.queuesheet.batch.bind;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.formula.eval.StringEval;
import org.queuesheet.batch.formula.Area;
import org.queuesheet.batch.notation.Heading;
import org.queuesheet.batch.notation.Unit;
import org.queuesheet.batch.workbook.Cell;
import org.queuesheet.batch.workbook.Sheet;

/** Finds the unit of time that a template gives an input, in the places where people write one. */
final class UnitLabels {
  /** Not "min", which also means the least. */
  private static final Pattern SUFFIX =
      Pattern.compile("(?i).*[_ ](ms|s|secs?|seconds|mins|minutes|hrs|hours|days)");

  private static final Pattern LITERAL = Pattern.compile("\"([^\"]++)\"");

  private UnitLabels() {}

  /** In its name or format, the cell to its right, or brackets in the label to its left. */
  static Optional<Unit> ofCell(String name, String format, Sheet sheet, Area cell) {
    return own(name, format)
        .or(() -> alone(text(sheet, cell.top(), cell.right() + 1)))
        .or(
            () ->
                Heading.of(StringUtils.stripEnd(text(sheet, cell.top(), cell.left() - 1), ": "))
                    .timeUnit());
  }

  /** In its name or format, or the cell above its heading. */
  static Optional<Unit> ofColumn(String name, String format, Sheet sheet, int top, int column) {
    return own(name, format).or(() -> alone(text(sheet, top - 1, column)));
  }

  private static Optional<Unit> own(String name, String format) {
    Matcher suffix = SUFFIX.matcher(name);
    Matcher literal = LITERAL.matcher(format);
    return Heading.of(name)
        .timeUnit()
        .or(() -> suffix.matches() ? Unit.named(suffix.group(1)) : Optional.empty())
        .or(() -> literal.find() ? Unit.named(literal.group(1)) : Optional.empty());
  }

  /** A single letter, or a singular such as "Day", is as likely to be a label of something else. */
  private static Optional<Unit> alone(String text) {
    String word = StringUtils.strip(text, "()[] ");
    return word.matches("(?i)[dh]|day|hour|minute|second") || word.equals("Min")
        ? Optional.empty()
        : Unit.named(word);
  }

  private static String text(Sheet sheet, int row, int column) {
    Cell cell = row < 0 || column < 0 ? null : sheet.cell(row, column);
    return cell != null && cell.constant() instanceof StringEval text ? text.getStringValue() : "";
  }
}
