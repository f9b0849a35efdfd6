package org.queuesheet.templates;

/** Pieces of formula that several templates use. */
final class Formulas {
  /** Shown where a figure has no meaning. */
  static final String DASH = "\"\u2013\"";

  private Formulas() {}

  /** The mean of one column, weighted by another. */
  static String weightedMean(String column, String weights, int withNoWeight) {
    return "IF(SUM(%2$s)>0,SUMPRODUCT(%2$s,%1$s)/SUM(%2$s),%3$s)"
        .formatted(column, weights, withNoWeight);
  }

  /** The hours of work in a column of people. */
  static String hours(String people, String interval) {
    return "SUM(%s)*%s/3600".formatted(people, interval);
  }

  /** A sentence if the condition holds, and otherwise empty text. */
  static String sayIf(String condition, String sentence) {
    return "IF(%s,\"%s \",\"\")".formatted(condition, sentence);
  }

  /** Joins the results of {@link #sayIf}. */
  static String sentences(String... parts) {
    return "TRIM(" + String.join("&", parts) + ")";
  }

  /** Puts a formula's value into the middle of a quoted text. */
  static String value(String formula) {
    return "\"&" + formula + "&\"";
  }

  static String fullDate(String date) {
    return dayAndMonth(date) + "&\" \"&YEAR(" + date + ")";
  }

  /** TEXT would be shorter, but its date codes change with the reader's language. */
  static String dayAndMonth(String date) {
    return "DAY(%1$s)&\" \"&MID(\"JanFebMarAprMayJunJulAugSepOctNovDec\",3*MONTH(%1$s)-2,3)"
        .formatted(date);
  }
}
