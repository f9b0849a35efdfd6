package org.queuesheet.models.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.anyScale;
import static org.queuesheet.models.Exact.of;
import static org.queuesheet.models.staffing.ErlangXTest.interval;

import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Exact;
import org.queuesheet.models.NotOfferedException;

/** Each solver against a walk up from 0 over measures that other tests prove. */
class SolversTest {
  private final SplittableRandom random = new SplittableRandom(1917);

  private static int first(int from, IntPredicate holds) {
    return IntStream.iterate(from, n -> n + 1).filter(holds).findFirst().orElseThrow();
  }

  private CallInterval anyInterval(double mostCalls, boolean hasPatience) {
    return interval(
        anyScale(random, 0.5, mostCalls),
        random.nextDouble(60, 600),
        hasPatience ? anyScale(random, 1, 5000) : 0,
        0);
  }

  @Test
  void noFewerAgentsOrLinesMeetTheTarget() {
    for (int i = 0; i < 300; i++) {
      boolean hasPatience = i % 3 > 0;
      CallInterval calls = anyInterval(200, hasPatience);
      double target = random.nextDouble(0.01, 0.999);
      double time = anyScale(random, 0.5, 300);
      double cap = random.nextBoolean() ? 1 : random.nextDouble(0.6, 1);
      int answering = hasPatience ? 1 : (int) calls.load() + 1;

      assertThat(calls.agentsFor(target, time, cap))
          .isEqualTo(
              first(0, n -> calls.serviceLevel(n, time) >= target && calls.occupancy(n) <= cap));
      assertThat(calls.agentsForSpeedOfAnswer(time, cap))
          .isEqualTo(
              first(
                  answering,
                  n -> calls.averageSpeedOfAnswer(n) <= time && calls.occupancy(n) <= cap));
      if (hasPatience) {
        assertThat(calls.agentsForAbandonment(1 - target, cap))
            .isEqualTo(
                first(0, n -> calls.abandonment(n) <= 1 - target && calls.occupancy(n) <= cap));
      }
      double agents = answering + random.nextInt(8) / 2.0;
      double blocking = anyScale(random, 1e-6, 0.5);
      long lines = calls.linesFor(blocking, agents);
      assertThat(calls.withLines(lines).blocking(agents)).isLessThanOrEqualTo(blocking);
      assertThat(lines - 1 < agents || calls.withLines(lines - 1).blocking(agents) > blocking)
          .isTrue();
    }
  }

  @Test
  void fractionalAgentsAndCallsInvertTheServiceLevelAtAnySize() {
    for (int i = 0; i < 60; i++) {
      CallInterval calls = anyInterval(1e6, i % 3 > 0);
      double target = random.nextDouble(0.05, 0.99);
      double time = anyScale(random, 0.5, 300);

      double agents = calls.fractionalAgentsFor(target, time, 1);

      of(target).assertMatches(calls.serviceLevel(agents, time), "service level");
      assertThat(Math.ceil(agents)).isEqualTo(calls.agentsFor(target, time));
      double capped = calls.fractionalAgentsFor(target, time, 0.4);
      assertThat(Math.ceil(capped)).isEqualTo(calls.agentsFor(target, time, 0.4));
      of(Math.min(0.4, calls.occupancy(agents)))
          .assertMatches(calls.occupancy(capped), "occupancy");
    }
    for (double calls : new double[] {1, 37, 5000, 1e6}) {
      for (double patience : new double[] {0, 1, 300, 864_000}) {
        CallInterval interval = interval(calls, 180, patience, 0);
        of(calls)
            .assertMatches(
                interval.callsFor(interval.fractionalAgentsFor(0.8, 20, 1), 0.8, 20), "calls");
      }
    }
  }

  @Test
  void withAbandonmentFewerAgentsThanErlangsCanBeEnough() {
    int agents = interval(1e6, 180, 60, 0).agentsFor(0.7, 30);
    // In a fluid, all who are answered at all are answered after 60 ln(1 / 0.7) = 21 seconds.
    assertThat(agents).isBetween(70_000, 70_001);
  }

  @Test
  void aTargetOutOfReachIsRefused() {
    CallInterval patient = interval(100, 180, 0, 0);
    CallInterval impatient = interval(100, 180, 60, 0);
    assertThatThrownBy(() -> impatient.fractionalAgentsFor(1, 20, 1))
        .hasMessageStartingWith("target must be under 1");
    assertThatThrownBy(() -> impatient.agentsForSpeedOfAnswer(0, 1))
        .hasMessageStartingWith("asa must be over 0");
    assertThatThrownBy(() -> impatient.agentsForAbandonment(0, 1))
        .hasMessageStartingWith("share must be over 0");
    assertThatThrownBy(() -> patient.agentsForAbandonment(0.1, 1))
        .hasMessageStartingWith("patience must be over 0");
    assertThatThrownBy(() -> impatient.linesFor(0, 12))
        .hasMessageStartingWith("blocking must be over 0:");
    assertThatThrownBy(() -> patient.linesFor(0.2, 8))
        .hasMessageStartingWith("blocking must be over 0.2:");
    assertThatThrownBy(() -> patient.callsFor(12, 0, 20))
        .hasMessageStartingWith("target must be over 0");
    assertThatThrownBy(() -> patient.withLines(20).agentsFor(0.8, 20))
        .isInstanceOf(NotOfferedException.class);
    assertThat(patient.callsFor(0.5, 0.8, 20)).isZero();
    assertThat(patient.callsFor(12, 1, 20)).isZero();
  }

  @Test
  void chatMatchesItsChainAndNoFewerAgentsSuffice() {
    for (int i = 0; i < 150; i++) {
      double[] ahts =
          random.doubles(random.nextInt(1, 5), 100, i % 2 == 0 ? 300 : 2000).sorted().toArray();
      double chats = anyScale(random, 1, 600);
      double patience = i % 3 == 0 ? Double.POSITIVE_INFINITY : anyScale(random, 5, 1000);
      double target = random.nextDouble(0.05, 0.99);
      ChatInterval interval = ChatInterval.of(chats, 1800, ahts).withPatience(patience);

      int agents = interval.agentsFor(target, 30);

      assertThat(agents).isEqualTo(first(0, n -> interval.serviceLevel(n, 30) >= target));
      IntFunction<Exact> ending =
          open ->
              IntStream.range(0, agents)
                  .map(agent -> (open + agent) / agents)
                  .filter(held -> held > 0)
                  .mapToObj(held -> of(held).over(of(ahts[held - 1])))
                  .reduce(Exact.ZERO, Exact::plus);
      if (agents < 30
          && (i % 3 > 0 || chats / 1800 < 0.98 * ending.apply(agents * ahts.length).toDouble())) {
        ExactCentre.solve(
                of(chats).over(of(1800)),
                ending,
                agents * ahts.length,
                of(1 / patience),
                Long.MAX_VALUE,
                30)
            .inTime()
            .assertMatches(interval.serviceLevel(agents, 30), "service level");
      }
    }
  }

  @Test
  void chatsThatDoNotSlowAnAgentAreCallsForMoreAgents() {
    for (double chats : new double[] {3, 590_000, 1e6}) {
      of(interval(chats, 300, 90, 0).serviceLevel(99_000, 5))
          .assertMatches(
              ChatInterval.of(chats, 1800, 300, 300, 300).withPatience(90).serviceLevel(33_000, 5),
              "service level");
    }
  }
}
