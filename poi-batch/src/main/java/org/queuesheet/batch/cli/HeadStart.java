package org.queuesheet.batch.cli;

import org.queuesheet.batch.evaluate.LoneFormula;

/**
 * Loads the formula parser and the functions on a second thread, while the first reads the
 * arguments and the template. In a short run, loading classes is most of the time.
 */
final class HeadStart {
  private HeadStart() {}

  static void begin() {
    Thread thread = new Thread(HeadStart::load, "head start");
    thread.setDaemon(true);
    // Whatever fails here fails again, and is reported, where it is needed.
    thread.setUncaughtExceptionHandler((any, failure) -> {});
    thread.start();
  }

  private static void load() {
    LoneFormula.loadParser();
    LoneFormula.evaluate("SUM(ROUND(1,0),EXP(0))");
  }
}
