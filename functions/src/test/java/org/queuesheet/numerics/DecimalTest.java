package org.queuesheet.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalTest {
  @Test
  void everyNumberRoundTrips() {
    SplittableRandom random = new SplittableRandom(754);
    for (int i = 0; i < 20_000; i++) {
      double number =
          Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1000, 1000) / (1 + i % 30));
      assertThat(Decimal.parse(Decimal.format(number))).hasValue(number);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "25,25",
    "-0.0,0",
    "0.0002,0.0002",
    "12345678.5,12345678.5",
    "1e-9,1E-9",
    "2.5e20,2.5E20"
  })
  void numbersReadAsPeopleWriteThem(double number, String text) {
    assertThat(Decimal.format(number)).isEqualTo(text);
  }
}
