package org.queuesheet.models.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.queuesheet.models.Exact.anyScale;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallDayTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double ACCURACY = 1e-8;

  private final SplittableRandom random = new SplittableRandom(1953);

  private static double[] each(int periods, double value) {
    return DoubleStream.generate(() -> value).limit(periods).toArray();
  }

  private static CallDay day(
      double[] agents, double[] calls, double interval, double answerTime, double patience) {
    return CallDay.of(agents, calls, interval, each(calls.length, 180), answerTime, patience);
  }

  @ParameterizedTest
  @CsvSource({
    "14,100,0",
    "13.4,100,0",
    "8,100,300",
    "0,100,60",
    "1000,9900,0",
    "950.5,10000,1",
    "1,1,86400"
  })
  void longPeriodsTendToTheSteadyState(double agents, double calls, double patience) {
    CallInterval steady = ErlangXTest.interval(calls, 180, patience, 0);
    CallDay day =
        day(each(3, agents), each(3, calls * 1e9), 1800e9, 20, patience == 0 ? NONE : patience);
    assertThat(day.serviceLevel(2)).isCloseTo(steady.serviceLevel(agents, 20), within(ACCURACY));
    assertThat(day.abandonment(2)).isCloseTo(steady.abandonment(agents), within(ACCURACY));
  }

  /** With a patience equal to the handle time, each call leaves at one rate whoever serves it. */
  @Test
  void aThousandAgentsOverNinetySixPeriodsHoldAPoissonCount() {
    double[] calls =
        IntStream.range(0, 96)
            .mapToDouble(i -> 5200 * Math.sin(Math.PI * (i + 0.5) / 96))
            .toArray();
    double[] agents =
        DoubleStream.of(calls)
            .map(count -> Math.min(1000, Math.rint(count / 5 * random.nextDouble(0.8, 1.1))))
            .toArray();
    CallDay day = day(agents, calls, 900, 20, 180);
    double mean = 0;
    for (int period = 1; period <= 96; period++) {
      mean = calls[period - 1] / 5 + (mean - calls[period - 1] / 5) * Math.exp(-5);
      assertThat(day.presentAtEnd(period)).isCloseTo(mean, within(ACCURACY));
    }
  }

  @Test
  void callsBeforeOpeningAreAnsweredOnlyIfTheyCanWaitForIt() {
    CallDay day = day(new double[] {0, 500}, new double[] {30, 0}, 1800, 600, 400);
    assertThat(day.serviceLevel(1))
        .isCloseTo(400 / 1800.0 * -Math.expm1(-600 / 400.0), within(ACCURACY));
    assertThat(day.abandonment(1))
        .isCloseTo(1 - 400 / 1800.0 * -Math.expm1(-1800 / 400.0), within(ACCURACY));
    assertThat(day.serviceLevel(2)).isOne();
    assertThat(day.serviceLevel(0)).isEqualTo(day.serviceLevel(1));
    assertThat(
            day(new double[] {0, 0, 500}, new double[] {30, 0, 0}, 1800, 2700, NONE)
                .serviceLevel(1))
        .isCloseTo(0.5, within(ACCURACY));
  }

  /** The borders then fall elsewhere in each wait, so every integral over arrivals differs. */
  @Test
  void cuttingEachPeriodInThreeChangesNothing() {
    for (int i = 0; i < 25; i++) {
      double size = anyScale(random, 2, 60);
      double[] agents = random.doubles(3, 0, 1.5 * size).map(Math::rint).toArray();
      double[] calls = random.doubles(3, 0.01, 7 * size).toArray();
      double answerTime = anyScale(random, 1, 1500);
      double patience = i % 3 == 0 ? NONE : anyScale(random, 5, 1e4);
      CallDay whole = day(agents, calls, 900, answerTime, patience);
      CallDay cut =
          day(
              DoubleStream.of(agents).flatMap(count -> DoubleStream.of(each(3, count))).toArray(),
              DoubleStream.of(calls)
                  .flatMap(count -> DoubleStream.of(each(3, count / 3)))
                  .toArray(),
              300,
              answerTime,
              patience);
      for (int period = 1; period <= 3; period++) {
        assertThat(whole.presentAtEnd(period))
            .isCloseTo(cut.presentAtEnd(3 * period), within(ACCURACY));
        assertThat(whole.serviceLevel(period))
            .isCloseTo(meanOfThirds(period, cut::serviceLevel), within(ACCURACY));
        assertThat(whole.abandonment(period))
            .isCloseTo(meanOfThirds(period, cut::abandonment), within(ACCURACY));
      }
    }
  }

  private static double meanOfThirds(int period, IntToDoubleFunction measure) {
    return IntStream.rangeClosed(3 * period - 2, 3 * period).mapToDouble(measure).sum() / 3;
  }

  @Test
  void fractionalAgentsInterpolateInEachPeriod() {
    double[] calls = {30, 40, 20};
    for (int varied = 0; varied < 3; varied++) {
      List<CallDay> days = new ArrayList<>();
      for (double part : new double[] {0, 0.25, 1}) {
        double[] agents = {5.5, 4.2, 3.9};
        agents[varied] = 4 + part;
        days.add(day(agents, calls, 900, 200, 300));
      }
      for (ToDoubleFunction<CallDay> measure :
          List.<ToDoubleFunction<CallDay>>of(
              day -> day.serviceLevel(0), day -> day.abandonment(2), day -> day.presentAtEnd(0))) {
        assertThat(measure.applyAsDouble(days.get(1)))
            .isCloseTo(
                0.75 * measure.applyAsDouble(days.get(0))
                    + 0.25 * measure.applyAsDouble(days.get(2)),
                within(ACCURACY));
      }
    }
  }

  @Test
  void aFewCallsBehindALongQueueGiveTheirShareOrNone() {
    IntFunction<CallDay> behind =
        power ->
            day(
                new double[] {20, 10, 30},
                new double[] {600, Math.pow(10, -power), 50},
                900,
                20,
                2000);
    // The share is linear in so few calls, which gives its value at 0.01 from two larger ones.
    double atOne =
        day(new double[] {20, 10, 30}, new double[] {600, 0.19, 50}, 900, 20, 2000).abandonment(2);
    assertThat(behind.apply(2).abandonment(2))
        .isCloseTo(2 * behind.apply(1).abandonment(2) - atOne, within(ACCURACY));
    assertThatThrownBy(() -> behind.apply(9).abandonment(2)).hasMessageContaining("too small");
  }

  /** A patience too long to matter takes the general method, which knows no shortcut. */
  @ParameterizedTest
  @CsvSource({"20,0", "500,0.5", "2000,0", "2700,0.25"})
  void aBacklogDriftsAsItsChainWould(double answerTime, double fraction) {
    double[] agents = DoubleStream.of(8, 0, 30, 12, 40, 25).map(n -> n + fraction).toArray();
    double[] calls = {330, 20, 90, 70, 0, 60};
    CallDay drifting = day(agents, calls, 900, answerTime, NONE);
    CallDay stepped = day(agents, calls, 900, answerTime, 1e18);
    for (int period = 1; period <= calls.length; period++) {
      assertThat(drifting.serviceLevel(period))
          .isCloseTo(stepped.serviceLevel(period), within(1e-10));
      assertThat(drifting.presentAtEnd(period))
          .isCloseTo(stepped.presentAtEnd(period), within(1e-10));
    }
  }

  @Test
  void aDayPastTheLimitsIsRefused() {
    assertThatThrownBy(() -> day(each(2, 5), each(2, 1e9), 1800, 20, NONE))
        .hasMessageContaining("limit on work");
    assertThatThrownBy(() -> day(each(2, 5), each(2, 50), 1800, 20, 1e-9))
        .hasMessageContaining("limit on work");
    assertThatThrownBy(() -> day(each(3001, 5), each(3001, 5), 1800, 20, NONE))
        .hasMessageContaining("3,000 periods");
  }
}
