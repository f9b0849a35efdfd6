package org.queuesheet.batch.builtin.format;

import org.queuesheet.batch.notation.Typed;

/** The time of day in a date and time. */
public record Clock(int hour, int minute, int second, double fraction) {
  /** The longer the date, the fewer digits of the time are sound. */
  public static Clock of(double serial) {
    double time = serial - Precision.floor(serial);
    if (time <= 0 || time >= 1) {
      return new Clock(0, 0, 0, 0);
    }
    int dateDigits = (int) Math.ceil(Math.log10(Math.max(1, Math.abs(serial))));
    double raw = time * Typed.SECONDS_A_DAY;
    double rounded = Precision.round(raw, Math.max(2, Math.min(9, 10 - dateDigits)));
    double seconds = rounded < Typed.SECONDS_A_DAY ? rounded : raw;
    int whole = (int) seconds;
    return new Clock(whole / 3600, whole / 60 % 60, whole % 60, seconds - whole);
  }
}
