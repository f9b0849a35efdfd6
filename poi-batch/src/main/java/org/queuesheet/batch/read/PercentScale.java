package org.queuesheet.batch.read;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.Reading;
import org.queuesheet.batch.notation.Heading;
import org.queuesheet.numerics.Decimal;

/** Decides whether the bare numbers for a percent-formatted input are whole percents. */
final class PercentScale {
  private static final String REMEDY =
      "Say which with --percents whole or --percents fractions, or add % signs.";

  private @Nullable Witness overOne;
  private @Nullable Witness underOne;
  private @Nullable Witness one;
  private boolean hasDecimals;

  private PercentScale() {}

  /** Typed into a cell with a percent format, 80 is 80%. Throws where the column is unclear. */
  static boolean isWhole(Dialect dialect, int column, Consumer<String> notices) {
    DataFile data = dialect.data();

    PercentScale scale = new PercentScale();
    data.stream()
        .filter(row -> !row.hasTooManyFields())
        .forEach(
            row ->
                dialect
                    .number(row.field(column))
                    .filter(plain -> !plain.endsWith("%"))
                    .ifPresent(plain -> scale.add(plain, new Witness(data, row, column))));
    Reading.Percents flagged = data.reading().percents();
    return flagged == null
        ? scale.decide(Heading.of(data.columns().get(column)).isPercent(), notices)
        : scale.obey(flagged == Reading.Percents.WHOLE, notices);
  }

  /** The flag holds for every column, though it may have been given for the sake of one. */
  private boolean obey(boolean isWhole, Consumer<String> notices) {
    Witness small = underOne == null ? one : underOne;
    if (isWhole && overOne == null && small != null) {
      notices.accept(
          "by --percents whole, %s is 1%% or less. If that is wrong, add %% signs."
              .formatted(small));
    } else if (!isWhole && overOne != null && small == null) {
      notices.accept(
          "by --percents fractions, %s is over 100%%. If that is wrong, add %% signs."
              .formatted(overOne));
    }
    return isWhole;
  }

  private void add(String plain, Witness value) {
    double size = Math.abs(Decimal.parse(plain).orElse(0));
    hasDecimals |= size != Math.rint(size);
    if (size > 1 && overOne == null) {
      overOne = value;
    } else if (size == 1 && one == null) {
      one = value;
    } else if (size > 0 && size < 1 && underOne == null) {
      underOne = value;
    }
  }

  private boolean decide(boolean headingSaysPercent, Consumer<String> notices) {
    if (overOne == null) {
      Witness small = underOne == null ? one : underOne;
      if (headingSaysPercent && small != null) {
        throw new BadInputException(
            "its heading says percent, but no value is over 1, so %s may be a fraction. %s"
                .formatted(small, REMEDY));
      }
      return false;
    }
    // Among whole numbers, 1 is one more whole percent.
    Witness small = underOne == null && hasDecimals ? one : underOne;
    if (small != null && !headingSaysPercent) {
      throw new BadInputException(
          "%s looks like whole percents, but %s like a fraction. %s"
              .formatted(overOne, small, REMEDY));
    }
    notices.accept(
        "values over 1 for a percentage are read as whole percents, so 80 is 80%."
            + " --percents fractions overrides that.");
    return true;
  }
}
