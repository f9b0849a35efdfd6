package org.queuesheet.batch.bind;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.read.Kind;

/** The values of one {@code --sweep}: a list, or a range with its step. */
final class Sweep {
  static final int MOST_SCENARIOS = 1_000_000;
  static final String LIMIT = "the limit of 1,000,000 scenarios in a sweep";

  /** No leading zero, so that 00:03:05 stays a duration. */
  private static final String NUMBER =
      "\\s*+([+-]?(?:(?:0|[1-9]\\d*+)(?:\\.\\d++)?|\\.\\d++)(?:[eE][+-]?\\d{1,3})?)\\s*+(%?)\\s*+";

  private static final Pattern NUMBERS = Pattern.compile(NUMBER + ":" + NUMBER + ":" + NUMBER);
  private static final String DAY = "(\\d{4}-\\d\\d-\\d\\d)";
  private static final Pattern DAYS = Pattern.compile(DAY + ":" + DAY + ":(-?\\d{1,6})");

  private Sweep() {}

  /** Throws without naming the flag. A range's values are worked out as they are asked for. */
  static List<String> values(String written, Kind kind) {
    Matcher numbers = NUMBERS.matcher(written);
    if (numbers.matches() && kind != Kind.TIME && kind != Kind.MINUTES) {
      return numbers(numbers);
    }
    Matcher days = DAYS.matcher(written);
    if (days.matches()) {
      return steps(
          day(days.group(1)),
          day(days.group(2)),
          new BigDecimal(days.group(3)),
          day -> LocalDate.ofEpochDay(day.longValue()).toString());
    }
    List<String> values = List.of(written.split(",", -1));
    boolean isAmount = kind == Kind.NUMBER || kind == Kind.PERCENT;
    if (isAmount && values.stream().anyMatch(value -> NUMBERS.matcher(value).matches())) {
      throw new BadInputException(
          "give a list or one range, not both. A duration in a list starts with a 0, as in"
              + " 01:30:10.");
    }
    if (isAmount && values.stream().skip(1).anyMatch(value -> value.matches("0\\d\\d"))) {
      throw new BadInputException("commas part the values, so write 1000 and not 1,000.");
    }
    boolean isBrokenRange =
        isAmount
            && values.size() == 1
            && written.contains(":")
            && !written.matches("\\d\\d?:\\d\\d:\\d\\d");
    if (isBrokenRange) {
      throw new BadInputException("a range is FROM:TO:STEP, such as 10:50:5.");
    }
    return values;
  }

  private static List<String> numbers(Matcher range) {
    String percent = range.group(2);
    if (!range.group(4).equals(percent) || !range.group(6).equals(percent)) {
      throw new BadInputException("give all of FROM, TO and STEP a % sign, or none.");
    }
    return steps(
        new BigDecimal(range.group(1)),
        new BigDecimal(range.group(3)),
        new BigDecimal(range.group(5)),
        value -> value.stripTrailingZeros().toPlainString() + percent);
  }

  private static BigDecimal day(String text) {
    try {
      return BigDecimal.valueOf(LocalDate.parse(text).toEpochDay());
    } catch (DateTimeException e) {
      throw new BadInputException(text + " is not a date.");
    }
  }

  /** In decimal arithmetic, so that 0.1:0.3:0.1 ends on 0.3. */
  private static List<String> steps(
      BigDecimal from, BigDecimal to, BigDecimal step, Function<BigDecimal, String> spell) {
    BigDecimal span = to.subtract(from);
    if (step.signum() == 0 || span.signum() * step.signum() < 0) {
      throw new BadInputException("the STEP of FROM:TO:STEP never leads from FROM to TO.");
    }
    BigDecimal last = span.divideToIntegralValue(step);
    if (last.compareTo(BigDecimal.valueOf(MOST_SCENARIOS)) >= 0) {
      throw new BadInputException("it is past " + LIMIT + ".");
    }
    return LazyList.of(
        last.intValue() + 1,
        index -> spell.apply(from.add(step.multiply(BigDecimal.valueOf(index)))));
  }
}
