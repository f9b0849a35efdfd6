package org.queuesheet.batch.cli;

import java.util.Calendar;
import org.queuesheet.batch.evaluate.LoneFormula;

/**
 * Loads the formula parser and the functions on a second thread, while the first reads the
 * arguments and the template. In a short run, loading classes is most of the time.
 */
final class HeadStart {
  private HeadStart() {}

  static void begin(boolean readsFiles) {
    Thread thread = new Thread(() -> load(readsFiles), "head start");
    thread.setDaemon(true);
    // Whatever fails here fails again, and is reported, where it is needed.
    thread.setUncaughtExceptionHandler((any, failure) -> {});
    thread.start();
  }

  private static void load(boolean readsFiles) {
    if (readsFiles) {
      // The dates in a zip file's directory need the time zones and the locale's data.
      Calendar.getInstance().clear();
    }
    LoneFormula.loadParser();
    LoneFormula.evaluate("SUM(ROUND(1,0),EXP(0))");
  }
}
