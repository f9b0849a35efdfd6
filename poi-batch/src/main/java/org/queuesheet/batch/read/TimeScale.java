package org.queuesheet.batch.read;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.Field;
import org.queuesheet.batch.data.Reading.Durations;
import org.queuesheet.batch.notation.Heading;
import org.queuesheet.batch.notation.Typed;
import org.queuesheet.batch.notation.Unit;
import org.queuesheet.batch.notation.WrittenTime;

/**
 * The units of time on both sides of a column.
 *
 * @param from that of the column's plain numbers, if its heading says
 * @param to that of the input
 * @param stated what 3:05 starts with, if the heading, a flag or the input says
 */
record TimeScale(Optional<Unit> from, Unit to, Optional<Durations> stated) {
  /** Throws where the heading has a unit that the input may not share. */
  static TimeScale of(DataFile data, int column, Demand demand, Consumer<String> notices) {
    Heading parted = Heading.of(data.columns().get(column));
    boolean takesAmounts = demand.kind() == Kind.NUMBER || demand.kind() == Kind.ANY;
    boolean isRenamed = !Heading.alike(parted.name(), demand.input());
    Optional<Unit> from =
        parted
            .timeUnit()
            .or(
                () ->
                    parted
                        .timeUnitInName()
                        .filter(
                            unit ->
                                isRenamed
                                    && (demand.unit().isPresent()
                                        || demand.kind() == Kind.MINUTES)));
    // The flag is meant for files, and not for times of day.
    boolean heedsFlag = data.origin() != DataFile.Origin.FLAG && demand.kind() != Kind.TIME;
    Optional<Durations> stated =
        parted.leadsWithHours() || from.equals(Optional.of(Unit.HOURS))
            ? Optional.of(Durations.HOURS)
            : parted.leadsWithMinutes()
                ? Optional.of(Durations.MINUTES)
                : Optional.ofNullable(data.reading().durations()).filter(flag -> heedsFlag);
    if (!takesAmounts) {
      return new TimeScale(from, Unit.DAYS, stated);
    }
    Unit to = demand.unit().or(() -> from).orElse(Unit.SECONDS);
    if (demand.unit().isEmpty() && to != Unit.SECONDS && !demand.isMapped()) {
      throw new BadInputException(
          ("it is in %1$s, but the template does not say which unit %2$s has. Name that, as in"
                  + " --unit \"%2$s=seconds\", or take the numbers as they are with --unit"
                  + " \"%2$s=%1$s\".")
              .formatted(to, demand.input()));
    }
    if (from.isPresent() && from.get() != to) {
      notices.accept("%s are converted to %s.".formatted(from.get(), to));
    }
    boolean isLong = from.isEmpty() && to.compareTo(Unit.HOURS) >= 0;
    return new TimeScale(
        from, to, stated.or(() -> Optional.of(Durations.HOURS).filter(lead -> isLong)));
  }

  boolean leadsWithMinutes() {
    return stated.equals(Optional.of(Durations.MINUTES));
  }

  double number(double value) {
    return from.map(unit -> unit.in(to, value)).orElse(value);
  }

  /** The length of a duration in the input's unit. */
  OptionalDouble duration(Field field) {
    String plain =
        WrittenTime.isTimeOfDay(field.text()) ? "" : WrittenTime.plain(field.text()).orElse("");
    boolean lacksSeconds =
        stated.map(Durations.HOURS::equals).orElse(field.form() == Field.Form.STORED)
            && StringUtils.countMatches(plain, ':') == 1;
    return Typed.duration(lacksSeconds ? plain + ":00" : plain).stream()
        .map(seconds -> Unit.SECONDS.in(to, seconds))
        .findFirst();
  }
}
