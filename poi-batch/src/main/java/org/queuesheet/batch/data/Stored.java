package org.queuesheet.batch.data;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.function.DoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.ss.usermodel.DateUtil;
import org.queuesheet.batch.notation.CellFormat;
import org.queuesheet.batch.notation.Typed;
import org.queuesheet.numerics.Decimal;

/** A workbook's values as fields in the plain spelling. */
public final class Stored {

  private static final long MICROS_A_SECOND = 1_000_000;

  /** A time of more days than this is a date with its day hidden by the format. */
  private static final int LONGEST_DAYS = 366;

  /** Past the last date, as when a cell has a date format by mistake. */
  private static final int YEAR_10000 = 2_958_466;

  private Stored() {}

  /** Reads the numbers of the cells with one format. */
  public static DoubleFunction<Field> inFormat(String format, boolean counts1904) {
    String codes = CellFormat.codes(format);
    boolean isElapsed = codes.contains("[");
    return switch (CellFormat.of(format)) {
      case PERCENT -> Stored::percent;
      case DATE ->
          value ->
              value < 0 || value >= YEAR_10000
                  ? number(value, 0)
                  : value < 1 && (!counts1904 || codes.contains("h"))
                      ? time(value * Typed.SECONDS_A_DAY, true)
                      : date(DateUtil.getLocalDateTime(value, counts1904));
      case TIME, MINUTES ->
          value -> elapsed(value * Typed.SECONDS_A_DAY, codes.contains("s"), isElapsed);
      default -> value -> number(value, format.matches("0++") ? format.length() : 0);
    };
  }

  /** A whole number is padded with zeros to {@code digits}, since 7 shown as 007 is a code. */
  static Field number(double value, int digits) {
    String text = Decimal.format(value);
    return stored(StringUtils.isNumeric(text) ? StringUtils.leftPad(text, digits, '0') : text);
  }

  static Field percent(double value) {
    return stored(
        BigDecimal.valueOf(value).movePointRight(2).stripTrailingZeros().toPlainString() + "%");
  }

  static Field truth(boolean value) {
    return stored(value ? "TRUE" : "FALSE");
  }

  static Field date(LocalDateTime moment) {
    return stored(
        moment.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? moment.toLocalDate().toString()
            : moment.toLocalDate() + " " + moment.toLocalTime());
  }

  /** From ISO text, in which a time alone may stand on the day before a workbook's first. */
  static Field date(String iso) {
    String local = iso.replaceFirst("Z$", "");
    if (!local.contains("-")) {
      return time(LocalTime.parse(local).toNanoOfDay() / 1e9, true);
    }
    LocalDateTime moment = LocalDateTime.parse(local.contains("T") ? local : local + "T00:00");
    return moment.getYear() == 1899 ? date(moment.toLocalTime().toString()) : date(moment);
  }

  /** Unless it is {@code surelyElapsed}, a very long time is taken for its time of day. */
  static Field elapsed(double seconds, boolean showsSeconds, boolean surelyElapsed) {
    boolean hidesDay = !surelyElapsed && seconds > LONGEST_DAYS * Typed.SECONDS_A_DAY;
    // Beside the day, a double has too few digits left for microseconds.
    return time(
        hidesDay ? Math.rint(seconds * 1000) % (Typed.SECONDS_A_DAY * 1000) / 1000 : seconds,
        showsSeconds);
  }

  /** Always from the hours, as 08:30 or 00:03:05. */
  private static Field time(double seconds, boolean showsSeconds) {
    long micros = Math.round(Math.abs(seconds) * MICROS_A_SECOND);
    long minutes = micros / (60 * MICROS_A_SECOND);
    BigDecimal rest = BigDecimal.valueOf(micros % (60 * MICROS_A_SECOND), 6).stripTrailingZeros();
    String text = "%s%02d:%02d".formatted(seconds < 0 ? "-" : "", minutes / 60, minutes % 60);
    return stored(
        showsSeconds || rest.signum() > 0
            ? text + (rest.intValue() < 10 ? ":0" : ":") + rest.toPlainString()
            : text);
  }

  private static Field stored(String text) {
    return new Field(text, Field.Form.STORED);
  }
}
