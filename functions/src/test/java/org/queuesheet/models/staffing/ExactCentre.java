package org.queuesheet.models.staffing;

import static org.queuesheet.models.Exact.ONE;
import static org.queuesheet.models.Exact.ZERO;
import static org.queuesheet.models.Exact.of;

import java.util.function.IntFunction;
import org.queuesheet.models.Exact;

/** A centre's birth-death chain, state by state in 50 digits. Shares are of all calls. */
record ExactCentre(Exact inTime, Exact abandoned, Exact blocked, Exact meanWait) {
  /**
   * Sums the states. A caller's wait is the sum of its stages, whose distribution is taken from the
   * binomial series.
   *
   * @param ending the rate at which service ends with so many present, up to {@code slots}
   */
  static ExactCentre solve(
      Exact arrivals,
      IntFunction<Exact> ending,
      int slots,
      Exact impatience,
      long lines,
      double answerTime) {
    Exact weight = ONE;
    Exact answered = ZERO;
    for (int present = 1; present <= slots; present++) {
      answered = answered.plus(weight);
      weight = weight.times(arrivals).over(ending.apply(present));
    }
    Exact full = ending.apply(slots);
    Exact time = of(answerTime);
    Exact exposure =
        impatience.isOver(ZERO) ? ONE.minus(impatience.times(time).decay()).over(impatience) : time;
    Exact stagesEnded = full.plus(impatience).times(time).decay();
    Exact stillWaiting = ZERO;
    Exact inTime = answered;
    Exact abandoned = ZERO;
    Exact waited = ZERO;
    Exact wait = ZERO;
    for (long place = 1; place <= lines - slots; place++) {
      Exact rate = full.plus(impatience.times(of((double) place)));
      Exact served = weight.times(full).over(rate);
      stillWaiting = stillWaiting.plus(stagesEnded);
      stagesEnded = stagesEnded.times(rate).times(exposure).over(of((double) place));
      wait = wait.plus(ONE.over(rate));
      answered = answered.plus(served);
      inTime = inTime.plus(served.times(ONE.minus(stillWaiting)));
      abandoned = abandoned.plus(weight.minus(served));
      waited = waited.plus(served.times(wait));
      weight = weight.times(arrivals).over(rate);
      if (lines == Long.MAX_VALUE && waited.over(wait).times(of(1e-30)).isOver(weight)) {
        weight = ZERO;
        break;
      }
    }
    Exact all = answered.plus(abandoned).plus(weight);
    return new ExactCentre(
        inTime.over(all), abandoned.over(all), weight.over(all), waited.over(answered));
  }

  /** A patience or lines of 0 is none. The interval is 1800. */
  static ExactCentre calls(
      int agents, Exact calls, double aht, double answerTime, double patience, long lines) {
    return solve(
        calls.over(of(1800)),
        busy -> of(busy).over(of(aht)),
        agents,
        patience == 0 ? ZERO : ONE.over(of(patience)),
        lines == 0 ? Long.MAX_VALUE : lines,
        answerTime);
  }

  Exact answered() {
    return ONE.minus(abandoned).minus(blocked);
  }
}
