package org.queuesheet.batch.bind;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.sheet.Arguments;

/** Turns the texts for one input into cell values. What is in doubt is judged from all of them. */
final class FieldReader {
  private static final int LONGEST_TEXT = 32_767;
  private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  private final Kind kind;
  private final boolean counts1904;
  private final boolean mayGroupThousands;
  private final boolean inWholePercents;

  /** Doubts go to {@code notices}, worded for the caller to put the place in front. */
  FieldReader(
      Kind kind,
      List<String> texts,
      boolean counts1904,
      boolean mayGroupThousands,
      Consumer<String> notices) {
    this.kind = kind;
    this.counts1904 = counts1904;
    this.mayGroupThousands = mayGroupThousands && kind != Kind.TEXT;
    this.inWholePercents = kind == Kind.PERCENT && areWholePercents(texts, notices);
    if (kind == Kind.ANY) {
      noteMixture(texts, notices);
    }
  }

  /** Throws, without naming the place, for text that the input cannot take. */
  ValueEval read(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new BadInputException("the text is past a cell's limit of 32,767 characters.");
    }
    if (mayGroupThousands && POINT_OR_THOUSANDS.matcher(text).matches()) {
      throw new BadInputException(
          "the point in %s may mark decimals or thousands. Write it without the point, or with a 0 at its end if it marks decimals."
              .formatted(text));
    }
    return tryToRead(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is not %s.".formatted(Arguments.quote(text), kind.expected())));
  }

  Optional<ValueEval> tryToRead(String text) {
    return kind.read(inWholePercents && !text.endsWith("%") ? text + '%' : text, counts1904);
  }

  /** Typed into a cell with a percent format, 80 is 80%. */
  private static boolean areWholePercents(List<String> texts, Consumer<String> notices) {
    double[] bare =
        texts.stream()
            .filter(text -> !text.endsWith("%"))
            .flatMapToDouble(text -> Decimal.parse(text).stream())
            .map(Math::abs)
            .filter(size -> size > 0)
            .toArray();
    long overOne = Arrays.stream(bare).filter(size -> size > 1).count();
    if (overOne > 0) {
      notices.accept(
          overOne == bare.length
              ? "values over 1 for a percentage are read as whole percents, so 80 is 80%."
              : "some values for a percentage are over 1 and some are not, so all are read as"
                  + " fractions: 80 is 8000%. Add % signs if that is wrong.");
    }
    return overOne > 0 && overOne == bare.length;
  }

  private void noteMixture(List<String> texts, Consumer<String> notices) {
    if (texts.stream().anyMatch(text -> tryToRead(text).orElseThrow() instanceof NumberEval)) {
      texts.stream()
          .filter(text -> !text.isEmpty() && tryToRead(text).orElseThrow() instanceof StringEval)
          .findFirst()
          .ifPresent(
              text ->
                  notices.accept(
                      "among numbers, %s is kept as text, which sums leave out. A sample value in the template would say which the input takes."
                          .formatted(Arguments.quote(text))));
    }
  }
}
