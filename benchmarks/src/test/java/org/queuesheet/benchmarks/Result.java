package org.queuesheet.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.util.List;

/** The seconds that we and an alternative took for the same work, and what was asked of us. */
record Result(String work, double ours, String peer, double theirs, Target target) {
  static final String HEADING =
      """
      | Benchmark | Work | Time | Beside | Its time | Ratio | Target | |
      |---|---|---|---|---|---|---|---|
      """;

  /** A bound on the ratio of the times; 0 where the figure is only reported. */
  record Target(double times, boolean isSpeedUp) {
    static final Target NONE = faster(0);

    static Target faster(double times) {
      return new Target(times, true);
    }

    static Target within(double times) {
      return new Target(times, false);
    }
  }

  String row(String benchmark) {
    boolean isFaster = target.times() == 0 ? ours < theirs : target.isSpeedUp();
    double ratio = isFaster ? theirs / ours : ours / theirs;
    boolean isMet = isFaster ? ratio >= target.times() : ratio <= target.times();
    return "| `%s` | %s | %s | %s | %s | %s | %s | %s |%n"
        .formatted(
            benchmark,
            work,
            time(ours),
            peer,
            time(theirs),
            rounded(ratio) + (isFaster ? "× faster" : "× as long"),
            target.times() == 0 ? "" : rounded(target.times()) + "×",
            target.times() == 0 ? "" : isMet ? "met" : "**missed**");
  }

  private static String time(double seconds) {
    List<String> units = List.of("s", "ms", "µs", "ns");
    int unit = Math.max(0, Math.min(3, (int) -Math.floor(Math.log10(seconds) / 3)));
    return rounded(seconds * Math.pow(1000, unit)) + " " + units.get(unit);
  }

  private static String rounded(double number) {
    return new DecimalFormat("#,##0.####").format(new BigDecimal(number, new MathContext(3)));
  }
}
