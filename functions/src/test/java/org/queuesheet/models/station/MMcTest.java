package org.queuesheet.models.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.ONE;
import static org.queuesheet.models.Exact.anyScale;
import static org.queuesheet.models.Exact.anyShare;
import static org.queuesheet.models.Exact.of;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Exact;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;

class MMcTest {
  private final SplittableRandom random = new SplittableRandom(1909);

  @Test
  void countsMatchTheChain() {
    for (int i = 0; i < 60; i++) {
      int servers = (int) anyScale(random, 1, 300);
      double time = anyScale(random, 1e-3, 1e3);
      double rate = servers * random.nextDouble(0.01, 0.9) / time;
      Chain chain = Chain.of(rate, time, servers, servers + 1200);
      Queue queue = MMc.of(rate, time, servers);
      String at = rate + ", " + time + ", " + servers;

      chain.mean(n -> n).assertMatches(queue.numberInSystem().mean(), "L " + at);
      chain.deviation(n -> n).assertMatches(queue.numberInSystem().standardDeviation(), at);
      chain.mean(chain::waiting).assertMatches(queue.numberWaiting().mean(), "LQ " + at);
      chain.deviation(chain::waiting).assertMatches(queue.numberWaiting().standardDeviation(), at);
      for (int count : new int[] {0, servers / 2, servers - 1, servers, servers + 7}) {
        chain.atMost(count).assertMatches(queue.numberInSystem().probabilityAtMost(count), at);
      }
      double p = anyShare(random);
      int percentile = (int) queue.numberInSystem().percentile(p);
      assertThat(of(p).isOver(chain.atMost(percentile))).as(at).isFalse();
      assertThat(of(p).isOver(chain.atMost(percentile - 1))).as(at).isTrue();
    }
  }

  @Test
  void timesMatchTheTextbookFormsUpToSaturation() {
    for (int i = 0; i < 150; i++) {
      int servers = i < 4 ? 10_000_000 : (int) anyScale(random, 1, 1e4);
      double spare = Math.min(servers * 0.99, Math.sqrt(servers) * anyScale(random, 1e-8, 7));
      double time = anyScale(random, 1e-3, 1e3);
      // One spare server is where the two rates of the residence time meet.
      double nearOne = 1 + anyScale(random, 1e-11, 1e-3);
      checkTimes((servers - (i % 5 == 4 && servers > 1 ? nearOne : spare)) / time, time, servers);
    }
  }

  private void checkTimes(double rate, double time, int servers) {
    Exact load = of(rate).times(of(time));
    Exact delayed = Exact.erlangC(servers, load);
    Exact spare = of(servers).minus(load);
    Exact delay = of(time).over(spare);
    Exact wait = delayed.times(delay);
    Exact variance = of(2).times(wait).times(delay).minus(wait.power(2));
    Queue queue = MMc.of(rate, time, servers);
    String at = rate + ", " + time + ", " + servers;

    wait.assertMatches(queue.waitingTime().mean(), "TW " + at);
    wait.plus(of(time)).assertMatches(queue.residenceTime().mean(), "TR " + at);
    variance.sqrt().assertMatches(queue.waitingTime().standardDeviation(), at);
    variance
        .plus(of(time).power(2))
        .sqrt()
        .assertMatches(queue.residenceTime().standardDeviation(), at);

    DoubleFunction<Exact> waitAtMost = t -> ONE.minus(delayed.times(of(t).over(delay).decay()));
    DoubleFunction<Exact> residenceAtMost =
        t -> {
          Exact inService = of(t).over(of(time)).decay();
          Exact gap = inService.minus(of(t).over(delay).decay()).over(spare.minus(ONE));
          return ONE.minus(inService).minus(delayed.times(gap));
        };
    double t = time * anyScale(random, 1e-9, 1e3);
    waitAtMost.apply(t).assertMatches(queue.waitingTime().probabilityAtMost(t), t + ", " + at);
    residenceAtMost
        .apply(t)
        .assertMatches(queue.residenceTime().probabilityAtMost(t), t + ", " + at);

    double p = anyShare(random);
    of(p).assertReachedAt(queue.residenceTime().percentile(p), residenceAtMost, p + ", " + at);
    if (of(p).isOver(waitAtMost.apply(0))) {
      of(p).assertReachedAt(queue.waitingTime().percentile(p), waitAtMost, p + ", " + at);
    } else {
      assertThat(queue.waitingTime().percentile(p)).isZero();
    }
  }

  @Test
  void thePercentileOfAWaitKeepsItsDigitsWhereAlmostNobodyWaits() {
    // One server: the percentile is ln(load / (1 - p)) / (1 - load).
    double p = 1 - 0x1p-40;
    of(Math.log(0x1p10) / (1 - 0x1p-30))
        .assertMatches(MMc.of(0x1p-30, 1, 1).waitingTime().percentile(p), "TW");
  }

  @Test
  void aPercentileThatIsMetExactlyIsNotRoundedPast() {
    assertThat(MMc.of(0.1, 1, 1).numberInSystem().percentile(0.999)).isEqualTo(2);
    assertThat(MMc.of(0.5, 1, 1).numberInSystem().percentile(0.875)).isEqualTo(2);
    assertThat(MMc.of(0.2, 1, 1).waitingTime().percentile(0.8)).isZero();
    assertThat(MMc.of(0.3, 1, 1).waitingTime().percentile(0.7)).isZero();
  }

  @Test
  void aThinTailIsNotLostInTheLastDigitOfP() {
    // ceil(ln(1 - p) / ln(load)) - 1, worked in 70 digits.
    assertThat(MMc.of(0.99999, 1, 1).numberInSystem().percentile(0.999999999999))
        .isEqualTo(2_763_090);
    assertThat(MMc.of(0.99, 1, 1).numberInSystem().percentile(0.999999999999999)).isEqualTo(3436);
    assertThat(MMc.of(0.1, 1, 1).numberInSystem().percentile(0.9999999)).isEqualTo(6);
  }

  @Test
  void aProbabilityDoesNotDependOnTheUnitOfTime() {
    of(1 - 0.999 * Math.exp(-0.01))
        .assertMatches(
            MMc.of(9.99e-308, 1e307, 1).waitingTime().probabilityAtMost(1e308), "PROB_TW");
  }

  @Test
  void withNoArrivalsNobodyWaits() {
    Queue blank = MMc.of(0, 0, 0);
    for (Quantity quantity :
        List.of(
            blank.waitingTime(),
            blank.residenceTime(),
            blank.numberWaiting(),
            blank.numberInSystem())) {
      assertThat(quantity.mean()).isZero();
      assertThat(quantity.standardDeviation()).isZero();
      assertThat(quantity.probabilityAtMost(0)).isOne();
      assertThat(quantity.percentile(1)).isZero();
    }
    of(5 * Math.log(2)).assertMatches(MMc.of(0, 5, 2).residenceTime().percentile(0.5), "median");
  }

  @Test
  void saturationHiddenByRoundingIsStillSaturation() {
    assertThatThrownBy(() -> MMc.of(1.0 / 49, 49, 1)).hasMessageContaining("no steady state");
    assertThatThrownBy(() -> MMc.of(1.0 / 3, 9, 3)).hasMessageContaining("no steady state");
  }
}
