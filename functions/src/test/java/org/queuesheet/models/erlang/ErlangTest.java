package org.queuesheet.models.erlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.ONE;
import static org.queuesheet.models.Exact.anyScale;
import static org.queuesheet.models.Exact.anyShare;
import static org.queuesheet.models.Exact.erlangB;
import static org.queuesheet.models.Exact.erlangC;
import static org.queuesheet.models.Exact.loadNear;
import static org.queuesheet.models.Exact.of;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuesheet.models.Exact;
import org.queuesheet.models.OutOfRangeException;

class ErlangTest {
  private final SplittableRandom random = new SplittableRandom(1917);

  @ParameterizedTest
  @ValueSource(
      ints = {1, 2, 9, 10, 15, 100, 101, 199, 201, 5000, 1_000_000, 10_000_000, 100_000_000})
  void formulasMatchTheirSumsOnBothSidesOfEverySwitchOfMethod(int servers) {
    for (double deviations : new double[] {-9, -4.5, -3.01, -2.99, -0.3, 0, 0.3, 2.99, 3.5, 40}) {
      double load = servers + deviations * Math.sqrt(servers);
      if (load > 0) {
        checkFormulas(servers, load);
      }
    }
    checkFormulas(servers, servers * (1 - 1e-12));
  }

  @Test
  void formulasMatchTheirSumsAtRandomSizesAndLoads() {
    for (int i = 0; i < 600; i++) {
      int servers = (int) anyScale(random, 1, 1e5);
      checkFormulas(servers, loadNear(random, servers));
    }
    for (int i = 0; i < 200; i++) {
      int servers = (int) anyScale(random, 1, 300);
      checkFormulas(servers, servers * anyScale(random, 1e-9, 3));
    }
  }

  @Test
  void deepOverloadKeepsTheDigitsOfTheCarriedShare() {
    for (int i = 0; i < 200; i++) {
      int servers = (int) anyScale(random, 1, 1e8);
      double load = servers * anyScale(random, 1.5, 1e25);
      ONE.minus(erlangB(servers, of(load)))
          .assertMatches(ErlangB.carriedShare(servers, load), servers + ", " + load);
    }
  }

  @Test
  void loadsNearTheLargestNumberLoseEverything() {
    assertThat(ErlangB.blocking(1000, 1.69e308)).isOne();
    assertThat(Molina.blocking(10, 1.69e308)).isOne();
    assertThat(ErlangB.blockingWithRetries(10, 1e300, 0.999999999)).isOne();
  }

  private static void checkFormulas(int servers, double load) {
    String at = "(" + servers + ", " + load + ")";
    Exact lost = erlangB(servers, of(load));
    lost.assertMatches(ErlangB.blocking(servers, load), "B" + at);
    ONE.minus(lost).assertMatches(ErlangB.carriedShare(servers, load), "K" + at);
    erlangC(servers, of(load)).assertMatches(ErlangC.waitProbability(servers, load), "C" + at);

    Exact above = Exact.series(Long.MAX_VALUE, n -> of(load).over(of(servers + n)));
    ONE.plus(above)
        .over(above.plus(ONE.over(lost)))
        .assertMatches(Molina.blocking(servers, load), "Molina" + at);
  }

  @Test
  void serverCountsMeetTheTargetAndOneFewerFails() {
    for (int i = 0; i < 150; i++) {
      double load = anyScale(random, 1e-3, i < 5 ? 1e7 : 1e4);
      double target = anyShare(random);
      int lines = ErlangB.servers(load, target);
      assertThat(erlangB(lines, of(load)).isOver(of(target))).isFalse();
      assertThat(erlangB(lines - 1, of(load)).isOver(of(target))).isTrue();
      int agents = ErlangC.servers(load, target);
      assertThat(erlangC(agents, of(load)).isOver(of(target))).isFalse();
      assertThat(erlangC(agents - 1, of(load)).isOver(of(target))).isTrue();
    }
  }

  @Test
  void anExactTieMeetsTheTarget() {
    assertThat(ErlangB.servers(1, 0.5)).isEqualTo(1);
    assertThat(ErlangB.servers(1, 0.2)).isEqualTo(2);
    assertThat(ErlangB.servers(2, 0.4)).isEqualTo(2);
    assertThat(ErlangB.servers(9, 0.9)).isEqualTo(1);
    assertThat(ErlangC.servers(0.7, 0.7)).isEqualTo(1);
    assertThat(ErlangC.servers(1, 1.0 / 3)).isEqualTo(2);
  }

  @Test
  void loadsJustMeetTheTarget() {
    for (int i = 0; i < 120; i++) {
      int servers = i < 3 ? 10_000_000 : (int) anyScale(random, 1, 1e4);
      double target = anyShare(random);
      String at = servers + ", " + target;
      double lossLoad = ErlangB.load(servers, target);
      of(target).assertReachedAt(lossLoad, load -> erlangB(servers, of(load)), at);
      double delayLoad = ErlangC.load(servers, target);
      of(target).assertReachedAt(delayLoad, load -> erlangC(servers, of(load)), at);
      assertThat(ErlangC.servers(delayLoad, target)).as(at).isEqualTo(servers);
    }
  }

  @Test
  void theOfferedLoadCarriesTheMeasuredOne() {
    for (int i = 0; i < 120; i++) {
      int servers = i < 3 ? 10_000_000 : (int) anyScale(random, 1, 1e4);
      double carried =
          servers * Math.max(anyShare(random), servers > 50 ? 1 - 8 / Math.sqrt(servers) : 0);
      of(carried)
          .assertReachedAt(
              ErlangB.offeredLoad(servers, carried),
              load -> of(load).times(ONE.minus(erlangB(servers, of(load)))),
              servers + ", " + carried);
    }
  }

  @Test
  void retriesReachTheirFixedPoint() {
    for (int i = 0; i < 150; i++) {
      int servers = i < 4 ? 10_000_000 : (int) anyScale(random, 1, 1e4);
      double load = loadNear(random, servers);
      double retry = load < servers && i % 4 == 0 ? 1 : anyShare(random);
      Exact.ZERO.assertReachedAt(
          ErlangB.blockingWithRetries(servers, load, retry),
          b -> {
            Exact firstAttempts = ONE.minus(of(retry).times(of(b)));
            return b >= 1 ? ONE : of(b).minus(erlangB(servers, of(load).over(firstAttempts)));
          },
          servers + ", " + load + ", " + retry);
    }
  }

  @Test
  void noLoadLosesNothingAndNoServersLoseEverything() {
    assertThat(ErlangB.blocking(0, 0)).isZero();
    assertThat(ErlangB.blocking(0, 1e-300)).isOne();
    assertThat(ErlangC.waitProbability(0, 0)).isZero();
    assertThat(ErlangC.waitProbability(0, 3)).isOne();
    assertThat(ErlangB.servers(0, 0)).isZero();
    assertThat(ErlangB.load(0, 0.5)).isZero();
    assertThat(ErlangB.load(5, 0)).isZero();
    assertThat(ErlangB.blockingWithRetries(0, 3, 0.5)).isOne();
  }

  @Test
  void questionsWithNoAnswerAreRefusedByName() {
    assertThatThrownBy(() -> ErlangB.blocking(Double.NaN, 1))
        .isInstanceOf(OutOfRangeException.class)
        .hasMessageStartingWith("servers must be");
    assertThatThrownBy(() -> ErlangB.servers(3, 0))
        .hasMessageStartingWith("blocking must be over 0");
    assertThatThrownBy(() -> ErlangC.load(3, 1)).hasMessageStartingWith("p_wait must be");
    assertThatThrownBy(() -> ErlangB.servers(1e300, 0.01)).hasMessageContaining("100 million");
    assertThatThrownBy(() -> ErlangB.blockingWithRetries(5, 5, 1)).hasMessageContaining("steady");
  }
}
