package org.queuesheet.templates.kit;

/** How a cell shows its value. */
public enum Format {
  TEXT("General"),
  GENERAL("General"),
  WHOLE("#,##0"),
  TENTHS("#,##0.0"),
  HUNDREDTHS("#,##0.00"),
  CHANGE("+0;-0;\"as planned\""),
  PERCENT("0.0%"),
  DATE("ddd d mmm yyyy"),
  CLOCK("hh:mm");

  final String code;

  Format(String code) {
    this.code = code;
  }
}
