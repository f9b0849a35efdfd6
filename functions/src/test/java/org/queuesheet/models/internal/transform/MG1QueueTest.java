package org.queuesheet.models.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.Quantity;
import org.queuesheet.models.Queue;
import org.queuesheet.models.station.MG1;
import org.queuesheet.models.station.MMc;

class MG1QueueTest {
  @Test
  void exponentialServiceMatchesItsClosedFormsAtAnyScale() {
    for (double mean : new double[] {1e-290, 0.37, 1e280}) {
      for (double load : new double[] {1e-12, 0.001, 0.6, 0.999, 1 - 1e-12}) {
        Queue general = MG1.of(load / mean, mean, mean);
        Queue markov = MMc.of(load / mean, mean, 1);
        for (double p : new double[] {1e-9, 0.3, 0.9999, 1 - 1e-14}) {
          double time = markov.residenceTime().percentile(p);
          Models.assertClose(general.residenceTime().percentile(p), time, 1e-8);
          Models.assertClose(general.residenceTime().probabilityAtMost(time), p, 1e-8);
          Models.assertClose(
              general.waitingTime().percentile(p), markov.waitingTime().percentile(p), 1e-8);
        }
      }
    }
  }

  @Test
  void aPercentileInsideAJumpIsThatValueExactly() {
    Quantity residence =
        Models.single(0.1, Models.law("discrete:0.7,0.2,0.1:1.1,3.3,10")).residenceTime();
    for (double value : new double[] {1.1, 3.3, 10}) {
      double top = residence.probabilityAtMost(value);
      assertThat(residence.percentile(top)).isEqualTo(value);
      assertThat(residence.percentile(top - 0.01)).isEqualTo(value);
      assertThat(residence.percentile(top + 1e-5)).isGreaterThan(value);
    }
    assertThat(residence.probabilityAtMost(1.0999999)).isZero();
  }

  @Test
  void aTotalThatRoundsDifferentlyStillCounts() {
    Quantity busy = MG1.of(5, 0.1, 0).busyPeriod();
    Models.assertClose(busy.probabilityAtMost(0.3), busy.probabilityAtMost(0.35), 1e-12);
  }

  @Test
  void aTinyDeviationIsNearlyConstantService() {
    double constant = MG1.of(0.8, 1, 0).waitingTime().probabilityAtMost(1);
    for (double deviation : new double[] {1e-7, 1e-12, 1e-16, 1e-200}) {
      Models.assertClose(
          MG1.of(0.8, 1, deviation).waitingTime().probabilityAtMost(1), constant, 1e-6);
    }
  }

  @Test
  void aTinyDeviationSplitsTheJumpOfConstantService() {
    for (double deviation : new double[] {1e-7, 1e-12, 3e-17}) {
      Models.assertClose(MG1.of(0.8, 1, deviation).residenceTime().probabilityAtMost(1), 0.1, 1e-6);
    }
  }

  @Test
  void withoutArrivalsResidenceIsService() {
    Queue empty = MG1.of(0, 2, 2);
    assertThat(empty.waitingTime().percentile(1)).isZero();
    assertThat(empty.numberInSystem().standardDeviation()).isZero();
    assertThat(empty.meanDelay()).isZero();
    assertThat(empty.residenceTime().mean()).isEqualTo(2);
    Models.assertClose(empty.residenceTime().percentile(0.5), 2 * Math.log(2), 1e-9);
    Models.assertClose(empty.residenceTime().moment(3), 48, 1e-12);
    assertThat(MG1.of(0, 2, 0).residenceTime().percentile(1)).isEqualTo(2);
    assertThat(MG1.of(0, 0, 3).residenceTime().percentile(0.5)).isZero();
  }

  @Test
  void meansOutlastADeviationWhoseRatioOverflows() {
    Queue queue = MG1.of(1, 1e-200, 1);
    Models.assertClose(queue.waitingTime().mean(), 0.5, 1e-15);
    Models.assertClose(queue.numberInSystem().mean(), 0.5, 1e-15);
    assertThatThrownBy(() -> queue.waitingTime().percentile(0.5))
        .isInstanceOf(OutOfRangeException.class);
  }

  @Test
  void whatCannotBeReachedIsRefused() {
    Queue heavy = Models.single(0.5, Models.law("lognormal:1:3"));
    assertThatThrownBy(() -> heavy.waitingTime().percentile(1 - 1e-16))
        .hasMessageContaining("six digits");
    assertThatThrownBy(() -> heavy.waitingTime().moment(100)).hasMessageContaining("too large");
    assertThatThrownBy(() -> heavy.servedInBusyPeriod().probabilityOf(20_001))
        .hasMessageContaining("20,000");
    assertThatThrownBy(() -> MG1.of(1, 1, 1)).hasMessageContaining("no steady state");
  }
}
