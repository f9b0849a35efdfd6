package org.queuesheet.batch.builtin;

import java.time.LocalDate;
import org.queuesheet.batch.builtin.format.Precision;

/** A way of numbering days. Calc knows no 29 February 1900, so it starts a day before Excel. */
enum Days {
  FROM_1900(LocalDate.of(1899, 12, 30).toEpochDay()),
  FROM_1904(LocalDate.of(1904, 1, 1).toEpochDay());

  /** Further off, Calc changes calendar or runs out of years. */
  private static final long FIRST = LocalDate.of(1582, 10, 15).toEpochDay();

  private static final long LAST = LocalDate.of(32_767, 12, 31).toEpochDay();

  private final long origin;

  Days(long origin) {
    this.origin = origin;
  }

  LocalDate date(double serial) {
    double day = Precision.truncate(serial) + origin;
    Failure.require(day >= FIRST && day <= LAST);
    return LocalDate.ofEpochDay((long) day);
  }

  double serial(LocalDate date) {
    Failure.require(date.toEpochDay() >= FIRST && date.toEpochDay() <= LAST);
    return (double) (date.toEpochDay() - origin);
  }
}
