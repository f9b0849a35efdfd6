package org.queuesheet.batch.data;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.notation.DateOrder;
import org.queuesheet.batch.notation.DecimalMark;

/**
 * What the user's flags say about one data file. Null leaves the matter to the file.
 *
 * @param headerRow counted from 1, empty lines too
 * @param table the template's table that the rows fill
 */
public record Reading(
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable String sheet,
    @Nullable Integer headerRow,
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dates,
    @Nullable Percents percents,
    @Nullable Durations durations,
    @Nullable String table) {

  /** What a number with no percent sign means for an input with a percent format. */
  public enum Percents {
    WHOLE,
    FRACTIONS
  }

  /** What a duration with one colon, such as 3:05, starts with. */
  public enum Durations {
    HOURS,
    MINUTES
  }
}
