package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuesheet.filler.FillResult;
import org.queuesheet.filler.Filler;
import org.queuesheet.filler.Scenario;

/**
 * Files that version 0.1.0 wrote, which every later one must open and calculate. Never write them
 * anew. The data is invented: 10 and 20 erlangs. The figures are Erlang C's, from mpmath.
 */
class SavedFilesTest {
  static final Path SAVED = Path.of("src", "test", "resources", "saved", "0.1.0");

  @TempDir Path out;

  @Test
  void aTemplateStillFills() {
    Scenario day =
        only(
            Filler.of(SAVED.resolve("template.xlsx"))
                .data(SAVED.resolve("calls.csv"))
                .writeTo(out));
    assertThat(day.number("peak_agents")).isEqualTo(24);
    assertThat(day.number("service_level")).isCloseTo(0.8353712644184777, within(1e-12));
  }

  @Test
  void aFilledWorkbookStillFollowsItsInputs() {
    Scenario day = only(Filler.of(SAVED.resolve("filled.xlsx")).set("target", 0.95).writeTo(out));
    assertThat(day.number("peak_agents")).isEqualTo(27);
    assertThat(day.number("agent_hours")).isEqualTo((16 + 27) / 2.0);
  }

  private static Scenario only(FillResult result) {
    assertThat(result.warnings()).isEmpty();
    assertThat(result.scenarios()).hasSize(1);
    return result.scenarios().get(0);
  }
}
