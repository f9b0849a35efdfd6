package org.queuesheet.batch.cli;

/** How a command ended. */
final class ExitStatus {
  static final int OK = 0;

  /** Some scenario or formula failed; the others were done. */
  static final int SOME_FAILED = 1;

  static final int NOTHING_DONE = 2;

  private ExitStatus() {}
}
