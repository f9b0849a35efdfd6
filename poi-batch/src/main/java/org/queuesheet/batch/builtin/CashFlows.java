package org.queuesheet.batch.builtin;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuesheet.batch.BadInputException;

/** Present values and rates of return of uneven payments. */
final class CashFlows {
  private static final int MOST_STEPS = 200;
  private static final double SLOPE_STEP = 1e-6;

  private CashFlows() {}

  static void declare() {
    Library.number("NPV", "VR(r)", CashFlows::netPresentValue);
    Library.number(
        "IRR", "Rv", call -> rateOfReturn(call.numbers(0), period -> period, call.number(1, 0.1)));
    Library.number(
        "FVSCHEDULE",
        "VR",
        call ->
            Arrays.stream(call.numbers(1)).reduce(call.number(0), (sum, rate) -> sum * (1 + rate)));
    Library.number("PDURATION", "VVV", CashFlows::periodsToGrow);
    Library.number("MIRR", "RVV", CashFlows::modifiedRate);
    Library.number(
        "XNPV", "VRR", call -> discounted(call.numbers(1), years(call, 1), call.number(0)));
    Library.number(
        "XIRR",
        "RRv",
        call -> rateOfReturn(call.numbers(0), years(call, 0), call.numberOr(2, 0.1)));
  }

  /** The rate at which a balance is 0, by Newton's method from the guess, as in Calc. */
  static double solve(DoubleUnaryOperator balance, double guess) {
    double rate = guess;
    for (int i = 0; i < MOST_STEPS && Double.isFinite(rate); i++) {
      double slope =
          (balance.applyAsDouble(rate + SLOPE_STEP) - balance.applyAsDouble(rate - SLOPE_STEP))
              / (2 * SLOPE_STEP);
      double step = balance.applyAsDouble(rate) / slope;
      // A step past -100% is cut short, since no rate lies there.
      rate = rate - step > -1 ? rate - step : (rate - 1) / 2;
      if (Math.abs(step) < 1e-12 && rate > -1 + SLOPE_STEP) {
        return rate;
      }
    }
    throw Failure.invalid("No rate is found from the guess.");
  }

  private static double netPresentValue(Call call) {
    for (int place = 1; place < call.size(); place++) {
      if (Elementwise.rows(call.given(place)) > 1 && Elementwise.columns(call.given(place)) > 1) {
        throw new BadInputException("Give NPV its payments in one row or one column at a time.");
      }
    }
    return discounted(call.numbersFrom(1), period -> period + 1, call.number(0));
  }

  private static double discounted(double[] payments, IntToDoubleFunction time, double rate) {
    return IntStream.range(0, payments.length)
        .mapToDouble(i -> payments[i] / Math.pow(1 + rate, time.applyAsDouble(i)))
        .sum();
  }

  private static double rateOfReturn(double[] payments, IntToDoubleFunction time, double guess) {
    requireBothSigns(payments);
    return solve(rate -> discounted(payments, time, rate), guess);
  }

  private static void requireBothSigns(double[] payments) {
    Failure.require(Tally.of(payments).least() < 0 && Tally.of(payments).greatest() > 0);
  }

  /** The years from the first payment to each, by the dates in the place after theirs. */
  private static IntToDoubleFunction years(Call call, int payments) {
    double[] dates = call.numbers(payments + 1);
    Failure.require(dates.length >= 2);
    if (dates.length != call.numbers(payments).length
        || dates.length != Elementwise.elements(call.range(payments)).size()) {
      throw new BadInputException("Each payment needs a date, with no blanks or text among them.");
    }
    return i -> (dates[i] - dates[0]) / 365;
  }

  private static double periodsToGrow(Call call) {
    Failure.require(call.number(0) > 0 && call.number(1) > 0 && call.number(2) > 0);
    return Math.log(call.number(2) / call.number(1)) / Math.log1p(call.number(0));
  }

  private static double modifiedRate(Call call) {
    double[] payments = call.numbers(0);
    requireBothSigns(payments);
    double costs =
        discounted(
            Arrays.stream(payments).map(x -> Math.min(x, 0)).toArray(), i -> i, call.number(1));
    double gains =
        discounted(
            Arrays.stream(payments).map(x -> Math.max(x, 0)).toArray(), i -> i, call.number(2));
    return Math.pow(-gains / costs, 1.0 / (payments.length - 1)) * (1 + call.number(2)) - 1;
  }
}
