package org.queuesheet.benchmarks;

import java.util.Arrays;
import java.util.concurrent.Callable;
import org.queuesheet.benchmarks.Result.Target;

/** The median seconds of two sides that take turns, so that a busy spell slows both. */
record Race(double ours, double theirs) {
  /** Each side does its work once and gives the seconds that it took. */
  static Race of(int rounds, Callable<Double> ours, Callable<Double> theirs) throws Exception {
    double[] ourTimes = new double[rounds];
    double[] theirTimes = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      ourTimes[round] = ours.call();
      theirTimes[round] = theirs.call();
    }
    Arrays.sort(ourTimes);
    Arrays.sort(theirTimes);
    return new Race(ourTimes[rounds / 2], theirTimes[rounds / 2]);
  }

  Result result(String work, String peer, Target target) {
    return new Result(work, ours, peer, theirs, target);
  }
}
