package org.queuesheet.batch.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.format.Precision;

/** Choices, truth values, and questions about a value's type. */
final class Logic {
  private static final List<ErrorEval> ERRORS_BY_TYPE =
      List.of(
          ErrorEval.NULL_INTERSECTION,
          ErrorEval.DIV_ZERO,
          ErrorEval.VALUE_INVALID,
          ErrorEval.REF_INVALID,
          ErrorEval.NAME_INVALID,
          ErrorEval.NUM_ERROR,
          ErrorEval.NA);

  private Logic() {}

  static void declare() {
    Library.value("IF", "Vrr", Logic::branch);
    Library.value("CHOOSE", "VR(r)", Logic::choose);
    Library.value("IFS", "VV(v)", Logic::firstTrue);
    Library.value("SWITCH", "VVV(v)", Logic::firstEqual);
    Library.value("IFERROR", "VV", call -> unless(call, ErrorEval.class::isInstance));
    Library.value("IFNA", "VV", call -> unless(call, value -> value == ErrorEval.NA));
    Library.truth("AND", "R(r)", call -> truths(call).allMatch(truth -> truth != 0));
    Library.truth("OR", "R(r)", call -> truths(call).anyMatch(truth -> truth != 0));
    Library.truth("XOR", "R(r)", call -> truths(call).filter(truth -> truth != 0).count() % 2 == 1);
    Library.truth("NOT", "V", call -> !call.truth(0));
    Library.truth("TRUE", "", call -> true);
    Library.truth("FALSE", "", call -> false);
    Library.value("NA", "", call -> ErrorEval.NA);

    is("ISBLANK", Scalars::isEmpty);
    is("ISNUMBER", NumericValueEval.class::isInstance);
    is("ISLOGICAL", BoolEval.class::isInstance);
    is("ISTEXT", StringEval.class::isInstance);
    is("ISNONTEXT", value -> !(value instanceof StringEval));
    is("ISERROR", ErrorEval.class::isInstance);
    is("ISERR", value -> value instanceof ErrorEval && value != ErrorEval.NA);
    is("ISNA", value -> value == ErrorEval.NA);
    Library.truth("ISREF", "R", call -> Cells.isReference(call.given(0)));
    Library.truth("ISEVEN", "V", call -> isEven(call));
    Library.truth("ISODD", "V", call -> !isEven(call));
    Library.number("N", "V", call -> Scalars.numberOrZero(call.value(0)));
    Library.text("T", "V", call -> call.value(0) instanceof StringEval ? call.text(0) : "");
    Library.number("ERROR.TYPE", "V", Logic::errorType);
  }

  private static void is(String name, Predicate<ValueEval> test) {
    Library.truth(name, "V", call -> test.test(call.valueOrError(0)));
  }

  private static boolean isEven(Call call) {
    Failure.unless(call.value(0) instanceof NumericValueEval, ErrorEval.VALUE_INVALID);
    return Precision.truncate(call.number(0)) % 2 == 0;
  }

  private static ValueEval branch(Call call) {
    boolean holds = call.truth(0);
    int place = holds ? 1 : 2;
    return place < call.size() ? call.given(place) : BoolEval.valueOf(holds);
  }

  private static ValueEval choose(Call call) {
    int place = call.whole(0);
    Failure.require(place >= 1 && place < call.size());
    return call.given(place);
  }

  private static ValueEval firstTrue(Call call) {
    for (int place = 0; place + 1 < call.size(); place += 2) {
      if (call.truth(place)) {
        return call.given(place + 1);
      }
    }
    return ErrorEval.NA;
  }

  private static ValueEval firstEqual(Call call) {
    boolean isText = !(call.value(0) instanceof NumericValueEval);
    int place = 1;
    for (; place + 1 < call.size(); place += 2) {
      if (isText
          ? call.text(0).equalsIgnoreCase(call.text(place))
          : Precision.areAlike(call.number(0), call.number(place))) {
        return call.given(place + 1);
      }
    }
    return place < call.size() ? call.given(place) : ErrorEval.NA;
  }

  private static ValueEval unless(Call call, Predicate<ValueEval> isCaught) {
    return isCaught.test(call.valueOrError(0)) ? call.given(1) : call.cellOrValue(0);
  }

  private static DoubleStream truths(Call call) {
    for (int place = 0; place < call.size(); place++) {
      if (call.given(place) instanceof CacheAreaEval array) {
        // Only among cells does Calc skip blanks and text.
        Cells.forEach(
            array,
            (value, times) ->
                Failure.unless(
                    Scalars.checked(value) instanceof NumericValueEval, ErrorEval.VALUE_INVALID));
      }
    }
    double[] truths = call.numbersFrom(0);
    Failure.unless(truths.length > 0, ErrorEval.VALUE_INVALID);
    return Arrays.stream(truths);
  }

  private static double errorType(Call call) {
    int type = ERRORS_BY_TYPE.indexOf(call.valueOrError(0)) + 1;
    Failure.unless(type > 0, ErrorEval.NA);
    return type;
  }
}
