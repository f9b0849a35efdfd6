package org.queuesheet.models.erlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.ONE;
import static org.queuesheet.models.Exact.anyScale;
import static org.queuesheet.models.Exact.of;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Exact;

class EngsetTest {
  private final SplittableRandom random = new SplittableRandom(1918);

  /** The assumed blocking less the congestion it implies: it rises through 0 at the answer. */
  private static Exact imbalance(int servers, double load, long sources, double assumed) {
    Exact idle = of(sources).minus(of(load).times(ONE.minus(of(assumed))));
    if (!idle.isOver(Exact.ZERO)) {
      return of(-1);
    }
    Exact perSource = of(load).over(idle);
    Exact below =
        Exact.series(
            servers, n -> of(servers - n + 1).over(of(sources - servers + n - 1).times(perSource)));
    return of(assumed).minus(ONE.over(ONE.plus(below)));
  }

  @Test
  void blockingIsTheFixedPoint() {
    for (int i = 0; i < 200; i++) {
      int servers = i < 3 ? 10_000_000 : (int) anyScale(random, 1, 1e4);
      long sources = servers + (long) anyScale(random, i < 3 ? 1e7 : 1, 1e9);
      double load = Exact.loadNear(random, servers);
      Exact.ZERO.assertReachedAt(
          Engset.blocking(servers, load, sources),
          b -> imbalance(servers, load, sources, b),
          servers + ", " + load + ", " + sources);
    }
  }

  @Test
  void serverCountsMeetTheTargetAndOneFewerFails() {
    for (int i = 0; i < 100; i++) {
      long sources = (long) anyScale(random, 2, 1e4);
      double load = sources * random.nextDouble(0.01, 0.9);
      double target = anyScale(random, 1e-9, 0.9);
      int servers = Engset.servers(load, sources, target);
      assertThat(servers == sources || imbalance(servers, load, sources, target).toDouble() >= 0)
          .isTrue();
      assertThat(imbalance(servers - 1, load, sources, target).toDouble()).isNegative();
    }
  }

  @Test
  void verySourceRichTrafficIsErlangB() {
    Exact.erlangB(10, of(8)).assertMatches(Engset.blocking(10, 8, 100_000_000_000_000L), "B");
  }

  @Test
  void aServerForEachSourceLosesNothing() {
    assertThat(Engset.blocking(5, 3, 5)).isZero();
    assertThat(Engset.servers(3, 5, 0)).isEqualTo(5);
    assertThat(Engset.blocking(0, 3, 5)).isOne();
    assertThatThrownBy(() -> Engset.blocking(5, 6, 5)).hasMessageContaining("under sources");
  }
}
