package org.queuesheet.batch.office;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.queuesheet.batch.BadInputException;

/** Waits for a LibreOffice process, and ends it if it stalls or if this program is ended. */
final class Watch {
  private static final String SETTING = "QUEUESHEET_OFFICE_SECONDS";
  private static final int USUAL_SECONDS = 180;
  private static final int MILLISECONDS_A_LOOK = 500;

  private Watch() {}

  /** The time limit starts afresh whenever {@code progress} changes. */
  static int exitStatus(ProcessBuilder command, IntSupplier progress)
      throws IOException, InterruptedException {
    int seconds = limit();
    Process process = command.start();
    Thread ending = new Thread(() -> end(process));
    Runtime.getRuntime().addShutdownHook(ending);
    try {
      process.getOutputStream().close();
      int seen = 0;
      long since = System.nanoTime();
      while (!process.waitFor(MILLISECONDS_A_LOOK, TimeUnit.MILLISECONDS)) {
        int now = progress.getAsInt();
        since = now == seen ? since : System.nanoTime();
        seen = now;
        if (System.nanoTime() - since > TimeUnit.SECONDS.toNanos(seconds)) {
          throw new BadInputException(
              "LibreOffice made no progress for %d seconds, and was ended. %s sets that limit."
                  .formatted(seconds, SETTING));
        }
      }
      return process.exitValue();
    } finally {
      end(process);
      Scratch.removeHook(ending);
    }
  }

  private static int limit() {
    String setting = System.getenv().getOrDefault(SETTING, Integer.toString(USUAL_SECONDS));
    if (!setting.matches("[1-9]\\d{0,6}")) {
      throw new BadInputException(
          SETTING + " must be a whole number of seconds over 0, but is " + setting + ".");
    }
    return Integer.parseInt(setting);
  }

  private static void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> family = process.descendants().toList();
      process.destroyForcibly();
      family.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }
}
