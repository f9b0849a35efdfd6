package org.queuesheet.batch.portable;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.write.Shown;

/** Values as they are written in a formula, and what Excel allows a formula. */
final class Literals {
  static final int LONGEST_FORMULA = 8192;

  private static final int DEEPEST_NESTING = 64;
  private static final int LONGEST_TEXT = 255;
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
  private static final Pattern TEXT_PIECE = Pattern.compile("(?s).{1,120}");

  private Literals() {}

  /** Empty for an array that an inline array cannot hold in every host. */
  static Optional<String> of(ValueEval value) {
    if (!(value instanceof AreaEval)) {
      return Optional.of(single(value));
    }
    StringJoiner rows = new StringJoiner(";", "{", "}");
    for (int row = 0; row < Elementwise.rows(value); row++) {
      StringJoiner elements = new StringJoiner(",");
      for (int column = 0; column < Elementwise.columns(value); column++) {
        ValueEval element = Elementwise.element(value, row, column);
        if (element instanceof ErrorEval
            || isLongText(element)
            || rows.length() > LONGEST_FORMULA) {
          return Optional.empty();
        }
        elements.add(bare(element));
      }
      rows.add(elements.toString());
    }
    return Optional.of(rows.toString());
  }

  private static String single(ValueEval value) {
    if (isLongText(value)) {
      return TEXT_PIECE
          .matcher(Shown.text(value))
          .results()
          .map(piece -> quoted(piece.group()))
          .collect(Collectors.joining("&", "(", ")"));
    }
    String text = bare(value);
    return text.startsWith("-") ? "(" + text + ")" : text;
  }

  private static boolean isLongText(ValueEval value) {
    return value instanceof StringEval text && text.getStringValue().length() > LONGEST_TEXT;
  }

  private static String bare(ValueEval value) {
    return value instanceof StringEval text ? quoted(text.getStringValue()) : Shown.text(value);
  }

  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Whether Excel takes a formula of this length and nesting. */
  static boolean fits(String formula) {
    if (formula.length() >= LONGEST_FORMULA) {
      return false;
    }
    int depth = 0;
    for (char symbol : QUOTED.matcher(formula).replaceAll("").toCharArray()) {
      depth += symbol == '(' ? 1 : 0;
      depth -= symbol == ')' ? 1 : 0;
      if (depth > DEEPEST_NESTING) {
        return false;
      }
    }
    return true;
  }
}
