package org.queuesheet.models.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.anyScale;
import static org.queuesheet.models.Exact.of;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.Exact;
import org.queuesheet.models.internal.Traffic;
import org.queuesheet.numerics.Probability;

class ErlangXTest {
  private final SplittableRandom random = new SplittableRandom(1946);

  static CallInterval interval(double calls, double aht, double patience, long lines) {
    CallInterval interval = CallInterval.of(calls, 1800, aht);
    interval = patience == 0 ? interval : interval.withPatience(patience);
    return lines == 0 ? interval : interval.withLines(lines);
  }

  @Test
  void sumsAndIntegralsBothMatchTheChain() {
    for (int i = 0; i < 250; i++) {
      int agents = (int) anyScale(random, 1, 150);
      double aht = random.nextDouble(60, 900);
      double calls = agents * anyScale(random, 0.2, 1.6) * 1800 / aht;
      double patience = i % 5 == 0 ? 0 : anyScale(random, 0.1, aht);
      int lines =
          patience == 0 || random.nextBoolean() ? agents + (int) anyScale(random, 1, 60) : 0;
      double answerTime = anyScale(random, 0.1, 200);
      ExactCentre exact = ExactCentre.calls(agents, of(calls), aht, answerTime, patience, lines);
      CallInterval interval = interval(calls, aht, patience, lines);

      exact.inTime().assertMatches(interval.serviceLevel(agents, answerTime), "service level");
      exact.meanWait().assertMatches(interval.averageSpeedOfAnswer(agents), "ASA");
      exact.blocked().assertMatches(interval.blocking(agents), "blocking");
      exact
          .answered()
          .times(of(calls * aht / 1800 / agents))
          .assertMatches(interval.occupancy(agents), "occupancy");

      Traffic traffic = Traffic.of(interval.load());
      Probability lost = traffic.lost(agents);
      WaitingRoom room =
          new WaitingRoom(
              traffic.logUtilization(agents),
              patience == 0 ? 0 : aht / patience / agents,
              lines == 0 ? Double.POSITIVE_INFINITY : lines - agents);
      Fates integrated =
          new WaitDensity(room).fates(lost.not().log() - lost.log(), answerTime / aht * agents);
      exact.inTime().assertMatches(integrated.serviceLevel().value(), "integrated service level");
      exact.blocked().assertMatches(integrated.blockedShare().value(), "integrated blocking");
      exact.meanWait().assertMatches(integrated.meanWait() * aht / agents, "integrated ASA");
      if (patience > 0) {
        exact.abandoned().assertMatches(interval.abandonment(agents), "abandonment");
        exact
            .abandoned()
            .assertMatches(integrated.abandonedShare().value(), "integrated abandonment");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1", "14,10", "1030,1000", "100100,100000", "10001000,10000000"})
  void endlessPatienceIsErlangCAndNoWaitingRoomIsErlangB(int agents, double load) {
    Exact waits = Exact.erlangC(agents, of(load));
    Exact level = Exact.ONE.minus(waits.times(of((agents - load) / 900).decay()));
    for (CallInterval patient :
        List.of(interval(load * 10, 180, 1e22, 0), interval(load * 10, 180, 0, 1_000_000_000))) {
      level.assertMatches(patient.serviceLevel(agents, 0.2), "service level");
      waits
          .times(of(180 / (agents - load)))
          .assertMatches(patient.averageSpeedOfAnswer(agents), "ASA");
    }
    Exact lost = Exact.erlangB(agents, of(load));
    CallInterval noRoom = interval(load * 10, 180, 60, agents).withRedial(0.5);
    lost.assertMatches(noRoom.blocking(agents), "blocking");
    Exact.ONE.minus(lost).assertMatches(noRoom.serviceLevel(agents, 20), "service level");
    lost.assertMatches(interval(load * 10, 180, 1e-15, 0).abandonment(agents), "abandonment");
  }

  /**
   * The queue grows until the excess hangs up, so the answered have waited patience ln(load /
   * agents).
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e12, 1e20, 1e40, 1e90})
  void overloadWithLongPatienceIsAFluid(double patience) {
    CallInterval interval = interval(1e6, 180, patience, 0);
    of(0.2).assertMatches(interval.abandonment(80_000), "abandonment");
    of(patience * Math.log(1.25)).assertMatches(interval.averageSpeedOfAnswer(80_000), "ASA");
    assertThat(interval.serviceLevel(80_000, 20)).isZero();
  }

  @Test
  void redialsAreAFixedPoint() {
    for (int i = 0; i < 12; i++) {
      int agents = random.nextInt(2, 30);
      double calls = agents * random.nextDouble(5, 9);
      double redial = i == 0 ? 1 : random.nextDouble();
      int lines = i % 2 * (agents + 5);
      Exact attempts = of(calls);
      ExactCentre exact = ExactCentre.calls(agents, attempts, 180, 20, 60, lines);
      for (int round = 0; round < 150; round++) {
        attempts = of(calls).plus(attempts.times(exact.abandoned()).times(of(redial)));
        exact = ExactCentre.calls(agents, attempts, 180, 20, 60, lines);
      }
      CallInterval interval = interval(calls, 180, 60, lines).withRedial(redial);
      exact.inTime().assertMatches(interval.serviceLevel(agents, 20), "service level");
      exact.abandoned().assertMatches(interval.abandonment(agents), "abandonment");
      attempts
          .times(exact.answered())
          .over(of(10 * agents))
          .assertMatches(interval.occupancy(agents), "occupancy");
    }
    assertThatThrownBy(() -> interval(100, 180, 60, 0).withRedial(1).serviceLevel(10, 20))
        .hasMessageContaining("no steady state");
  }

  @Test
  void withNoAgentsEveryCallIsLost() {
    assertThat(interval(100, 180, 60, 0).abandonment(0)).isOne();
    assertThat(interval(100, 180, 0, 5).blocking(0)).isOne();
    Exact.erlangB(5, of(4)).assertMatches(interval(120, 180, 60, 5).blocking(0), "blocking");
    assertThatThrownBy(() -> interval(100, 180, 60, 0).averageSpeedOfAnswer(0))
        .hasMessageContaining("no call is answered");
    assertThatThrownBy(() -> interval(100, 180, 60, 13).serviceLevel(13.5, 20))
        .hasMessageStartingWith("lines must be at least the agents, 14");
  }
}
