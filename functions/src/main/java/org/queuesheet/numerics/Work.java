package org.queuesheet.numerics;

/**
 * Measures the work of a search whose trials may cost anything. The costly loops count their steps
 * in nominal nanoseconds. No clock is read, so a limit falls at the same trial on every machine.
 */
public final class Work {
  private static final ThreadLocal<long[]> COUNTED = ThreadLocal.withInitial(() -> new long[1]);

  private final long start = COUNTED.get()[0];

  private Work() {}

  /** For use on the calling thread alone. */
  public static Work fromNow() {
    return new Work();
  }

  public static void count(double nanoseconds) {
    COUNTED.get()[0] += (long) nanoseconds;
  }

  public long soFar() {
    return COUNTED.get()[0] - start;
  }
}
