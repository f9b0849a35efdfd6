package org.queuesheet.batch.fill;

/** Hears how a fill is going, on the thread that started it. */
public interface Listener {
  /** A notice, a warning or a scenario's problem. */
  void tell(String sentence);

  /** Comes before the first scenario, and after each. */
  void advance(int done, int total);
}
