package org.queuesheet.batch.fill;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.bind.Choices;
import org.queuesheet.batch.data.Reading;

/**
 * What to fill; the components mirror the flags of {@code queuesheet fill}.
 *
 * @param template a file or a bundled name
 * @param data each data file, in order, with the flags for reading it
 * @param summary a file, or {@code -} for the output stream
 */
public record Request(
    String template,
    Map<Path, Reading> data,
    Choices choices,
    Path out,
    @Nullable String namePattern,
    @Nullable String summary,
    boolean writesWorkbooks,
    Formulas formulas,
    Format format,
    boolean force,
    int jobs) {

  /** The name of the summary that goes to the output stream. */
  public static final String TO_OUTPUT = "-";

  Optional<Path> summaryFile() {
    return Optional.ofNullable(summary).filter(name -> !name.equals(TO_OUTPUT)).map(Path::of);
  }
}
