package org.queuesheet.batch.read;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.data.Field;
import org.queuesheet.batch.notation.DecimalMark;
import org.queuesheet.batch.notation.Typed;
import org.queuesheet.batch.notation.WrittenTime;

/** What some values show about the way numbers are written. */
final class NumberSurvey {
  /** The first number that only this mark can read. */
  final Map<DecimalMark, Witness> proofs = new EnumMap<>(DecimalMark.class);

  /** The first number, such as 1.234, in which this mark may be decimal or group thousands. */
  final Map<DecimalMark, Witness> doubts = new EnumMap<>(DecimalMark.class);

  /** The first value that is neither a number nor a duration. */
  @Nullable Witness text;

  @Nullable Witness duration;

  /** The first number that is written like a code, such as 007. */
  @Nullable Witness code;

  boolean hasNumbers;

  /** Whether some number is not written like a code. */
  boolean hasAmounts;

  /** Whether every duration is like 03:05:00, which a spreadsheet makes of a typed 3:05. */
  boolean durationsMayBeMistyped = true;

  private final Map<DecimalMark, Integer> votes = new EnumMap<>(DecimalMark.class);

  void add(Witness value) {
    Field field = value.row().field(value.column());
    String written = field.text();
    Optional<String> byPoint = DecimalMark.POINT.plain(written);
    boolean hasMark = field.form() == Field.Form.WRITTEN && StringUtils.containsAny(written, ".,");
    Optional<String> byComma = hasMark ? DecimalMark.COMMA.plain(written) : byPoint;
    if (byPoint.isEmpty() && byComma.isEmpty()) {
      addOther(value, field);
      return;
    }
    hasNumbers = true;
    if (!Typed.isCode(written)) {
      hasAmounts = true;
    } else if (code == null) {
      code = value;
    }
    // An ordinal such as "1." shows nothing.
    if (byPoint.equals(byComma) || written.endsWith(".")) {
      return;
    }
    if (byPoint.isPresent() && byComma.isPresent()) {
      doubts.putIfAbsent(written.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA, value);
    } else {
      DecimalMark mark = byPoint.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA;
      proofs.putIfAbsent(mark, value);
      votes.merge(mark, 1, Integer::sum);
    }
  }

  /** The evidence of several surveys together. */
  static NumberSurvey joined(Stream<NumberSurvey> surveys) {
    NumberSurvey all = new NumberSurvey();
    surveys.forEach(
        survey -> {
          survey.proofs.forEach(all.proofs::putIfAbsent);
          survey.doubts.forEach(all.doubts::putIfAbsent);
          survey.votes.forEach((mark, count) -> all.votes.merge(mark, count, Integer::sum));
        });
    return all;
  }

  /** The mark that more values prove than the other. */
  Optional<DecimalMark> majority() {
    return Stream.of(DecimalMark.values())
        .filter(mark -> votes.getOrDefault(mark, 0) > votes.getOrDefault(mark.other(), 0))
        .findFirst();
  }

  boolean isAllNumbers() {
    return text == null && duration == null;
  }

  private void addOther(Witness value, Field field) {
    String written = field.text();
    if (written.contains(":")
        && !WrittenTime.isTimeOfDay(written)
        && WrittenTime.plain(written).isPresent()) {
      duration = duration == null ? value : duration;
      boolean leadsWithHours =
          StringUtils.countMatches(written, ':') == 2
              ? written.endsWith(":00")
              : field.form() == Field.Form.STORED;
      durationsMayBeMistyped &= leadsWithHours;
    } else if (text == null) {
      text = value;
    }
  }
}
