package org.queuesheet.templates.kit;

/** Pieces of formula that several templates use. */
public final class Formulas {
  /** Shown where a figure has no meaning. */
  public static final String DASH = "\"\u2013\"";

  /** Shown in place of a time that grows without end. */
  public static final String OVERLOAD = "\"overload\"";

  /** A utilisation from here on is overload, so that rounding cannot make 100% look stable. */
  public static final String FULL = "0.999999999";

  private Formulas() {}

  /** The formula's value if the condition holds, and otherwise a dash. */
  public static String dashUnless(String condition, String formula) {
    return "IF(%s,%s,%s)".formatted(condition, formula, DASH);
  }

  public static String ifStable(String isStable, String formula) {
    return "IF(%s,%s,%s)".formatted(isStable, formula, OVERLOAD);
  }

  /** So many rows from the top of a column. */
  public static String top(String column, String rows) {
    return "INDEX(%1$s,1):INDEX(%1$s,%2$s)".formatted(column, rows);
  }

  /** A count and its noun, as in "1 node" and "2 nodes". */
  public static String counted(String count, String one, String many) {
    return "%1$s&IF(%1$s=1,\" %2$s\",\" %3$s\")".formatted(count, one, many);
  }

  /** The mean of one column, weighted by another. */
  public static String weightedMean(String column, String weights, int withNoWeight) {
    return "IF(SUM(%2$s)>0,SUMPRODUCT(%2$s,%1$s)/SUM(%2$s),%3$s)"
        .formatted(column, weights, withNoWeight);
  }

  /** The hours of work in a column of people. */
  public static String hours(String people, String interval) {
    return "SUM(%s)*%s/3600".formatted(people, interval);
  }

  /** A sentence if the condition holds, and otherwise empty text. */
  public static String sayIf(String condition, String sentence) {
    return "IF(%s,\"%s \",\"\")".formatted(condition, sentence);
  }

  /** Joins the results of {@link #sayIf}. */
  public static String sentences(String... parts) {
    return "TRIM(" + String.join("&", parts) + ")";
  }

  /** Puts a formula's value into the middle of a quoted text. */
  public static String value(String formula) {
    return "\"&" + formula + "&\"";
  }

  public static String fullDate(String date) {
    return dayAndMonth(date) + "&\" \"&YEAR(" + date + ")";
  }

  /** TEXT would be shorter, but its date codes change with the reader's language. */
  public static String dayAndMonth(String date) {
    return "DAY(%1$s)&\" \"&MID(\"JanFebMarAprMayJunJulAugSepOctNovDec\",3*MONTH(%1$s)-2,3)"
        .formatted(date);
  }
}
