package org.queuesheet.models.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.internal.law.Law;

class TransientWorkTest {
  private static final List<String> LAWS =
      List.of("constant:1", "gamma:1:2", "lognormal:1:1", "uniform:0:2", "hyper:0.8,0.2:0.5,3");

  @Test
  void withoutArrivalsOrTimeTheWorkIsKnown() {
    Law service = Law.exponential(1);
    assertThat(TransientWork.of(0, service, 2, 5).mean()).isEqualTo(3);
    assertThat(TransientWork.of(0, service, 7, 5).probabilityAtMost(0)).isEqualTo(1);
    assertThat(TransientWork.of(3, service, 0, 5).probabilityAtMost(5)).isEqualTo(1);
    assertThat(TransientWork.of(3, service, 0, 5).probabilityAtMost(4.999)).isZero();
  }

  @Test
  void theAtomOfNoArrivalLiesAtTheDifferenceAsTyped() {
    for (String law : LAWS) {
      Quantity work = TransientWork.of(2, Models.law(law), 0.1, 0.8);
      Models.assertClose(work.probabilityAtMost(0.7), Math.exp(-0.2), 1e-12);
      assertThat(work.probabilityAtMost(0.699999)).isZero();
    }
  }

  @Test
  void longTimesReachTheSteadyWait() {
    for (String law : LAWS) {
      Quantity wait = Models.single(0.5, Models.law(law)).waitingTime();
      for (double time : new double[] {3e4, 1e9, 1e300}) {
        Quantity work = TransientWork.of(0.5, Models.law(law), time, 7);
        Models.assertClose(work.mean(), wait.mean(), 1e-6);
        Models.assertClose(work.probabilityAtMost(1), wait.probabilityAtMost(1), 1e-6);
      }
    }
  }

  /** Under overload the mean idle time in all is one over the root of s = rate (1 - B(s)). */
  @Test
  void overloadGrowsInAStraightLine() {
    Models.assertClose(TransientWork.of(3, Law.exponential(1), 1000, 0).mean(), 2000.5, 1e-9);
  }
}
