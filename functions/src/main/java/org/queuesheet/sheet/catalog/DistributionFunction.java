package org.queuesheet.sheet.catalog;

import org.queuesheet.models.internal.Domain;
import org.queuesheet.models.internal.Family;
import org.queuesheet.models.internal.LawText;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Declaration;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

/** {@code QUEUE_DIST}. Its family decides whether a range is a list or gives a range of results. */
final class DistributionFunction {
  private static final String NAME = "QUEUE_DIST";
  private static final Parameter FAMILY =
      Parameter.word(
          "family",
          "One of exponential, constant, erlang, gamma, lognormal, uniform, hyperexponential and"
              + " discrete.");
  private static final Parameter A =
      Parameter.list(
          "a",
          Domain.NON_NEGATIVE,
          "The mean; the low end for uniform; the probabilities for hyperexponential and"
              + " discrete.");
  private static final Parameter B =
      Parameter.list(
              "b",
              Domain.NON_NEGATIVE,
              "The deviation; the stages for erlang; the high end for uniform; the means or the"
                  + " values that go with the probabilities.")
          .optional();

  private static final SheetFunction OF_NUMBERS =
      declaration(
              Parameter.number(A.name(), A.domain(), A.meaning()),
              Parameter.number(B.name(), B.domain(), B.meaning()).optional())
          .computesGrid(DistributionFunction::ofNumbers);

  private DistributionFunction() {}

  static SheetFunction declaration() {
    return declaration(A, B).computesGrid(DistributionFunction::compute);
  }

  private static Declaration declaration(Parameter a, Parameter b) {
    return SheetFunction.declare(
            NAME,
            "A distribution of times as text, for the arrivals or the service of QUEUE and its"
                + " kin.")
        .takes(FAMILY, a, b)
        .example("gamma(2.5, 1)", "gamma", 2.5, 1);
  }

  private static Grid compute(Arguments in) {
    Family family = Family.named(in.word(FAMILY));
    if (family.takesTwo() && !in.has(B)) {
      throw family.wrongArguments();
    }
    if (family.takesLists()) {
      return text(LawText.of(family, in.list(A), in.gaplessList(B)));
    }
    return OF_NUMBERS.call(in.ownElementOf(FAMILY));
  }

  private static Grid ofNumbers(Arguments in) {
    Family family = Family.named(in.word(FAMILY));
    if (!family.takesTwo() && in.number(B) != 0) {
      throw family.wrongArguments();
    }
    return text(LawText.of(family, new double[] {in.number(A)}, new double[] {in.number(B)}));
  }

  private static Grid text(LawText law) {
    return Grid.of(new Value.Text(law.text()));
  }
}
