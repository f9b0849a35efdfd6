package org.queuesheet.sheet.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

/** What any result must be like, whatever its arguments. */
final class Ranges {
  private static final Pattern SHARE_FUNCTION =
      Pattern.compile("(Share|Probability|Service level).*");
  private static final Pattern SHARE_MEASURE =
      Pattern.compile("RHO|PWAIT|PBLOCK|PN.*|PROB_.*|P_.*|SL|ABANDON|AVAILABILITY");
  private static final Pattern WHOLE =
      Pattern.compile(".*_(SERVERS|AGENTS.*|LINES|HEADCOUNT)|PERCENTILE_L|COUNT");

  /** The mean of a sample may have either sign. */
  private static final Pattern SIGNED = Pattern.compile("ESTIMATE (MEAN|LOW|HIGH|CV)");

  private static final Pattern SENTENCE = Pattern.compile("(?s).{15,}\\.");

  /** What a program's insides look like, unless it quotes the user's own text. */
  private static final Pattern INSIDES = Pattern.compile("(?<!\")(NaN|Infinity|null)|Exception");

  /** In a table the first of each pair cannot exceed the second. */
  private static final Map<String, String> AT_MOST = Map.of("LQ", "L", "TW", "TR", "LOW", "HIGH");

  private Ranges() {}

  /** The first thing that is wrong with a result. */
  static Optional<String> fault(SheetFunction function, List<Grid> arguments, Grid result) {
    Map<String, Double> table = new HashMap<>();
    for (int row = 0; row < result.rows(); row++) {
      for (int column = 0; column < result.columns(); column++) {
        String measure = measure(function, arguments, result, row, column);
        Value value = result.at(row, column);
        // A simulation's half-width follows its estimate.
        boolean isWidth =
            function.name().equals("QUEUE_SIMULATE") && column == result.columns() - 1;
        if (!isInRange(function, isWidth ? "" : measure, value)) {
          return Optional.of(measure + " is " + value);
        }
        if (column == 1 && value instanceof Value.Numeric numeric) {
          table.put(measure, numeric.number());
        }
      }
    }
    return AT_MOST.keySet().stream()
        .filter(less -> table.containsKey(less) && table.containsKey(AT_MOST.get(less)))
        .filter(less -> isOver(table.get(less), table.get(AT_MOST.get(less))))
        .map(less -> less + " is over " + AT_MOST.get(less))
        .findFirst();
  }

  private static boolean isOver(double one, double other) {
    return one > other + 1e-12 * Math.abs(other);
  }

  private static boolean isInRange(SheetFunction function, String measure, Value value) {
    if (value instanceof Value.Failure failure) {
      return SENTENCE.matcher(failure.reason()).matches()
          && !INSIDES.matcher(failure.reason()).find();
    }
    if (!(value instanceof Value.Numeric numeric)) {
      return value instanceof Value.Text text && !INSIDES.matcher(text.text()).find();
    }
    double number = numeric.number();
    boolean isShare =
        SHARE_FUNCTION.matcher(function.summary()).matches()
            || SHARE_MEASURE.matcher(measure).matches();
    boolean isWhole =
        WHOLE.matcher(function.name()).matches()
            || (WHOLE.matcher(measure).matches() && !function.name().equals("QUEUE_SIMULATE"));
    return Double.isFinite(number)
        && (Double.compare(number, 0) >= 0
            || SIGNED.matcher(function.name() + " " + measure).matches())
        && (number <= 1 || !isShare)
        && (number == Math.rint(number) || !isWhole);
  }

  /** The word that an element answers, or nothing where the function takes none first. */
  private static String measure(
      SheetFunction function, List<Grid> arguments, Grid result, int row, int column) {
    if (!function.parameters().get(0).name().equals("measure") || arguments.isEmpty()) {
      return "";
    }
    Grid words = arguments.get(0);
    Value word = words.at(row % words.rows(), column % words.columns());
    Value asked = word.equals(new Value.Text("ALL")) ? result.at(row, 0) : word;
    return asked instanceof Value.Text text ? text.text().toUpperCase(Locale.ROOT) : "";
  }
}
