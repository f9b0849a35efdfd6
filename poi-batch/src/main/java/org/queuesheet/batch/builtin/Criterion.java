package org.queuesheet.batch.builtin;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.builtin.format.Precision;

/** The condition of COUNTIF and its kin, as Calc reads it. */
public final class Criterion {
  private static final List<String> OPERATORS = List.of("<>", "<=", ">=", "<", ">", "=", "");

  private Criterion() {}

  public static Predicate<ValueEval> of(ValueEval condition, boolean counts1904) {
    return of(condition, counts1904 ? Days.FROM_1904 : Days.FROM_1900);
  }

  static Predicate<ValueEval> of(ValueEval condition, Days days) {
    if (!(condition instanceof StringEval written)) {
      return number("=", Scalars.numberOrZero(condition));
    }
    String whole = written.getStringValue();
    String operator = OPERATORS.stream().filter(whole::startsWith).findFirst().orElseThrow();
    String operand = whole.substring(operator.length());
    if (operator.equals("<>")) {
      return equalTo("=", operand, days).negate();
    }
    if (operator.isEmpty() || operator.equals("=")) {
      return equalTo(operator, operand, days);
    }
    OptionalDouble number = NumberText.readPlain(operand, days);
    if (number.isPresent()) {
      return number(operator, number.getAsDouble());
    }
    if (NumberText.isLocal(operand)) {
      throw dependsOnLanguage(whole);
    }
    IntPredicate accepts = ordering(operator);
    return cell ->
        cell instanceof StringEval text
            && accepts.test(Scalars.compare(text.getStringValue(), operand));
  }

  private static Predicate<ValueEval> equalTo(String operator, String operand, Days days) {
    Predicate<ValueEval> asText = Wildcards.matching(operand);
    if (operand.isEmpty()) {
      return cell -> cell == BlankEval.instance || (operator.isEmpty() && asText.test(cell));
    }
    if (operand.startsWith("#")) {
      return asText.or(
          cell ->
              cell instanceof ErrorEval error && error.getErrorString().equalsIgnoreCase(operand));
    }
    OptionalDouble number = NumberText.readPlain(operand, days);
    if (number.isPresent()) {
      return number("=", number.getAsDouble()).or(asText);
    }
    if (!NumberText.isLocal(operand)) {
      return asText;
    }
    // Among texts it is only a label, whatever the language.
    return cell -> {
      if (cell instanceof NumberEval) {
        throw dependsOnLanguage(operator + operand);
      }
      return asText.test(cell);
    };
  }

  private static BadInputException dependsOnLanguage(String condition) {
    return new BadInputException(
        "What the condition "
            + condition
            + " means depends on the language. Join the operator to a cell, or to DATE or TIME.");
  }

  private static Predicate<ValueEval> number(String operator, double wanted) {
    IntPredicate accepts = ordering(operator);
    return cell ->
        cell instanceof NumericValueEval value
            && accepts.test(Precision.compare(value.getNumberValue(), wanted));
  }

  private static IntPredicate ordering(String operator) {
    return switch (operator) {
      case "<" -> order -> order < 0;
      case "<=" -> order -> order <= 0;
      case ">" -> order -> order > 0;
      case ">=" -> order -> order >= 0;
      default -> order -> order == 0;
    };
  }
}
