package org.queuesheet.batch.read;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.data.Field;
import org.queuesheet.batch.notation.Heading;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.batch.notation.Typed;
import org.queuesheet.batch.notation.Unit;
import org.queuesheet.batch.notation.WrittenDate;
import org.queuesheet.batch.notation.WrittenTime;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.numerics.Decimal;

/** Turns the fields of one column into the values of one input. Immutable. */
public final class FieldReader {
  private static final int LONGEST_TEXT = 32_767;

  private final Dialect dialect;
  private final int column;
  private final Demand demand;
  private final TimeScale times;
  private final boolean inWholePercents;
  private final Recent<Optional<ValueEval>> recent = new Recent<>(this::readAfresh);

  /** Throws where the column as a whole is in doubt. */
  public FieldReader(Dialect dialect, int column, Demand demand, Consumer<String> notices) {
    this.dialect = dialect;
    this.column = column;
    this.demand = demand;
    String place = dialect.data().describeColumn(column);
    Consumer<String> placed = notice -> notices.accept(place + ": " + notice);
    try {
      times = TimeScale.of(dialect.data(), column, demand, placed);
      inWholePercents =
          demand.kind() == Kind.PERCENT && PercentScale.isWhole(dialect, column, placed);
    } catch (BadInputException e) {
      throw e.at(place);
    }
    if (demand.kind() == Kind.NUMBER || demand.kind() == Kind.ANY) {
      noteDoubts(placed);
    }
  }

  /** Reads a field that is not blank. Throws, naming its place, if the input cannot take it. */
  public ValueEval read(DataRow row) {
    Field field = row.field(column);
    return tryToRead(field)
        .orElseThrow(
            () -> new BadInputException(fault(field)).at(dialect.data().describe(row, column)));
  }

  public Optional<ValueEval> tryToRead(Field field) {
    return recent.of(field);
  }

  private Optional<ValueEval> readAfresh(Field field) {
    if (field.form() == Field.Form.BROKEN || field.text().length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    return switch (demand.kind()) {
      case NUMBER -> amount(field);
      case PERCENT ->
          dialect
              .number(field)
              .map(plain -> inWholePercents && !plain.endsWith("%") ? plain + '%' : plain)
              .flatMap(plain -> value(Decimal.parse(plain)));
      case DATE ->
          dialect
              .date(field, column)
              .or(() -> WrittenDate.startOfMonth(field.text()))
              .flatMap(day -> value(Typed.date(day, demand.counts1904())));
      case TIME ->
          (times.leadsWithMinutes() ? value(times.duration(field)) : clock(field))
              .or(() -> number(field).filter(number -> times.from().isPresent()));
      case MINUTES ->
          value(times.duration(field))
              .or(() -> number(field).filter(number -> times.from().isPresent()));
      case TRUTH -> truth(field.text(), "TRUE|YES|1", "FALSE|NO|0");
      case TEXT -> Optional.of(new StringEval(field.text()));
      case ANY ->
          (Typed.isCode(field.text()) ? value(times.duration(field)) : amount(field))
              .or(() -> truth(field.text(), "TRUE", "FALSE"))
              .or(() -> Optional.of(new StringEval(field.text())));
    };
  }

  private static Optional<ValueEval> clock(Field field) {
    return WrittenTime.plain(field.text())
        .or(() -> WrittenTime.startOfInterval(field.text()))
        .flatMap(time -> value(Typed.clock(time)));
  }

  private Optional<ValueEval> amount(Field field) {
    return number(field).or(() -> value(times.duration(field)));
  }

  private Optional<ValueEval> number(Field field) {
    OptionalDouble number = Decimal.parse(dialect.number(field).orElse(""));
    return number.isEmpty()
        ? Optional.empty()
        : value(OptionalDouble.of(times.number(number.getAsDouble())));
  }

  private static Optional<ValueEval> value(OptionalDouble number) {
    return number.isPresent() && Double.isFinite(number.getAsDouble())
        ? Optional.of(new NumberEval(number.getAsDouble()))
        : Optional.empty();
  }

  private static Optional<ValueEval> truth(String text, String yes, String no) {
    String word = text.toUpperCase(Locale.ROOT);
    return word.matches(yes + "|" + no)
        ? Optional.of(BoolEval.valueOf(word.matches(yes)))
        : Optional.empty();
  }

  private String fault(Field field) {
    if (field.equals(Field.NO_RESULT)) {
      return "it is a formula that was saved with no result. Open the file in Calc, recalculate"
          + " with Ctrl+Shift+F9 and save it.";
    }
    if (field.form() == Field.Form.BROKEN) {
      return "it is the error " + field.text() + ".";
    }
    if (field.text().length() > LONGEST_TEXT) {
      return "the text is past a cell's limit of 32,767 characters.";
    }
    boolean hasOtherMark =
        demand.kind().takesNumbers()
            && dialect.number(field).isEmpty()
            && dialect.mark().other().plain(field.text()).isPresent();
    return "%s is not %s."
        .formatted(
            Quote.of(field.text()),
            hasOtherMark
                ? "a number in a file with a decimal " + dialect.mark() + " (see --decimal)"
                : demand.kind().expected());
  }

  private void noteDoubts(Consumer<String> notices) {
    NumberSurvey survey = dialect.survey(column);
    Heading heading = Heading.of(dialect.data().columns().get(column));
    boolean unitIsInDoubt =
        heading.isRate() || (heading.isPercent() && demand.kind() == Kind.NUMBER);
    if (unitIsInDoubt && !Spelling.same(Heading.of(demand.input()).unit(), heading.unit())) {
      notices.accept(
          "its numbers go into %s as they are. Check that the template means the same unit, %s."
              .formatted(demand.input(), heading.unit()));
    }
    Witness duration = survey.duration;
    if (duration != null
        && (survey.durationsMayBeMistyped
            || demand.kind() == Kind.ANY
            || times.to() != Unit.SECONDS)) {
      boolean isOpen =
          StringUtils.countMatches(duration.text(), ':') == 1
              && dialect.data().origin() != DataFile.Origin.FLAG;
      String remedy = isOpen ? " --durations mm:ss or hh:mm says which it is." : "";
      times
          .duration(duration.row().field(column))
          .ifPresent(
              length ->
                  notices.accept(
                      "%s is read as %s %s.%s"
                          .formatted(duration, Decimal.format(length), times.to(), remedy)));
    }
    Witness text =
        ObjectUtils.firstNonNull(
            survey.text, survey.proofs.get(dialect.mark().other()), survey.code);
    if (demand.kind() == Kind.ANY && survey.hasAmounts && text != null) {
      notices.accept(
          "among numbers, %s is kept as text, which sums leave out. A sample value in the template would say which the input takes."
              .formatted(Quote.of(text.text())));
    }
  }
}
