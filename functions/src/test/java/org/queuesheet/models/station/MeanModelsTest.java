package org.queuesheet.models.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.ONE;
import static org.queuesheet.models.Exact.anyScale;
import static org.queuesheet.models.Exact.of;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Exact;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.Queue;

class MeanModelsTest {
  private final SplittableRandom random = new SplittableRandom(1930);

  @Test
  void limitedRoomMatchesTheChainAtAnyLoad() {
    for (int i = 0; i < 400; i++) {
      int servers = (int) anyScale(random, 1, 400);
      int capacity = servers + (int) anyScale(random, 0.3, 2000);
      double nearOne = 1 + random.nextInt(-1, 2) * anyScale(random, 1e-15, 0.5);
      double utilization = i % 2 == 0 ? nearOne : anyScale(random, 1e-6, 1e12);
      double time = i % 4 == 0 ? 1 : anyScale(random, 1e-3, 1e3);
      double rate = utilization * servers / time;
      Chain chain = Chain.of(rate, time, servers, capacity);
      Exact throughput = of(rate).times(chain.atMost(capacity - 1));
      Queue queue = MMcK.of(rate, time, servers, capacity);
      String at = rate + ", " + time + ", " + servers + ", " + capacity;

      chain.mean(n -> n == capacity ? 1 : 0).assertMatches(queue.blockingProbability(), at);
      chain.mean(n -> n).assertMatches(queue.numberInSystem().mean(), "L " + at);
      chain.mean(chain::waiting).assertMatches(queue.numberWaiting().mean(), "LQ " + at);
      chain.mean(n -> n).over(throughput).assertMatches(queue.residenceTime().mean(), "TR " + at);
      chain.mean(chain::waiting).over(throughput).assertMatches(queue.waitingTime().mean(), at);
    }
  }

  @Test
  void vastRoomIsUnlimitedRoomOrAlwaysFull() {
    Exact.erlangC(10_000_000, of(9_999_000))
        .over(of(1000))
        .assertMatches(MMcK.of(9_999_000, 1, 10_000_000, (long) 1e15).waitingTime().mean(), "TW");
    of(0.5).assertMatches(MMcK.of(2, 1, 1, (long) 1e15).blockingProbability(), "PBLOCK");
    of(5e14).assertMatches(MMcK.of(1, 1, 1, (long) 1e15).numberInSystem().mean(), "L");
  }

  @Test
  void oneGeneralServerFollowsPollaczekAndKhinchine() {
    for (int i = 0; i < 200; i++) {
      double time = anyScale(random, 1e-6, 1e6);
      double rate = Exact.anyShare(random) / time;
      double cv = i % 5 == 0 ? 0 : anyScale(random, 0.01, 10);
      Exact load = of(rate).times(of(time));
      Exact waiting =
          load.power(2).times(ONE.plus(of(cv).power(2))).over(of(2).times(ONE.minus(load)));

      waiting.plus(load).assertMatches(MG1.of(rate, time, cv * time).numberInSystem().mean(), "L");
      waiting.assertMatches(GGc.allenCunneen(rate, time, 1, 1, cv).numberWaiting().mean(), "LQ");
    }
  }

  @Test
  void aMeasureThatIsNotOfferedIsNeverGuessed() {
    assertThatThrownBy(() -> GGc.allenCunneen(0.5, 1, 1, 1, 2).waitingTime().percentile(0.9))
        .isInstanceOf(NotOfferedException.class);
  }

  @Test
  void aBlankRowIsAnEmptyQueue() {
    assertThat(MMcK.of(0, 0, 1, 0).numberInSystem().mean()).isZero();
    assertThat(MG1.of(0, 0, 0).waitingTime().mean()).isZero();
    assertThat(Laws.littleTime(0, 0)).isZero();
    assertThatThrownBy(() -> Laws.littleTime(3, 0)).hasMessageStartingWith("rate must be over 0");
    assertThatThrownBy(() -> MMcK.of(1, 1, 1, 0)).hasMessageStartingWith("capacity");
  }
}
