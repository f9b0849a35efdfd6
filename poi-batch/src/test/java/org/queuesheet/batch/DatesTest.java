package org.queuesheet.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dates in data files. */
class DatesTest extends Echoes {
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  private Run read(String dates, Object... flags) throws IOException {
    Object[] arguments = {echo("d/m/yyyy"), lines("sep=\t|given|" + dates), "--no-workbooks"};
    return fill(ArrayUtils.addAll(arguments, flags));
  }

  private static double serial(LocalDate day) {
    return ChronoUnit.DAYS.between(DAY_ZERO, day);
  }

  private static List<Double> serials(String days) {
    return Stream.of(days.split(" ", -1)).map(LocalDate::parse).map(DatesTest::serial).toList();
  }

  /** The JDK's own formats are the independent writer. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "en|uuuu-MM-dd",
        "en|uuuu/M/d",
        "en|uuuu.MM.dd",
        "en|uuuuMMdd",
        "en|dd/MM/uuuu",
        "en|M/d/uuuu",
        "en|d-M-uuuu",
        "en|dd.MM.uu",
        "en|MM/dd/uu",
        "en|dd-MMM-uu",
        "en|d MMM uuuu",
        "en|ddMMMuuuu",
        "en|MMM d, uuuu",
        "en|EEEE, MMMM d, uuuu",
        "en|EEE dd/MM/uuuu",
        "en|M/d/uuuu '12:00:00 AM'",
        "en|uuuu-MM-dd'T00:00:00.000Z'",
        "de|EE, d. MMMM uuuu",
        "de|d. MMM uuuu",
        "fr|d MMM uuuu",
        "fr|EEEE d MMMM uuuu",
        "es|d 'de' MMMM 'de' uuuu",
        "it|d MMM uuuu",
        "nl|d MMM uuuu"
      })
  void datesAsALocaleWritesThemReadBack(String language, String pattern) throws IOException {
    List<LocalDate> days =
        new Random(pattern.hashCode())
            .ints(100, 0, 800)
            .mapToObj(LocalDate.of(2026, 6, 1)::plusDays)
            .toList();
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
    Run run = read(days.stream().map(format::format).collect(Collectors.joining("|"))).ends(0);
    assertThat(run.numbers("echo")).isEqualTo(days.stream().map(DatesTest::serial).toList());
    assertThat(run.column("given")).isEqualTo(days.stream().map(LocalDate::toString).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2027|13/02/2027,2027-02-01 2027-02-13",
    "01/02/2027|01/13/2027,2027-01-02 2027-01-13",
    "01.02.2027,2027-02-01",
    "03/03/2027,2027-03-03",
    "1st March 2027|2027-3-2,2027-03-01 2027-03-02",
    "16/02/99,1999-02-16"
  })
  void theWholeColumnDecidesTheOrder(String dates, String days) throws IOException {
    assertThat(read(dates).ends(0).numbers("echo")).isEqualTo(serials(days));
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2027|03/02/2027,dmy,2027-02-01 2027-02-03",
    "01/02/2027|03/02/2027,mdy,2027-01-02 2027-03-02",
    "27-03-01|27-03-02,ymd,2027-03-01 2027-03-02",
    "99-02-01,ymd,1999-02-01"
  })
  void anOrderThatNothingShowsIsAskedFor(String dates, String order, String days)
      throws IOException {
    read(dates).ends(2, "column given", dates.substring(0, 8), "--dates");
    assertThat(read(dates, "--dates", order).ends(0).numbers("echo")).isEqualTo(serials(days));
  }

  @Test
  void aColumnInBothOrdersIsRefusedAndADayThatDoesNotExistIsBad() throws IOException {
    read("13/01/2027|01/13/2027").ends(2, "line 3", "line 4", "--dates");
    read("13/01/2027|01/13/2027", "--dates", "dmy").ends(1, "line 4, column given: \"01/13/2027\"");
    read("2027-02-28|2027-02-29|46000|Smarch 1 2027").ends(1, "3 scenarios failed");
  }

  @Test
  void aTimeOfDayIsKept() throws IOException {
    assertThat(read("2000-01-01T18:00|13/1/2000 6:00 AM").ends(0).numbers("echo"))
        .containsExactly(36526.75, 36538.25);
  }

  @Test
  void datesThatFeedNoInputStayAsWrittenWhereTheirOrderIsInDoubt() throws IOException {
    Run run = fill(adder(), lines("one,from,to|1,01/02/2027,13/02/2027")).ends(0);
    assertThat(run.column("from")).containsExactly("01/02/2027");
    assertThat(run.column("to")).containsExactly("2027-02-13");
  }

  @Test
  void aMonthIsItsFirstDay() throws IOException {
    assertThat(read("2027-03|April 2027|Sept. 2027|10/2027").ends(0).numbers("echo"))
        .isEqualTo(serials("2027-03-01 2027-04-01 2027-09-01 2027-10-01"));
    read("2027-13|Week 2027|Mar-27").ends(1, "3 scenarios failed");
  }
}
