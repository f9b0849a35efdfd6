package org.queuesheet.models.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.ONE;
import static org.queuesheet.models.Exact.anyScale;
import static org.queuesheet.models.Exact.of;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Exact;

class StaffingTest {
  private final SplittableRandom random = new SplittableRandom(1957);

  private static Exact serviceLevel(int agents, Exact load, double aht, double answerTime) {
    Exact spare = of(agents).minus(load);
    return spare.isOver(Exact.ZERO)
        ? ONE.minus(
            Exact.erlangC(agents, load).times(spare.times(of(answerTime)).over(of(aht)).decay()))
        : Exact.ZERO;
  }

  @Test
  void theAgentsFoundMeetBothConditionsAndOneFewerFails() {
    for (int i = 0; i < 200; i++) {
      double calls = i < 3 ? 5e7 : anyScale(random, 0.01, 1e5);
      double aht = random.nextDouble(30, 900);
      double answerTime = i % 7 == 0 ? 0 : anyScale(random, 1, 600);
      double target = Exact.anyShare(random);
      double cap = i < 3 || random.nextBoolean() ? 1 : random.nextDouble(0.7, 1);
      Exact load = of(calls).times(of(aht)).over(of(1800));
      CallInterval interval = CallInterval.of(calls, 1800, aht);

      int agents = interval.agentsFor(target, answerTime, cap);

      Exact level = serviceLevel(agents, load, aht, answerTime);
      assertThat(of(target).isOver(level) || load.isOver(of(cap * agents))).isFalse();
      assertThat(
              of(target).isOver(serviceLevel(agents - 1, load, aht, answerTime))
                  || load.isOver(of(cap * (agents - 1))))
          .isTrue();
      level.assertMatches(interval.serviceLevel(agents, answerTime), "service level");
      load.over(of(agents)).assertMatches(interval.occupancy(agents), "occupancy");
      Exact.erlangC(agents, load)
          .times(of(aht))
          .over(of(agents).minus(load))
          .assertMatches(interval.averageSpeedOfAnswer(agents), "ASA");
    }
  }

  @Test
  void aServiceLevelNearZeroKeepsItsDigits() {
    double calls = 100 - 1e-9;
    serviceLevel(10, of(calls).times(of(180)).over(of(1800)), 180, 20)
        .assertMatches(CallInterval.of(calls, 1800, 180).serviceLevel(10, 20), "service level");
  }

  @Test
  void fractionalAgentsInterpolate() {
    CallInterval interval = CallInterval.of(100, 1800, 180);
    serviceLevel(11, of(10), 180, 20)
        .over(of(4))
        .assertMatches(interval.serviceLevel(10.25, 20), "SL");
    of((10.0 / 12 + 10.0 / 13) / 2).assertMatches(interval.occupancy(12.5), "occupancy");
    assertThatThrownBy(() -> interval.averageSpeedOfAnswer(10.5)).hasMessageContaining("steady");
  }

  @Test
  void anOccupancyExactlyAtTheCapIsAllowedInAnyUnitOfTime() {
    for (int agents = 20; agents <= 2000; agents += 20) {
      double calls = agents * 8.5;
      assertThat(CallInterval.of(calls, 1800, 180).agentsFor(0.1, 20, 0.85)).isEqualTo(agents);
      assertThat(CallInterval.of(calls, 1.0 / 48, 180.0 / 86400).agentsFor(0.1, 20.0 / 86400, 0.85))
          .isEqualTo(agents);
    }
  }

  @Test
  void tiesSurviveSharesVeryNearOne() {
    assertThat(
            CallInterval.of(2697.3, 1800.0 / 86400, 180.0 / 86400).agentsFor(0.001, 20, 99.9 / 100))
        .isEqualTo(270);
    assertThat(Shrinkage.headcount(5, 0.9995)).isEqualTo(10_000);
    assertThat(Shrinkage.headcount(1, 0.9999)).isEqualTo(10_000);
  }

  @Test
  void overloadIsNeverClampedAndNoCallsNeedNoAgents() {
    CallInterval full = CallInterval.of(100, 1.0 / 48, 180.0 / 86400);
    assertThat(full.serviceLevel(10, 1)).isZero();
    assertThat(full.occupancy(3)).isOne();
    assertThatThrownBy(() -> full.agentsFor(1, 20))
        .hasMessageStartingWith("target must be under 1");

    CallInterval empty = CallInterval.of(0, 1800, 0);
    assertThat(empty.agentsFor(1, 20, 0.85)).isZero();
    assertThat(empty.serviceLevel(0, 20)).isOne();
    assertThat(empty.averageSpeedOfAnswer(0)).isZero();
    assertThat(empty.occupancy(0)).isZero();
  }

  @Test
  void headcountAgreesWithWholeNumberArithmetic() {
    for (int percent = 0; percent < 100; percent++) {
      for (int agents : new int[] {0, 1, 7, 21, 63, 99, 700, 12_345, 9_999_990}) {
        long staying = 100 - percent;
        assertThat(Shrinkage.headcount(agents, percent / 100.0))
            .as("%s agents at %s%%", agents, percent)
            .isEqualTo((agents * 100L + staying - 1) / staying);
      }
    }
  }
}
