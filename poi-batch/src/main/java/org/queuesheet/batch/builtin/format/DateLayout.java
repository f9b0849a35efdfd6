package org.queuesheet.batch.builtin.format;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.queuesheet.batch.notation.Typed;

/** A section of a format such as ddd d mmm, hh:mm or [h]:mm:ss.0, with English names. */
final class DateLayout implements FormatCode.Layout {
  private static final Pattern KNOWN =
      Pattern.compile("yy|yyyy|m{1,5}|d{1,4}|hh?|ss?|\\[(?:hh?|mm?|ss?)]|am/pm|a/p|[.,/]");

  /** Stands for m where it means minutes. */
  private static final char MINUTE = 'n';

  /** Beside a date, Calc trusts only as many digits of the time as a five-digit day leaves. */
  private static final double ANY_DAY = 20_000;

  private final List<Piece> pieces = new ArrayList<>();
  private int places;

  private DateLayout() {}

  static Optional<FormatCode.Layout> of(List<Piece> written) {
    DateLayout layout = new DateLayout();
    for (int i = 0; i < written.size(); i++) {
      Piece piece = written.get(i);
      int before = i - layout.places - 2;
      if (piece.is("0")
          && before >= 0
          && written.get(before).unit() == 's'
          && written.get(before + 1).is(".")) {
        layout.places++;
      } else if (!piece.isLiteral()
          && (!KNOWN.matcher(piece.text()).matches() || followsSeconds(written, i))) {
        return Optional.empty();
      }
      layout.pieces.add(
          meansMinutes(written, i) ? new Piece(piece.text().replace('m', MINUTE), false) : piece);
    }
    return Optional.of(layout);
  }

  /** An m means minutes after hours or before seconds. */
  private static boolean meansMinutes(List<Piece> pieces, int at) {
    Piece piece = pieces.get(at);
    return piece.is("[m]")
        || piece.is("[mm]")
        || ((piece.is("m") || piece.is("mm"))
            && (neighbour(pieces, at, -1) == 'h' || neighbour(pieces, at, 1) == 's'));
  }

  /** Calc takes such an m now for minutes, now for the month. */
  private static boolean followsSeconds(List<Piece> pieces, int at) {
    return pieces.get(at).text().matches("mm?") && neighbour(pieces, at, -1) == 's';
  }

  private static char neighbour(List<Piece> pieces, int at, int step) {
    for (int i = at + step; i >= 0 && i < pieces.size(); i += step) {
      if (pieces.get(i).unit() != ' ') {
        return pieces.get(i).unit();
      }
    }
    return ' ';
  }

  @Override
  public String write(double number, DoubleFunction<LocalDate> calendar) {
    long ticksASecond = (long) Math.pow(10, places);
    boolean isDuration = has(piece -> !piece.isLiteral() && piece.text().startsWith("["));
    double moment = isDuration ? number : carried(number, ticksASecond);
    // A duration is rounded, but a clock shows the second that is running.
    long ticks =
        isDuration
            ? (long) Precision.round(Math.abs(number) * Typed.SECONDS_A_DAY * ticksASecond, 0)
            : ticks(Clock.of(showsDate() ? moment % 1 + ANY_DAY : moment), ticksASecond);
    String fraction = Long.toString(ticksASecond + ticks % ticksASecond);
    StringBuilder out = new StringBuilder(isDuration && number < 0 && ticks > 0 ? "-" : "");
    int fractionWritten = 0;
    for (Piece piece : pieces) {
      if (piece.isLiteral()) {
        out.append(piece.text());
      } else if (piece.is("0")) {
        out.append(fraction.charAt(++fractionWritten));
      } else if ("ymd".indexOf(piece.unit()) >= 0) {
        out.append(datePart(piece.text(), calendar.apply(Precision.floor(moment))));
      } else {
        out.append(timePart(piece.text(), ticks / ticksASecond));
      }
    }
    return out.toString();
  }

  /** A date with a time moves on to the next day in the last half tick before midnight. */
  private double carried(double number, long ticksASecond) {
    double untilMidnight = (Math.ceil(number) - number) * Typed.SECONDS_A_DAY * ticksASecond;
    return untilMidnight <= 0.5 && showsDate() && has(piece -> "hs".indexOf(piece.unit()) >= 0)
        ? Math.ceil(number)
        : number;
  }

  private static long ticks(Clock clock, long ticksASecond) {
    long seconds = clock.hour() * 3600L + clock.minute() * 60L + clock.second();
    return seconds * ticksASecond
        + Math.min(ticksASecond - 1, Math.round(clock.fraction() * ticksASecond));
  }

  private static String datePart(String code, LocalDate date) {
    return switch (code) {
      case "yy" -> padded(date.getYear() % 100, 2);
      case "yyyy" -> padded(date.getYear(), 4);
      case "m", "mm" -> padded(date.getMonthValue(), code.length());
      case "mmm" -> name(date.getMonth()).substring(0, 3);
      case "mmmm" -> name(date.getMonth());
      case "mmmmm" -> name(date.getMonth()).substring(0, 1);
      case "ddd" -> name(date.getDayOfWeek()).substring(0, 3);
      case "dddd" -> name(date.getDayOfWeek());
      default -> padded(date.getDayOfMonth(), code.length());
    };
  }

  private String timePart(String code, long seconds) {
    long hour = seconds / 3600 % 24;
    return switch (code) {
      case "h", "hh" ->
          padded(has(piece -> piece.unit() == 'a') ? (hour + 11) % 12 + 1 : hour, code.length());
      case "n", "nn" -> padded(seconds / 60 % 60, code.length());
      case "s", "ss" -> padded(seconds % 60, code.length());
      case "[h]", "[hh]" -> padded(seconds / 3600, code.length() - 2);
      case "[n]", "[nn]" -> padded(seconds / 60, code.length() - 2);
      case "[s]", "[ss]" -> padded(seconds, code.length() - 2);
      case "am/pm" -> hour < 12 ? "AM" : "PM";
      case "a/p" -> hour < 12 ? "a" : "p";
      default -> code;
    };
  }

  private boolean showsDate() {
    return has(piece -> "ymd".indexOf(piece.unit()) >= 0);
  }

  private boolean has(Predicate<Piece> wanted) {
    return pieces.stream().anyMatch(wanted);
  }

  private static String name(Enum<?> dayOrMonth) {
    return dayOrMonth.name().charAt(0) + dayOrMonth.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private static String padded(long number, int width) {
    String digits = Long.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
