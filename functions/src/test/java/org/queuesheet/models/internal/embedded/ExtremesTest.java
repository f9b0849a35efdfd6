package org.queuesheet.models.internal.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.models.internal.embedded.Setups.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.models.internal.Setup;
import org.queuesheet.models.internal.law.Law;

/** Any input gives a number in range or a sentence. */
class ExtremesTest {
  private static final Law CONSTANT = Law.constant(1);

  static List<Law> laws() {
    List<Law> laws = new ArrayList<>(Setups.laws());
    for (String deviation : List.of("1e-15", "2e-9", "1e5", "1e100")) {
      laws.add(Setups.law("gamma 1 " + deviation));
      laws.add(Setups.law("lognormal 1 " + deviation));
    }
    return laws;
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everyMeasureIsInRangeOrRefused(Law law) {
    double[][] loadsAndUnits = {{1e-300, 1}, {1e-90, 1e-200}, {0.5, 1e300}, {1 - 1e-13, 1e-300}};
    for (double[] row : loadsAndUnits) {
      double load = row[0];
      double unit = row[1];
      Law service = law.scaled(unit);
      check(() -> MG1Counts.inSystem(Setups.poisson(load / unit, service, 1)));
      checkAll(() -> FiniteMG1.of(Setups.finite(load / unit, service, 9, ANY)));
      checkAll(() -> FiniteMG1.of(Setups.finite(1 / load / unit, service, 9, 12)));
      checkAll(() -> GMc.of(Setups.renewal(service, 3 * load * unit, 3)));
      if (law.isConstant()) {
        checkAll(() -> MDc.of(Setups.poisson(7 * load / unit, service, 7)));
      }
    }
  }

  /** Crommelin's sum in mpmath. QUEUE takes M/G/1's route for one server, so no table gets here. */
  @ParameterizedTest
  @CsvSource({
    "0.99, 1, 0.02691234472349265",
    "0.999, 0.01, 0.001010040066633",
    "0.999, 1, 0.002715564905318569"
  })
  void aLoneConstantServerKeepsItsDigitsNearSaturation(double load, double time, double expected) {
    assertThat(MDc.of(Setups.poisson(load, CONSTANT, 1)).waitingTime().probabilityAtMost(time))
        .isCloseTo(expected, within(1e-9 * expected));
  }

  @Test
  void saturationAndSizesPastTheLimitsAreRefused() {
    assertRefused(() -> MG1Counts.waiting(Setups.poisson(1, CONSTANT, 1)), "steady state");
    assertRefused(() -> MDc.of(Setups.poisson(2, CONSTANT, 2)), "steady state");
    assertRefused(() -> GMc.of(Setups.renewal(CONSTANT, 3, 2)), "steady state");
    assertRefused(() -> MDc.of(Setups.poisson(2, CONSTANT, 100_001)), "servers");
    assertRefused(() -> GMc.of(Setups.renewal(CONSTANT, 3, 100_001)), "servers");
    assertRefused(() -> GMc.of(Setups.renewal(CONSTANT, 3, 10_001)).numberFound(), "servers");
    assertRefused(() -> FiniteMG1.of(Setups.finite(1, CONSTANT, 50_001, ANY)), "capacity");
    assertRefused(() -> FiniteMG1.of(Setups.finite(1, CONSTANT, 20_001, 20_001)), "population");
  }

  @Test
  void aLognormalChanceWithNoDigitsLeftIsRefused() {
    Quantity present = MG1Counts.inSystem(Setups.poisson(0.5, Setups.law("lognormal 1 1"), 1));
    assertRefused(() -> present.probabilityOf(1_000_000), "tail");
    assertThat(present.probabilityAtMost(1e6)).isEqualTo(1);
  }

  @Test
  void answersDoNotDependOnEarlierCalls() {
    Setup setup = Setups.poisson(3, CONSTANT, 9);
    Quantity used = MDc.of(setup).numberInSystem();
    assertThat(used.probabilityOf(200)).isPositive();
    assertThat(used.probabilityOf(20)).isEqualTo(MDc.of(setup).numberInSystem().probabilityOf(20));
  }

  private static void assertRefused(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(OutOfRangeException.class).hasMessageContaining(words);
  }

  private static void checkAll(Supplier<Queue> model) {
    inRange(() -> model.get().delayProbability(), 1);
    inRange(() -> model.get().blockingProbability(), 1);
    inRange(() -> model.get().meanDelay(), Double.MAX_VALUE);
    inRange(() -> model.get().busyPeriod().mean(), Double.MAX_VALUE);
    check(() -> model.get().waitingTime());
    check(() -> model.get().residenceTime());
    check(() -> model.get().numberInSystem());
  }

  private static void check(Supplier<Quantity> source) {
    Supplier<Quantity> quantity = new Lazy<>(source);
    inRange(() -> quantity.get().mean(), Double.MAX_VALUE);
    inRange(() -> quantity.get().standardDeviation(), Double.MAX_VALUE);
    inRange(() -> quantity.get().moment(100), Double.MAX_VALUE);
    inRange(() -> quantity.get().percentile(0.9), Double.MAX_VALUE);
    inRange(() -> quantity.get().probabilityOf(2), 1);
    inRange(() -> quantity.get().probabilityOf(1_000_000_000_000_000L), 1);
    inRange(() -> quantity.get().probabilityAtMost(1e300), 1);
  }

  private static void inRange(DoubleSupplier measure, double greatest) {
    try {
      assertThat(measure.getAsDouble()).isBetween(0.0, greatest);
    } catch (OutOfRangeException | NotOfferedException refusal) {
      assertThat(refusal.getMessage()).endsWith(".").doesNotContain("NaN");
    }
  }
}
