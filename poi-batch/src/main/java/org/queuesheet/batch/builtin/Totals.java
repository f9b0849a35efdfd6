package org.queuesheet.batch.builtin;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Sums, counts and extremes. */
final class Totals {
  private Totals() {}

  static void declare() {
    Library.number("SUM", "R(r)", call -> tally(call).sum());
    Library.number("AVERAGE", "R(r)", call -> tally(call).mean());
    Library.number("MIN", "R(r)", call -> tally(call).least());
    Library.number("MAX", "R(r)", call -> tally(call).greatest());
    Library.number("AVERAGEA", "R(r)", call -> Tally.of(withTextAsZero(call)).mean());
    Library.number("MINA", "R(r)", call -> Tally.of(withTextAsZero(call)).least());
    Library.number("MAXA", "R(r)", call -> Tally.of(withTextAsZero(call)).greatest());
    Library.number("PRODUCT", "R(r)", call -> product(call.numbersFrom(0)));
    Library.number(
        "SUMSQ", "R(r)", call -> Arrays.stream(call.numbersFrom(0)).map(x -> x * x).sum());
    Library.number("SUMPRODUCT", "A(a)", Totals::sumProduct);
    Library.number("COUNT", "R(r)", Totals::countNumbers);
    Library.number("COUNTA", "R(r)", call -> count(call, value -> value != BlankEval.instance));
    Library.number("COUNTBLANK", "R", call -> count(call, Totals::showsNothing));
  }

  static double product(double[] numbers) {
    return Arrays.stream(numbers).reduce((left, right) -> left * right).orElse(0);
  }

  static double[] withTextAsZero(Call call) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    forEach(
        call,
        (value, times) -> {
          for (int i = 0; i < times && Scalars.checked(value) != BlankEval.instance; i++) {
            numbers.accept(Scalars.numberOrZero(value));
          }
        });
    return numbers.build().toArray();
  }

  private static void forEach(Call call, Cells.Visitor visitor) {
    for (int place = 0; place < call.size(); place++) {
      Cells.forEach(call.given(place), visitor);
    }
  }

  private static Tally tally(Call call) {
    Tally tally = new Tally();
    for (int place = 0; place < call.size(); place++) {
      Failure.unless(!(call.given(place) instanceof StringEval), ErrorEval.VALUE_INVALID);
    }
    forEach(
        call,
        (value, times) -> {
          if (Scalars.isNumeric(value)) {
            tally.add(Scalars.numberOrZero(value), times);
          } else if (Scalars.checked(value) == MissingArgEval.instance) {
            tally.accept(0);
          }
        });
    return tally;
  }

  private static double count(Call call, Predicate<ValueEval> counts) {
    Tally tally = new Tally();
    forEach(call, (value, times) -> tally.add(counts.test(value) ? 1 : 0, times));
    return tally.sum();
  }

  /** Text counts only where it is written in the formula and reads as a number. */
  private static double countNumbers(Call call) {
    double count =
        count(call, value -> value instanceof NumericValueEval || value == MissingArgEval.instance);
    for (int place = 0; place < call.size(); place++) {
      if (call.given(place) instanceof StringEval text
          && NumberText.read(text.getStringValue(), call.days()).isPresent()) {
        count++;
      }
    }
    return count;
  }

  private static boolean showsNothing(ValueEval value) {
    return value == BlankEval.instance
        || (value instanceof StringEval text && text.getStringValue().isEmpty());
  }

  /** Blanks and text count as 0. */
  private static double sumProduct(Call call) {
    ValueEval[] factors = new ValueEval[call.size()];
    int rows = 1;
    for (int place = 0; place < factors.length; place++) {
      factors[place] = call.range(place);
      rows = Math.max(rows, Elementwise.rows(factors[place]));
      if (!Elementwise.haveOneShape(factors[place], factors[0])) {
        throw Failure.misfit();
      }
    }
    Tally tally = new Tally();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < Elementwise.columns(factors[0]); column++) {
        double product = 1;
        for (ValueEval factor : factors) {
          product *=
              Scalars.numberOrZero(Scalars.checked(Elementwise.element(factor, row, column)));
        }
        tally.add(product, Cells.times(row, rows, Cells.height(factors[0])));
      }
    }
    return tally.sum();
  }
}
