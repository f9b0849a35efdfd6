package org.queuesheet.models.internal.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.of;
import static org.queuesheet.models.internal.markov.Question.queue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.NotOfferedException;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Queue;

class SteadyEdgesTest {
  @Test
  void theDelayIsKnownWhereTheShareDelayedUnderflows() {
    assertThat(queue("station 1 1 1000 1002 inf").delayProbability()).isZero();
    of(1 / 999.0).assertMatches(queue("station 1 1 1000 inf inf").meanDelay(), "unlimited");
    // Those delayed find 0 or 1 waiting, in the ratio 1 to 0.001.
    double delay = 1.002 / 1.001 / 1000;
    of(delay).assertMatches(queue("station 1 1 1000 1002 inf").meanDelay(), "capacity");
    of(delay).assertMatches(queue("station 0.001 1 1000 1002 2001").meanDelay(), "population");
    of(3).assertMatches(queue("bulk 1e-9 3 500").meanDelay(), "bulk");
    of(3).assertMatches(queue("discouraged 1e-300 3").meanDelay(), "discouraged");
    of(1e-200).assertMatches(queue("rates 1,1e-200 1e200,1e200").meanDelay(), "rates");
  }

  @Test
  void onlyABoundedCountHasAPercentileAtOne() {
    Queue few = queue("station 1e-9 1 3 5000 5000");
    assertThat(few.numberInSystem().percentile(1)).isEqualTo(5000);
    assertThat(few.numberFound().percentile(1)).isEqualTo(4999);
    assertThat(few.numberWaiting().percentile(1)).isEqualTo(4997);
    assertThat(queue("station 9 1 3 3 inf").waitingTime().percentile(1)).isZero();
    assertThatThrownBy(() -> few.waitingTime().percentile(1)).hasMessageStartingWith("p must");
    assertThatThrownBy(() -> queue("discouraged 1 1").numberWaiting().percentile(1))
        .hasMessageStartingWith("p must");
  }

  @Test
  void infiniteServersHoldAPoissonCount() {
    Queue open = queue("station 1.5 2 inf inf inf");
    of(4.5 * Math.exp(-3)).assertMatches(open.numberFound().probabilityOf(2), "PN");
    of(4 * Math.exp(-3)).assertMatches(open.numberInSystem().probabilityAtMost(1), "PROB_L");
    of(48).assertMatches(open.residenceTime().moment(3), "moment");
    assertThatThrownBy(open::busyPeriod).isInstanceOf(NotOfferedException.class);
  }

  @Test
  void zerosCutStatesOff() {
    of(1 / 3.0).assertMatches(queue("rates 1,0,5 2,1,1").numberInSystem().mean(), "cut above");
    of(1 / 3.0).assertMatches(queue("rates 1,0,0 2,0,0").numberInSystem().mean(), "padded");
    Queue neverEmpty = queue("rates 1,1 0,3");
    of(1.25).assertMatches(neverEmpty.numberInSystem().mean(), "cut below");
    of(1.25 / 0.75).assertMatches(neverEmpty.residenceTime().moment(1), "Little");
    assertThatThrownBy(neverEmpty::busyPeriod).hasMessageContaining("never empties");
    assertThat(queue("rates 1,1 1,0").numberInSystem().probabilityOf(2)).isOne();
    assertThatThrownBy(queue("rates 1,1 1,0")::waitingTime).hasMessageStartingWith("death_rates");
    assertThatThrownBy(() -> queue("rates 1,0,1 1,0,1")).hasMessageContaining("no single steady");
  }

  @Test
  void weightsMayLeaveTheRangeOfANumberAndComeBack() {
    Queue valley = queue("rates 1e-300,1e-300,1e300,1e300 1e300,1e300,1e-300,1e-300");
    of(0.5).assertMatches(valley.numberInSystem().probabilityOf(4), "PN");
    of(2).assertMatches(valley.numberInSystem().standardDeviation(), "STDEV_L");
    of(1e300).assertMatches(valley.busyPeriod().mean(), "BUSY");
  }

  @Test
  void theBusyShareIsTheTimeNotEmpty() {
    double[] rates = {1, 1};
    of(2 / 3.0).assertMatches(BirthDeathStation.of(rates, rates).busyShare(), "rates");
    of(1 - Math.exp(-6)).assertMatches(DiscouragedStation.of(2, 3).busyShare(), "discouraged");
    // 1/2 + 1/4 is the load.
    of(0.5).assertMatches(BulkServiceStation.of(0.75, 1, 2).busyShare(), "bulk");
  }

  @Test
  void withNoArrivalsNobodyWaits() {
    for (String model : List.of("rates 0,0 0.5,1", "discouraged 0 2", "bulk 0 2 0")) {
      Queue empty = queue(model);
      assertThat(empty.numberInSystem().mean()).isZero();
      assertThat(empty.waitingTime().percentile(0.9)).isZero();
      assertThat(empty.delayProbability() + empty.meanDelay() + empty.throughput()).isZero();
      assertThat(empty.residenceTime().mean()).isEqualTo(2);
      assertThat(empty.busyPeriod().mean()).isEqualTo(2);
      assertThatThrownBy(empty::meanIdlePeriod).isInstanceOf(OutOfRangeException.class);
    }
    assertThat(queue("rates 0 0").residenceTime().mean()).isZero();
  }

  @Test
  void limitsAreNamed() {
    assertThatThrownBy(() -> queue("bulk 2 2 4")).hasMessageContaining("under batch_limit, 4");
    assertThatThrownBy(() -> queue("bulk 2 2 0")).hasMessageStartingWith("batch_limit");
    assertThatThrownBy(() -> queue("station 2 1 1 5000 inf").busyPeriod().mean())
        .hasMessageContaining("too long for a number");
    assertThatThrownBy(() -> queue("station 2 1 1 9000000000 inf").waitingTime().percentile(0.5))
        .hasMessageContaining("100 million");
    assertThatThrownBy(() -> queue("station 0.1 9 1 inf inf").waitingTime().moment(100))
        .hasMessageContaining("moment is too large");
  }
}
