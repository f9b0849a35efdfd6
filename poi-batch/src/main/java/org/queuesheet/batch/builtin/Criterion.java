package org.queuesheet.batch.builtin;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.Typed;
import org.queuesheet.numerics.Decimal;

/**
 * The condition of COUNTIF and its kin, as Calc reads it. POI takes "&lt;80%" and "&gt;=09:00" for
 * text and silently matches nothing.
 */
final class Criterion {
  private static final Pattern OPERATOR = Pattern.compile("<>|[<>]?=|[<>]|");
  private static final Pattern WILDCARD = Pattern.compile("~([*?~])|.", Pattern.DOTALL);
  private static final Pattern LOCAL_SPELLING =
      Pattern.compile("[+-]?\\d++([,./-]\\d++)++\\h*+%?|\\d++:\\d++\\h*+[aApP][mM]");

  private Criterion() {}

  static Predicate<ValueEval> of(ValueEval condition, boolean counts1904) {
    if (!(condition instanceof StringEval written)) {
      return number("=", condition instanceof NumericValueEval value ? value.getNumberValue() : 0);
    }
    Matcher prefix = OPERATOR.matcher(written.getStringValue());
    String operator = prefix.lookingAt() ? prefix.group() : "";
    String operand = written.getStringValue().substring(operator.length());
    OptionalDouble number = asNumber(operand.strip(), counts1904);
    if (number.isEmpty()) {
      return text(operator, operand);
    }
    Predicate<ValueEval> asNumber = number(operator, number.getAsDouble());
    return operator.equals("<>")
        ? asNumber.and(text(operator, operand))
        : isEquality(operator) ? asNumber.or(text(operator, operand)) : asNumber;
  }

  /** Whether two numbers differ only in the digits that a sheet does not keep. */
  static boolean areAlike(double one, double other) {
    return Math.abs(one - other) <= 0x1p-48 * Math.min(Math.abs(one), Math.abs(other));
  }

  private static OptionalDouble asNumber(String text, boolean counts1904) {
    if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return OptionalDouble.of(text.equalsIgnoreCase("TRUE") ? 1 : 0);
    }
    OptionalDouble number = text.contains(":") ? Typed.clock(text) : Decimal.parse(text);
    return number.isPresent() ? number : Typed.date(text, counts1904);
  }

  private static Predicate<ValueEval> number(String operator, double wanted) {
    IntPredicate accepts = ordering(operator);
    return cell ->
        cell instanceof NumericValueEval value
            ? accepts.test(
                areAlike(value.getNumberValue(), wanted)
                    ? 0
                    : Double.compare(value.getNumberValue(), wanted))
            : operator.equals("<>");
  }

  private static Predicate<ValueEval> text(String operator, String wanted) {
    if (operator.equals("<>")) {
      return text("=", wanted).negate();
    }
    if (wanted.isEmpty() && isEquality(operator)) {
      return cell ->
          cell == BlankEval.instance
              || (operator.isEmpty()
                  && cell instanceof StringEval text
                  && text.getStringValue().isEmpty());
    }
    if (isEquality(operator)) {
      Predicate<String> matches = wildcards(wanted).asMatchPredicate();
      return cell -> cell instanceof StringEval text && matches.test(text.getStringValue());
    }
    if (LOCAL_SPELLING.matcher(wanted.strip()).matches()) {
      throw new BadInputException(
          "What the condition "
              + operator
              + wanted
              + " means depends on the language. Join the operator to a cell, or to DATE or TIME.");
    }
    IntPredicate accepts = ordering(operator);
    return cell ->
        cell instanceof StringEval text
            && accepts.test(text.getStringValue().compareToIgnoreCase(wanted));
  }

  private static Pattern wildcards(String wanted) {
    String pattern =
        WILDCARD
            .matcher(wanted)
            .replaceAll(
                piece ->
                    Matcher.quoteReplacement(
                        switch (piece.group()) {
                          case "*" -> ".*";
                          case "?" -> ".";
                          default ->
                              Pattern.quote(
                                  piece.group(1) == null ? piece.group() : piece.group(1));
                        }));
    return Pattern.compile(
        pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
  }

  private static boolean isEquality(String operator) {
    return operator.isEmpty() || operator.equals("=");
  }

  private static IntPredicate ordering(String operator) {
    return switch (operator) {
      case "<" -> order -> order < 0;
      case "<=" -> order -> order <= 0;
      case ">" -> order -> order > 0;
      case ">=" -> order -> order >= 0;
      case "<>" -> order -> order != 0;
      default -> order -> order == 0;
    };
  }
}
