package org.queuesheet.batch.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.data.Field;
import org.queuesheet.batch.notation.DateOrder;
import org.queuesheet.batch.notation.DecimalMark;
import org.queuesheet.batch.notation.Typed;
import org.queuesheet.batch.notation.WrittenDate;

/** How one data file writes its numbers and dates. Immutable once made. */
public final class Dialect {
  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private final DataFile data;
  private final Map<Integer, Kind> kinds;
  private final List<NumberSurvey> numbers = new ArrayList<>();
  private final MarkChoice choice;
  private final Map<Integer, Recent<String>> recent = new ConcurrentHashMap<>();

  /** The columns with a value such as 1.234. */
  private final Set<Integer> dotted = new HashSet<>();

  /** The order of each column of dates that has a known one. */
  private final Map<Integer, DateOrder> orders = new HashMap<>();

  /**
   * Reads the whole file. Throws where the value of an input is in doubt.
   *
   * @param kinds what each column that feeds an input has to give
   */
  public Dialect(DataFile data, Map<Integer, Kind> kinds, Consumer<String> notices) {
    this.data = data;
    this.kinds = kinds;
    List<DateSurvey> dates = new ArrayList<>();
    for (int column = 0; column < data.columns().size(); column++) {
      numbers.add(new NumberSurvey());
      dates.add(new DateSurvey());
    }
    data.stream().filter(row -> !row.hasTooManyFields()).forEach(row -> survey(row, dates));
    choice =
        MarkChoice.of(
            data,
            joined(column -> kinds.getOrDefault(column, Kind.TEXT).takesNumbers()),
            joined(column -> !kinds.containsKey(column) && numbers.get(column).isAllNumbers()),
            notices);
    for (int column = 0; column < dates.size(); column++) {
      chooseOrder(column, dates.get(column), notices);
    }
  }

  /** A field as a clean file has it, where that is sure: for names, groups and the summary. */
  public String plain(DataRow row, int column) {
    return recent
        .computeIfAbsent(column, key -> new Recent<>(field -> plain(field, column)))
        .of(row.field(column));
  }

  private String plain(Field field, int column) {
    if (field.isBlank() || kinds.get(column) == Kind.TEXT) {
      return field.text();
    }
    if (orders.containsKey(column)) {
      return date(field, column).orElse(field.text());
    }
    return hasSureNumbers(column) && !Typed.isCode(field.text())
        ? number(field).orElse(field.text())
        : field.text();
  }

  /** Whether the column's {@link #plain} fields are text, even where they look like numbers. */
  public boolean isText(int column) {
    boolean pointIsDecimal =
        mark() == DecimalMark.POINT
            && (choice.isProven() || data.origin() == DataFile.Origin.COMMA_TEXT);
    return kinds.get(column) == Kind.TEXT
        || (dotted.contains(column) && !hasSureNumbers(column) && !pointIsDecimal);
  }

  private boolean hasSureNumbers(int column) {
    NumberSurvey survey = numbers.get(column);
    return kinds.getOrDefault(column, Kind.ANY) != Kind.ANY
        || (survey.isAllNumbers()
            && !survey.proofs.containsKey(mark().other())
            && (choice.isProven() || survey.doubts.isEmpty()));
  }

  DataFile data() {
    return data;
  }

  DecimalMark mark() {
    return choice.mark();
  }

  NumberSurvey survey(int column) {
    return numbers.get(column);
  }

  /** The plain spelling, if the field is a number. */
  Optional<String> number(Field field) {
    return (field.form() == Field.Form.STORED ? DecimalMark.POINT : mark()).plain(field.text());
  }

  /** The plain spelling, if the field is a date. */
  Optional<String> date(Field field, int column) {
    return WrittenDate.of(field.text())
        .flatMap(date -> date.plain(orders.getOrDefault(column, DateOrder.YMD)));
  }

  private void survey(DataRow row, List<DateSurvey> dates) {
    for (int column = 0; column < numbers.size(); column++) {
      Kind kind = kinds.get(column);
      if (row.field(column).isBlank() || kind == Kind.TEXT) {
        continue;
      }
      Witness value = new Witness(data, row, column);
      if (row.field(column).form() == Field.Form.WRITTEN
          && value.text().indexOf('.') > 0
          && MAY_BE_THOUSANDS.matcher(value.text()).matches()) {
        dotted.add(column);
      }
      if (kind == null ? numbers.get(column).isAllNumbers() : kind.takesNumbers()) {
        numbers.get(column).add(value);
      }
      if (kind == Kind.DATE || dates.get(column).isAllDates()) {
        dates.get(column).add(value);
      }
    }
  }

  private NumberSurvey joined(IntPredicate columns) {
    return NumberSurvey.joined(
        IntStream.range(0, numbers.size()).filter(columns).mapToObj(numbers::get));
  }

  private void chooseOrder(int column, DateSurvey survey, Consumer<String> notices) {
    DateOrder flagged = data.reading().dates();
    if (kinds.get(column) == Kind.DATE) {
      orders.put(column, flagged == null ? survey.order(notices) : flagged);
    } else if (survey.isAllDates() && !numbers.get(column).hasNumbers) {
      // No result depends on this column, so where its order is in doubt it stays as written.
      Optional.ofNullable(flagged)
          .or(survey::sureOrder)
          .ifPresent(order -> orders.put(column, order));
    }
  }
}
