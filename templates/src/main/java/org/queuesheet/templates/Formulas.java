package org.queuesheet.templates;

/** Pieces of formula that several templates use. */
final class Formulas {
  /** Shown where a figure has no meaning. */
  static final String DASH = "\"\u2013\"";

  /** Shown in place of a time that grows without end. */
  static final String OVERLOAD = "\"overload\"";

  /** A utilisation from here on is overload, so that rounding cannot make 100% look stable. */
  static final String FULL = "0.999999999";

  private Formulas() {}

  /** The formula's value if the condition holds, and otherwise a dash. */
  static String dashUnless(String condition, String formula) {
    return "IF(%s,%s,%s)".formatted(condition, formula, DASH);
  }

  static String ifStable(String isStable, String formula) {
    return "IF(%s,%s,%s)".formatted(isStable, formula, OVERLOAD);
  }

  /** So many rows from the top of a column. */
  static String top(String column, String rows) {
    return "INDEX(%1$s,1):INDEX(%1$s,%2$s)".formatted(column, rows);
  }

  /** A count and its noun, as in "1 node" and "2 nodes". */
  static String counted(String count, String one, String many) {
    return "%1$s&IF(%1$s=1,\" %2$s\",\" %3$s\")".formatted(count, one, many);
  }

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
