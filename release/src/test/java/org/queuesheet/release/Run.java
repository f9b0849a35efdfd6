package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A process that has ended. */
record Run(int status, String out, String err) {
  static Run of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("queuesheet", ".out");
    Path err = Files.createTempFile("queuesheet", ".err");
    try {
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new IllegalStateException(builder.command() + " did not end.");
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Asserts the exit status, and words on standard error. */
  Run ends(int expected, String... words) {
    assertThat(status).as("%s%s", out, err).isEqualTo(expected);
    for (String word : words) {
      assertThat(err).contains(word);
    }
    return this;
  }
}
