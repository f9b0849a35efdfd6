package org.queuesheet.batch.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of time. */
public enum Unit {
  MILLISECONDS(1, "ms|msecs?|millis|milliseconds?"),
  SECONDS(1000, "s|secs?|seconds?|sek|sekunden|secondes|segundos"),
  MINUTES(60_000, "mins?|minutes?|minuten|minutos"),
  HOURS(3_600_000, "h|hrs?|hours?|std|stunden|heures|horas"),
  DAYS(86_400_000, "d|days?|tage|jours|dias");

  private final int milliseconds;
  private final Pattern words;

  Unit(int milliseconds, String words) {
    this.milliseconds = milliseconds;
    this.words = Pattern.compile("(?:in|en)?(?:" + words + ")\\.?");
  }

  public static Optional<Unit> named(String word) {
    String key = Spelling.key(word);
    return Stream.of(values()).filter(unit -> unit.words.matcher(key).matches()).findFirst();
  }

  /** An amount of this unit in another. In decimal arithmetic, so 4.1 minutes are 246 seconds. */
  public double in(Unit other, double amount) {
    return this == other
        ? amount
        : BigDecimal.valueOf(amount)
            .multiply(BigDecimal.valueOf(milliseconds))
            .divide(BigDecimal.valueOf(other.milliseconds), MathContext.DECIMAL128)
            .doubleValue();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
