package org.queuesheet.batch.builtin;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** The continuous distributions and their inverses, from Commons Statistics. */
final class ContinuousDistributions {
  private ContinuousDistributions() {}

  static void declare() {
    normalFamily();
    gammaFamily();
    samplingFamily();
    Library.number("BETADIST", "VVVvvv", call -> beta(call, 3, call.number(5, 1) != 0, true));
    Library.number("BETA.DIST", "VVVVvv", call -> beta(call, 4, call.truth(3), false));
    Library.number("BETAINV BETA.INV", "VVVvv", ContinuousDistributions::betaInverse);
  }

  private static void normalFamily() {
    Library.number(
        "NORMDIST NORM.DIST",
        "VVVv",
        call -> at(normal(call), call.number(0), call.number(3, 1) != 0));
    Library.number(
        "NORMINV NORM.INV",
        "VVV",
        call -> normal(call).inverseCumulativeProbability(innerShare(call, 0)));
    Library.number("NORMSDIST", "V", call -> at(standard(), call.number(0), true));
    Library.number("NORM.S.DIST", "VV", call -> at(standard(), call.number(0), call.truth(1)));
    Library.number(
        "NORMSINV NORM.S.INV",
        "V",
        call -> standard().inverseCumulativeProbability(innerShare(call, 0)));
    Library.number("PHI", "V", call -> at(standard(), call.number(0), false));
    Library.number("GAUSS", "V", call -> Erf.value(call.number(0) / Math.sqrt(2)) / 2);
    Library.number("LOGNORMDIST", "VVV", call -> at(logNormal(call), call.number(0), true));
    Library.number(
        "LOGNORM.DIST",
        "VVVV",
        call ->
            at(logNormal(call), call.truth(3) ? call.number(0) : positive(call, 0), call.truth(3)));
    Library.number(
        "LOGINV LOGNORM.INV",
        "VVV",
        call -> logNormal(call).inverseCumulativeProbability(innerShare(call, 0)));
    Library.number(
        "ERF",
        "Vv",
        call ->
            call.has(1)
                ? Erf.value(call.number(1)) - Erf.value(call.number(0))
                : Erf.value(call.number(0)));
    Library.number("ERF.PRECISE", "V", call -> Erf.value(call.number(0)));
    Library.number("ERFC ERFC.PRECISE", "V", call -> Erfc.value(call.number(0)));
  }

  private static void gammaFamily() {
    Mathematics.unary("GAMMALN GAMMALN.PRECISE", x -> x > 0, LogGamma::value);
    Mathematics.unary("GAMMA", x -> x > 0 || x != Math.rint(x), Gamma::value);
    Library.number(
        "GAMMADIST", "VVVv", call -> at(gamma(call), call.number(0), call.number(3, 1) != 0));
    Library.number(
        "GAMMA.DIST", "VVVV", call -> at(gamma(call), notNegative(call, 0), call.truth(3)));
    Library.number("GAMMAINV GAMMA.INV", "VVV", call -> below(gamma(call), call));
    Library.number(
        "EXPONDIST EXPON.DIST",
        "VVV",
        call ->
            at(ExponentialDistribution.of(1 / positive(call, 1)), call.number(0), call.truth(2)));
    Library.number(
        "WEIBULL WEIBULL.DIST",
        "VVVV",
        call ->
            at(
                WeibullDistribution.of(positive(call, 1), positive(call, 2)),
                notNegative(call, 0),
                call.truth(3)));
  }

  private static void samplingFamily() {
    Library.number("CHISQ.DIST", "VVV", call -> chiSquaredAt(call, notNegative(call, 0)));
    Library.number("CHISQDIST", "VVv", call -> chiSquaredAt(call, call.number(0)));
    Library.number("CHIDIST", "VV", call -> chiSquared(call).survivalProbability(call.number(0)));
    Library.number(
        "CHISQ.DIST.RT", "VV", call -> chiSquared(call).survivalProbability(notNegative(call, 0)));
    Library.number("CHISQINV CHISQ.INV", "VV", call -> below(chiSquared(call), call));
    Library.number("CHIINV CHISQ.INV.RT", "VV", call -> above(chiSquared(call), call, 1));
    Library.number("T.DIST", "VVV", call -> at(student(call), call.number(0), call.truth(2)));
    Library.number("T.DIST.RT", "VV", call -> student(call).survivalProbability(call.number(0)));
    Library.number(
        "T.DIST.2T", "VV", call -> 2 * student(call).survivalProbability(notNegative(call, 0)));
    Library.number(
        "TDIST",
        "VVV",
        call -> tails(call, 2) * student(call).survivalProbability(notNegative(call, 0)));
    Library.number(
        "T.INV", "VV", call -> student(call).inverseCumulativeProbability(innerShare(call, 0)));
    Library.number("TINV T.INV.2T", "VV", call -> above(student(call), call, 2));
    Library.number(
        "F.DIST", "VVVv", call -> at(fisher(call), notNegative(call, 0), call.numberOr(3, 1) != 0));
    Library.number(
        "FDIST F.DIST.RT", "VVV", call -> fisher(call).survivalProbability(notNegative(call, 0)));
    Library.number(
        "F.INV", "VVV", call -> fisher(call).inverseCumulativeProbability(innerShare(call, 0)));
    Library.number("FINV F.INV.RT", "VVV", call -> above(fisher(call), call, 1));
  }

  static double share(Call call, int place) {
    Failure.require(call.number(place) <= 1);
    return notNegative(call, place);
  }

  static double innerShare(Call call, int place) {
    Failure.require(call.number(place) < 1);
    return positive(call, place);
  }

  static double positive(Call call, int place) {
    Failure.require(call.number(place) > 0);
    return call.number(place);
  }

  private static double notNegative(Call call, int place) {
    Failure.require(call.number(place) >= 0);
    return call.number(place);
  }

  static double atLeastOne(Call call, int place) {
    Failure.require(call.floor(place) >= 1);
    return call.floor(place);
  }

  static double tails(Call call, int place) {
    Failure.require(call.floor(place) <= 2);
    return atLeastOne(call, place);
  }

  private static double at(ContinuousDistribution distribution, double x, boolean isCumulative) {
    return isCumulative ? distribution.cumulativeProbability(x) : distribution.density(x);
  }

  private static double below(ContinuousDistribution distribution, Call call) {
    Failure.require(call.number(0) < 1);
    return distribution.inverseCumulativeProbability(share(call, 0));
  }

  private static double above(ContinuousDistribution distribution, Call call, int tails) {
    Failure.require(call.number(0) > 0);
    return distribution.inverseSurvivalProbability(share(call, 0) / tails);
  }

  static ContinuousDistribution standard() {
    return NormalDistribution.of(0, 1);
  }

  private static ContinuousDistribution normal(Call call) {
    return NormalDistribution.of(call.number(1), positive(call, 2));
  }

  private static ContinuousDistribution logNormal(Call call) {
    return LogNormalDistribution.of(call.number(1), positive(call, 2));
  }

  private static ContinuousDistribution gamma(Call call) {
    return GammaDistribution.of(positive(call, 1), positive(call, 2));
  }

  private static ContinuousDistribution chiSquared(Call call) {
    return ChiSquaredDistribution.of(atLeastOne(call, 1));
  }

  private static double chiSquaredAt(Call call, double x) {
    ContinuousDistribution distribution = chiSquared(call);
    return x <= 0 ? 0 : at(distribution, x, call.number(2, 1) != 0);
  }

  private static ContinuousDistribution student(Call call) {
    return TDistribution.of(atLeastOne(call, 1));
  }

  private static ContinuousDistribution fisher(Call call) {
    return FDistribution.of(atLeastOne(call, 1), atLeastOne(call, 2));
  }

  private static ContinuousDistribution unitBeta(Call call) {
    return BetaDistribution.of(positive(call, 1), positive(call, 2));
  }

  private static double beta(Call call, int boundsAt, boolean isCumulative, boolean allowsOutside) {
    double least = call.number(boundsAt);
    double width = call.number(boundsAt + 1, 1) - least;
    double x = (call.number(0) - least) / width;
    Failure.require(width > 0 && (allowsOutside || (x >= 0 && x <= 1)));
    return at(unitBeta(call), x, isCumulative) / (isCumulative ? 1 : width);
  }

  private static double betaInverse(Call call) {
    double width = call.number(4, 1) - call.number(3);
    Failure.require(width > 0);
    return call.number(3) + width * unitBeta(call).inverseCumulativeProbability(share(call, 0));
  }
}
