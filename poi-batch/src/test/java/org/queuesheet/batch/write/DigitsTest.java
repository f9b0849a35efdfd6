package org.queuesheet.batch.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "-7, -7",
    "1000, 1000",
    "999999999999999, 999999999999999",
    "1e15, 1E15",
    "0.1, 0.1",
    "-12.5, -12.5",
    "0.30000000000000004, 0.30000000000000004",
    "1e-6, 0.000001",
    "2e-6, 0.000002",
    "9e-7, 9E-7",
    "0.9999999999999999, 0.9999999999999999"
  })
  void spellsNumbersPlainly(double number, String text) {
    assertThat(text(number)).isEqualTo(text);
  }

  @Test
  void givesTheFewestDigitsThatReadBack() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      check(Math.pow(10, -6 + 21 * random.nextDouble()));
      check(-(1 + random.nextInt(100_000)) / Math.pow(10, random.nextInt(6)));
    }
  }

  @Test
  void holdsOnBothSidesOfEachPowerOfTwoAndTen() {
    for (int power = -19; power < 49; power++) {
      for (double edge :
          new double[] {Math.pow(2, power), Math.pow(10, Math.floorMod(power, 20) - 5)}) {
        check(Math.nextDown(edge));
        check(edge);
        check(Math.nextUp(edge));
      }
    }
  }

  private static void check(double number) {
    String text = text(number);
    assertThat(Double.parseDouble(text)).isEqualTo(number);
    int digits = new BigDecimal(text).stripTrailingZeros().precision();
    if (digits > 1) {
      BigDecimal shorter =
          new BigDecimal(number).round(new MathContext(digits - 1, RoundingMode.HALF_EVEN));
      assertThat(Double.parseDouble(shorter.toString())).as(text).isNotEqualTo(number);
    }
  }

  private static String text(double number) {
    return Shown.text(new NumberEval(number));
  }
}
