package org.queuesheet.accuracy;

import java.util.List;
import java.util.Locale;

/** The errors of one family, as the page shows them. */
record Row(String name, String grid, int values, double median, double worst, double bound) {
  static final String HEADING =
      """
      | Family | Grid | Values | Median | Worst | Bound |
      |---|---|---|---|---|---|
      """;

  /** Machines differ in the last bits of exp and log, and so by this factor in an error. */
  private static final double PLAY = 5;

  /** Errors under these are rounding alone, and count as alike. */
  private static final double ROUNDED_MEDIAN = 1e-15;

  private static final double ROUNDED_WORST = 1e-13;

  static Row of(Family family, List<Comparison> comparisons) {
    double[] errors =
        comparisons.stream().mapToDouble(one -> one.error(family.floor())).sorted().toArray();
    return new Row(
        family.name(),
        family.grid(),
        errors.length,
        errors[errors.length / 2],
        errors[errors.length - 1],
        family.bound());
  }

  static Row parse(String line) {
    String[] cells = line.substring(2, line.length() - 2).split(" \\| ", -1);
    return new Row(
        cells[0],
        cells[1],
        Integer.parseInt(cells[2].replace(",", "")),
        Double.parseDouble(cells[3]),
        Double.parseDouble(cells[4]),
        Double.parseDouble(cells[5]));
  }

  String line() {
    return String.format(
        Locale.ROOT,
        "| %s | %s | %,d | %s | %s | %s |\n",
        name,
        grid,
        values,
        shown(median),
        shown(worst),
        shown(bound));
  }

  boolean isInStepWith(Row other) {
    return equals(new Row(other.name, other.grid, other.values, median, worst, other.bound))
        && isNear(median, other.median, ROUNDED_MEDIAN)
        && isNear(worst, other.worst, ROUNDED_WORST);
  }

  private static boolean isNear(double one, double other, double floor) {
    return Math.max(one, other) <= PLAY * Math.max(floor, Math.min(one, other));
  }

  private static String shown(double error) {
    return error == 0 ? "0" : String.format(Locale.ROOT, "%.0e", error).replace("e-0", "e-");
  }
}
