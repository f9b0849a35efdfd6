package org.queuesheet.filler;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.data.Reading;
import org.queuesheet.batch.notation.DateOrder;
import org.queuesheet.batch.notation.DecimalMark;

/**
 * A data file, with settings for what it leaves open. Each setting is named for a flag of {@code
 * queuesheet fill}, and returns this same builder.
 */
public final class DataFile {
  /** How a program's own values are read: nothing about them is guessed. */
  static final Reading PLAIN =
      of(Path.of("")).decimal(Decimal.POINT).percents(Percents.FRACTIONS).reading();

  private final Path path;
  private @Nullable Charset encoding;
  private @Nullable Character separator;
  private @Nullable String sheet;
  private @Nullable Integer headerRow;
  private @Nullable DecimalMark decimal;
  private @Nullable DateOrder dates;
  private Reading.@Nullable Percents percents;
  private Reading.@Nullable Durations durations;
  private @Nullable String table;

  /** The decimal mark; the other one groups thousands. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** The order of day, month and year. */
  public enum Dates {
    DMY,
    MDY,
    YMD
  }

  /** Whether a percentage with no sign is written 80 or 0.8. */
  public enum Percents {
    WHOLE,
    FRACTIONS
  }

  /** What a duration such as 3:05 is, where its heading does not say. */
  public enum Durations {
    MM_SS,
    HH_MM
  }

  private DataFile(Path path) {
    this.path = path;
  }

  public static DataFile of(Path file) {
    return new DataFile(file);
  }

  public DataFile encoding(Charset encoding) {
    this.encoding = encoding;
    return this;
  }

  /** What parts the fields. */
  public DataFile separator(char separator) {
    if ("\"\r\n".indexOf(separator) >= 0) {
      throw new FillException("The separator cannot be a quote or a line break.");
    }
    this.separator = separator;
    return this;
  }

  /** The sheet that has the data. */
  public DataFile sheet(String name) {
    sheet = name;
    return this;
  }

  /** The line that names the columns, counted from 1. */
  public DataFile headerRow(int line) {
    headerRow = line;
    return this;
  }

  public DataFile decimal(Decimal mark) {
    decimal = DecimalMark.valueOf(mark.name());
    return this;
  }

  public DataFile dates(Dates order) {
    dates = DateOrder.valueOf(order.name());
    return this;
  }

  public DataFile percents(Percents scale) {
    percents = Reading.Percents.valueOf(scale.name());
    return this;
  }

  public DataFile durations(Durations form) {
    durations =
        switch (form) {
          case MM_SS -> Reading.Durations.MINUTES;
          case HH_MM -> Reading.Durations.HOURS;
        };
    return this;
  }

  /** The template's table that takes the rows. */
  public DataFile table(String name) {
    table = name;
    return this;
  }

  Path path() {
    return path;
  }

  Reading reading() {
    return new Reading(
        encoding, separator, sheet, headerRow, decimal, dates, percents, durations, table);
  }
}
