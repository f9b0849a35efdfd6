package org.queuesheet.batch.builtin;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Text in which * stands for any letters and ? for one, unless a ~ comes first. */
final class Wildcards {
  private static final Pattern PIECE = Pattern.compile("~([*?~])|.", Pattern.DOTALL);

  private Wildcards() {}

  /**
   * Whether a whole cell matches, in either case. Calc tries wildcards on numbers and errors too.
   */
  static Predicate<ValueEval> matching(String wanted) {
    if (wanted.indexOf('*') < 0 && wanted.indexOf('?') < 0 && wanted.indexOf('~') < 0) {
      return cell ->
          cell instanceof StringEval text && text.getStringValue().equalsIgnoreCase(wanted);
    }
    Pattern pattern = pattern(wanted);
    return cell -> !Scalars.isEmpty(cell) && pattern.matcher(asTyped(cell)).matches();
  }

  private static String asTyped(ValueEval cell) {
    if (cell instanceof BoolEval truth) {
      return truth.getStringValue();
    }
    return cell instanceof ErrorEval error ? error.getErrorString() : Scalars.text(cell);
  }

  static Pattern pattern(String wanted) {
    StringBuilder pattern = new StringBuilder();
    for (Matcher piece = PIECE.matcher(wanted); piece.find(); ) {
      pattern.append(
          switch (piece.group()) {
            case "*" -> ".*";
            case "?" -> ".";
            default -> Pattern.quote(piece.group(piece.group(1) == null ? 0 : 1));
          });
    }
    return Pattern.compile(
        pattern.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
  }
}
