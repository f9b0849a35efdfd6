package org.queuesheet.batch.cli;

import java.io.InputStream;
import java.io.PrintStream;

/** The three streams of a run. Results go to {@code out}, and all else to {@code err}. */
public record Console(InputStream in, PrintStream out, PrintStream err) {
  /** Prints a warning or a problem, on one line and with no control characters from the data. */
  void tell(String sentence) {
    err.println("queuesheet: " + sentence.replaceAll("\\p{Cc}", " "));
  }
}
