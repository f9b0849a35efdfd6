package org.queuesheet.batch.builtin;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.apache.poi.ss.formula.eval.RefEval;
import org.queuesheet.batch.builtin.format.Precision;

/** Powers, logarithms, angles, counting and chance. */
final class Mathematics {
  private static final double LARGEST_FACTORIAL = 170;

  private Mathematics() {}

  static void declare() {
    unary("SQRT", x -> x >= 0, Math::sqrt);
    unary("SQRTPI", x -> x >= 0, x -> Math.sqrt(x * Math.PI));
    unary("EXP", Math::exp);
    unary("LN", x -> x > 0, Math::log);
    unary("LOG10", x -> x > 0, Math::log10);
    Library.number("LOG", "Vv", call -> logarithm(call.number(0), call.number(1, 10)));
    Library.number("PI", "", call -> Math.PI);
    unary("SIN", Math::sin);
    unary("COS", Math::cos);
    unary("TAN", Math::tan);
    unary("ASIN", Math::asin);
    unary("ACOS", Math::acos);
    unary("ATAN", Math::atan);
    Library.number("ATAN2", "VV", call -> Math.atan2(call.number(1), call.number(0)));
    unary("SINH", Math::sinh);
    unary("COSH", Math::cosh);
    unary("TANH FISHERINV", Math::tanh);
    unary("ASINH", x -> Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.hypot(1, x))), x));
    unary("ACOSH", x -> x >= 1, x -> Math.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1)));
    unary("ATANH FISHER", x -> Math.abs(x) < 1, x -> (Math.log1p(x) - Math.log1p(-x)) / 2);
    unary("DEGREES", Math::toDegrees);
    unary("RADIANS", Math::toRadians);

    Library.number("FACT", "V", call -> factorial(call.floor(0)));
    Library.number("FACTDOUBLE", "V", call -> doubleFactorial(call.whole(0)));
    Library.number("COMBIN", "VV", call -> combinations(call.floor(0), call.floor(1)));
    Library.number("COMBINA", "VV", Mathematics::combinationsWithRepeats);
    Library.number("PERMUTATIONA", "VV", Mathematics::permutationsWithRepeats);
    Library.number("MULTINOMIAL", "R(r)", call -> multinomial(call.numbersFrom(0)));
    Library.number("PERMUT", "VV", call -> permutations(call.floor(0), call.floor(1)));
    Library.number(
        "GCD", "R(r)", call -> wholes(call).reduce(BigInteger.ZERO, BigInteger::gcd).doubleValue());
    Library.number(
        "LCM",
        "R(r)",
        call -> wholes(call).reduce(BigInteger.ONE, Mathematics::commonMultiple).doubleValue());
    Library.number("DELTA", "Vv", call -> call.number(0) == call.number(1) ? 1 : 0);
    Library.number("GESTEP", "Vv", call -> call.number(0) >= call.number(1) ? 1 : 0);
    Library.number("RAND", "", call -> ThreadLocalRandom.current().nextDouble());
    Library.number("RANDBETWEEN", "VV", Mathematics::randomBetween);
  }

  private static void unary(String names, DoubleUnaryOperator function) {
    Library.number(names, "V", call -> function.applyAsDouble(call.number(0)));
  }

  static void unary(String names, DoublePredicate domain, DoubleUnaryOperator function) {
    unary(
        names,
        x -> {
          Failure.require(domain.test(x));
          return function.applyAsDouble(x);
        });
  }

  private static double logarithm(double number, double base) {
    Failure.require(number > 0 && base > 0 && base != 1);
    return Math.log(number) / Math.log(base);
  }

  private static double factorial(double number) {
    Failure.require(number >= 0 && number <= LARGEST_FACTORIAL);
    return Factorial.doubleValue((int) number);
  }

  private static double doubleFactorial(int number) {
    Failure.require(number >= 0 && number <= 300);
    double product = 1;
    for (int factor = number; factor > 1; factor -= 2) {
      product *= factor;
    }
    return product;
  }

  private static double combinations(double items, double chosen) {
    Failure.require(chosen >= 0 && chosen <= items && items <= Integer.MAX_VALUE);
    return BinomialCoefficientDouble.value((int) items, (int) chosen);
  }

  private static double combinationsWithRepeats(Call call) {
    double items = call.floor(0);
    double chosen = call.floor(1);
    Failure.require(chosen >= 0 && chosen <= items);
    return items == 0 ? 0 : combinations(items + chosen - 1, chosen);
  }

  private static double permutations(double items, double chosen) {
    Failure.require(chosen >= 0 && chosen <= items);
    double product = 1;
    for (int i = 0; i < chosen && Double.isFinite(product); i++) {
      product *= items - i;
    }
    return product;
  }

  private static double permutationsWithRepeats(Call call) {
    Failure.require(call.floor(0) >= 0 && call.floor(1) >= 0);
    return Math.pow(call.floor(0), call.floor(1));
  }

  private static double multinomial(double[] sizes) {
    double ways = 1;
    double items = 0;
    for (double size : sizes) {
      items += Precision.floor(size);
      ways *= combinations(items, Precision.floor(size));
    }
    return sizes.length == 0 ? 0 : ways;
  }

  private static Stream<BigInteger> wholes(Call call) {
    double[] numbers =
        IntStream.range(0, call.size())
            .mapToObj(
                place ->
                    call.given(place) instanceof RefEval
                        ? new double[] {call.number(place)}
                        : call.numbers(place))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    Failure.require(Tally.of(numbers).least() >= 0);
    return Arrays.stream(numbers).mapToObj(x -> new BigDecimal(Precision.floor(x)).toBigInteger());
  }

  private static BigInteger commonMultiple(BigInteger one, BigInteger other) {
    return one.signum() == 0 ? one : one.divide(one.gcd(other)).multiply(other);
  }

  private static double randomBetween(Call call) {
    double least = Precision.ceiling(call.number(0));
    double most = Precision.ceiling(call.number(1));
    Failure.require(least <= most);
    return least + Math.floor(ThreadLocalRandom.current().nextDouble() * (most - least + 1));
  }
}
