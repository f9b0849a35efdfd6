package org.queuesheet.batch.cli;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.apache.commons.lang3.StringUtils;
import org.queuesheet.batch.fill.Listener;

/** One line of a terminal that shows how far a fill is, and gives way to its messages. */
final class ProgressLine implements Listener, AutoCloseable {
  private static final Duration BETWEEN_DRAWINGS = Duration.ofMillis(200);

  private final Console console;
  private final boolean isShown;
  private final LongSupplier nanoClock;
  private long startedAt;
  private long drawnAt;
  private int drawnWidth;

  ProgressLine(Console console, boolean isShown, LongSupplier nanoClock) {
    this.console = console;
    this.isShown = isShown;
    this.nanoClock = nanoClock;
  }

  @Override
  public void tell(String sentence) {
    clear();
    console.tell(sentence);
  }

  @Override
  public void advance(int done, int total) {
    if (!isShown) {
      return;
    }
    long now = nanoClock.getAsLong();
    if (done == 0) {
      startedAt = now;
    } else if (now - drawnAt < BETWEEN_DRAWINGS.toNanos()) {
      return;
    }
    String line = "%,d of %,d (%d%%)".formatted(done, total, 100L * done / total);
    if (done > 0) {
      line += ", about " + rounded((now - startedAt) / 1e9 * (total - done) / done) + " left";
    }
    draw("\r" + StringUtils.rightPad(line, drawnWidth));
    drawnWidth = line.length();
    drawnAt = now;
  }

  @Override
  public void close() {
    clear();
  }

  private void clear() {
    if (drawnWidth > 0) {
      draw("\r" + " ".repeat(drawnWidth) + "\r");
      drawnWidth = 0;
    }
  }

  private void draw(String text) {
    console.err().print(text);
    console.err().flush();
  }

  private static String rounded(double seconds) {
    if (seconds < 90) {
      return Math.round(Math.ceil(seconds)) + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 90 ? minutes + " min" : "%d h %d min".formatted(minutes / 60, minutes % 60);
  }
}
