package org.queuesheet.batch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressLineTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private Duration now = Duration.ofDays(1);

  private Console console(Console.Terminal terminal) {
    return new Console(
        InputStream.nullInputStream(),
        new PrintStream(OutputStream.nullOutputStream()),
        new PrintStream(err, true, UTF_8),
        terminal);
  }

  /** The lines as a terminal shows them, where a carriage return starts to overwrite. */
  private List<String> screen() {
    List<String> lines = new ArrayList<>();
    for (String line : err.toString(UTF_8).split("\n", -1)) {
      StringBuilder shown = new StringBuilder();
      Stream.of(line.split("\r", -1)).forEach(part -> shown.replace(0, part.length(), part));
      lines.add(shown.toString().stripTrailing());
    }
    return lines;
  }

  @Test
  void itEstimatesTheRestAndGivesWayToMessages() {
    try (ProgressLine line =
        new ProgressLine(console(Console.Terminal.BOTH), true, () -> now.toNanos())) {
      line.advance(0, 4000);
      line.advance(1, 4000);
      assertThat(screen()).containsExactly("0 of 4,000 (0%)");
      now = now.plusMinutes(1);
      line.advance(1000, 4000);
      assertThat(screen()).containsExactly("1,000 of 4,000 (25%), about 3 min left");
      line.tell("No.");
      now = now.plusMinutes(1);
      line.advance(3000, 4000);
      assertThat(screen())
          .containsExactly("queuesheet: No.", "3,000 of 4,000 (75%), about 40 s left");
    }
    assertThat(screen()).containsExactly("queuesheet: No.", "");
  }

  @ParameterizedTest
  @CsvSource({
    "MESSAGES,--jobs=1,true",
    "MESSAGES,--quiet,false",
    "NONE,--jobs=1,false",
    "BOTH,--jobs=1,false"
  })
  void itShowsOnlyOnATerminalThatTheSummaryLeavesFree(
      Console.Terminal terminal, String flag, boolean shows) {
    assertThat(Main.run(console(terminal), "fill", "contact-centre", "--no-workbooks", flag))
        .isZero();
    assertThat(err.toString(UTF_8).contains("0 of 1")).isEqualTo(shows);
  }
}
