package org.queuesheet.batch.notation;

import java.util.Locale;

/** The order of day, month and year in a date that does not show it. */
public enum DateOrder {
  DMY,
  MDY,
  YMD;

  /** As the flag calls it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
