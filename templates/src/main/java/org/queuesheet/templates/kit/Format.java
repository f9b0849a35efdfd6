package org.queuesheet.templates.kit;

/** How a cell shows its value. */
public enum Format {
  TEXT("General"),
  GENERAL("General"),
  /** Its samples are saved as text, so that the filler takes a word here as well as a number. */
  COUNT_OR_WORD("General"),
  WHOLE("#,##0"),
  TENTHS("#,##0.0"),
  HUNDREDTHS("#,##0.00"),
  /** For a time or rate of any size. */
  FINE("[>=100]#,##0.0;[>=0.01]0.000;0.000###"),
  THOUSANDTHS("#,##0.000"),
  CHANGE("+0;-0;\"as planned\""),
  SIGNED("+#,##0;-#,##0;0"),
  PERCENT("0.0%"),
  SMALL_PERCENT("0.00%"),
  TINY_PERCENT("0.0000%"),
  /** Shows every digit of a share that a person typed. */
  TYPED_PERCENT("0.0###%"),
  WHOLE_PERCENT("0%"),
  DATE("ddd d mmm yyyy"),
  CLOCK("hh:mm"),
  CLOCK_SECONDS("hh:mm:ss");

  final String code;

  Format(String code) {
    this.code = code;
  }
}
