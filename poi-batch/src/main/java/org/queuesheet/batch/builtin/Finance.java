package org.queuesheet.batch.builtin;

import java.util.stream.IntStream;

/** Loans, savings and depreciation. Money paid out is negative. */
final class Finance {
  private Finance() {}

  /** Level payments at a rate for each period, made at its end or else at its start. */
  private record Annuity(double rate, double periods, boolean isDue) {
    static Annuity of(Call call, int periodsAt, int dueAt) {
      return new Annuity(call.number(0), call.number(periodsAt), call.truth(dueAt));
    }

    double growth() {
      return Math.pow(1 + rate, periods);
    }

    /** What payments of 1 have grown to by the end. */
    double accrued() {
      double gain = rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : growth() - 1;
      return rate == 0 ? periods : gain / rate * (isDue ? 1 + rate : 1);
    }

    double futureValue(double payment, double present) {
      return -(present * growth() + payment * accrued());
    }

    double payment(double present, double future) {
      return -(present * growth() + future) / accrued();
    }

    double interest(double period, double present, double future) {
      Failure.require(period >= 1 && period <= periods);
      double balance =
          new Annuity(rate, period - 1, isDue).futureValue(payment(present, future), present);
      return isDue ? (period == 1 ? 0 : balance * rate / (1 + rate)) : balance * rate;
    }
  }

  static void declare() {
    Library.number(
        "FV", "VVVvv", call -> Annuity.of(call, 1, 4).futureValue(call.number(2), call.number(3)));
    Library.number("PV", "VVVvv", Finance::presentValue);
    Library.number(
        "PMT", "VVVvv", call -> Annuity.of(call, 1, 4).payment(call.number(2), call.number(3)));
    Library.number("IPMT", "VVVVvv", Finance::interest);
    Library.number(
        "PPMT",
        "VVVVvv",
        call -> Annuity.of(call, 2, 5).payment(call.number(3), call.number(4)) - interest(call));
    Library.number("CUMIPMT", "VVVVVV", call -> cumulative(call, false));
    Library.number("CUMPRINC", "VVVVVV", call -> cumulative(call, true));
    Library.number("NPER", "VVVvv", Finance::periods);
    Library.number("RATE", "VVVvvv", Finance::rate);
    Library.number("EFFECT", "VV", Finance::effectiveRate);
    Library.number("NOMINAL", "VV", Finance::nominalRate);
    Library.number("RRI", "VVV", Finance::growthRate);
    Library.number(
        "SLN", "VVV", call -> Scalars.divide(call.number(0) - call.number(1), call.number(2)));
    Library.number("SYD", "VVVV", Finance::sumOfYearsDigits);
    Library.number("DDB", "VVVVv", Finance::decliningBalance);
  }

  private static double presentValue(Call call) {
    Annuity annuity = Annuity.of(call, 1, 4);
    return -(call.number(3) + call.number(2) * annuity.accrued()) / annuity.growth();
  }

  private static double interest(Call call) {
    return Annuity.of(call, 2, 5).interest(call.number(1), call.number(3), call.number(4));
  }

  private static double cumulative(Call call, boolean ofPrincipal) {
    Annuity annuity = Annuity.of(call, 1, 5);
    double present = call.number(2);
    int first = call.whole(3);
    int last = call.whole(4);
    Failure.require(annuity.rate() > 0 && present > 0 && first <= last);
    Failure.require(call.has(5) && (call.number(5) == 0 || call.number(5) == 1));
    double interest =
        IntStream.rangeClosed(first, last)
            .mapToDouble(period -> annuity.interest(period, present, 0))
            .sum();
    return ofPrincipal ? annuity.payment(present, 0) * (last - first + 1) - interest : interest;
  }

  private static double periods(Call call) {
    double rate = call.number(0);
    double payment = call.number(1) * (call.truth(4) ? 1 + rate : 1);
    double present = call.number(2);
    double future = call.number(3);
    if (present + future == 0) {
      return 0;
    }
    return rate == 0
        ? -(present + future) / payment
        : Math.log((payment - rate * future) / (payment + rate * present)) / Math.log1p(rate);
  }

  private static double rate(Call call) {
    double periods = call.number(0);
    double payment = call.number(1);
    double present = call.number(2);
    double future = call.number(3);
    boolean isDue = call.truth(4);
    Failure.require(periods > 0);
    return CashFlows.solve(
        rate -> new Annuity(rate, periods, isDue).futureValue(payment, present) - future,
        call.number(5, 0.1));
  }

  private static double effectiveRate(Call call) {
    Failure.require(call.number(0) >= 0 && call.number(1) >= 1);
    return Math.pow(1 + call.number(0) / call.floor(1), call.floor(1)) - 1;
  }

  private static double nominalRate(Call call) {
    Failure.require(call.number(0) > 0 && call.number(1) >= 1);
    return (Math.pow(1 + call.number(0), 1 / call.floor(1)) - 1) * call.floor(1);
  }

  private static double growthRate(Call call) {
    Failure.require(call.number(0) > 0 && call.number(1) != 0);
    return Math.pow(call.number(2) / call.number(1), 1 / call.number(0)) - 1;
  }

  private static double sumOfYearsDigits(Call call) {
    double life = call.number(2);
    return (call.number(0) - call.number(1))
        * (life - call.number(3) + 1)
        / (life * (life + 1) / 2);
  }

  private static double decliningBalance(Call call) {
    double cost = call.number(0);
    double salvage = call.number(1);
    double period = call.number(3);
    double factor = call.number(4, 2);
    Failure.require(
        salvage >= 0 && salvage <= cost && factor > 0 && period >= 1 && period <= call.number(2));
    double kept = Math.max(0, 1 - factor / call.number(2));
    return Math.max(
        0, cost * Math.pow(kept, period - 1) - Math.max(salvage, cost * Math.pow(kept, period)));
  }
}
