package org.queuesheet.batch.cli;

import java.io.InputStream;
import java.io.PrintStream;

/** The three streams of a run. Results go to {@code out}, and all else to {@code err}. */
public record Console(InputStream in, PrintStream out, PrintStream err, Terminal terminal) {
  /** What a person is watching. */
  public enum Terminal {
    /** Not {@code err}. */
    NONE,
    /** Only {@code err}. */
    MESSAGES,
    BOTH
  }

  /** Streams that nobody is watching. */
  public Console(InputStream in, PrintStream out, PrintStream err) {
    this(in, out, err, Terminal.NONE);
  }

  /** Prints a warning or a problem. */
  void tell(String sentence) {
    err.println("queuesheet: " + printable(sentence));
  }

  /** On one line, and with no control characters from a user's file. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
