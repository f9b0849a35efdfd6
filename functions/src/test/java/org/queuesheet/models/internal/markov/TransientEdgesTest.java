package org.queuesheet.models.internal.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuesheet.models.Exact.of;
import static org.queuesheet.models.internal.markov.Question.overTime;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Exact;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;

class TransientEdgesTest {
  @Test
  void startsWhereItIsTold() {
    MarkovTransient start = overTime("transient 5 1 3 inf inf 0 7");
    assertThat(start.numberInSystem().probabilityOf(7)).isOne();
    assertThat(start.numberWaiting().mean()).isEqualTo(4);
    assertThatThrownBy(() -> overTime("transient 5 1 3 6 inf 1 7"))
        .hasMessageStartingWith("initial");
  }

  @Test
  void endsInTheSteadyState() {
    for (String time : List.of("1e12", "1e30", "1e308")) {
      of(999).assertMatches(present("0.999 1 1 inf inf " + time + " 5000").mean(), time);
      of(500).assertMatches(present("1 1 1 1000 inf " + time + " 0").mean(), time);
      of(0x1p-501)
          .assertMatches(present("1 0.5 1 inf inf " + time + " 900").probabilityOf(500), time);
      assertThat(present("0 1 60 inf inf " + time + " 1000000").mean()).isZero();
    }
  }

  @Test
  void anOverloadedQueueGrowsByItsExcess() {
    // The server idles for 1 / (load - 1) in all.
    of(1e12 + 1).assertMatches(present("2 1 1 inf inf 1e12 0").mean(), "L");
    assertThatThrownBy(() -> present("2 1 1 inf inf 1e300 0")).hasMessageContaining("1e15");
  }

  @Test
  void aPeakTooNarrowToResolveIsRefusedAndNotMissed() {
    Quantity far = present("2 1 1 inf inf 1e14 0");
    assertThatThrownBy(() -> far.probabilityOf((long) 1e14))
        .isInstanceOf(OutOfRangeException.class);
  }

  @Test
  void withNoArrivalsOneServerWorksThroughAPoissonNumber() {
    Exact term = of(300).decay();
    for (int served = 1; served <= 310; served++) {
      term = term.times(of(300)).over(of(served));
    }
    term.assertMatches(present("0 1 1 inf inf 300 1000").probabilityOf(690), "PN");
  }

  private static Quantity present(String model) {
    return overTime("transient " + model).numberInSystem();
  }
}
