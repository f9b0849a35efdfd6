package org.queuesheet.batch.evaluate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Criterion;
import org.queuesheet.batch.builtin.Elementwise;
import org.queuesheet.batch.builtin.Operation;
import org.queuesheet.batch.builtin.WholeColumns;

/** SUM, COUNTIFS and their kin over columns that keep their top or their bottom from row to row. */
final class RepeatedTotal extends ShortCut {
  private static final Pattern NAME =
      Pattern.compile("(SUM|COUNTA?|AVERAGE|MIN|MAX|STDEV|VAR)(IFS?|\\.?[SP]|)");

  private enum Statistic {
    SUM,
    COUNT,
    COUNTA,
    AVERAGE,
    MIN,
    MAX,
    STDEV,
    VAR
  }

  private final Statistic statistic;
  private final String suffix;
  private final boolean isOfPopulation;

  RepeatedTotal(String name, Operation plain) {
    super(plain);
    this.statistic = Statistic.valueOf(NAME.matcher(name).replaceFirst("$1"));
    this.suffix = name.contains("IF") ? name.substring(statistic.name().length()) : "";
    this.isOfPopulation = name.endsWith("P");
  }

  static boolean covers(String name) {
    return NAME.matcher(name).matches();
  }

  @Override
  @Nullable ValueEval quickly(ValueEval[] arguments, CellContext context) {
    if (arguments.length > 1 && suffix.isEmpty()) {
      return besideOthers(arguments, context);
    }
    if (arguments.length == 0 || longRange(arguments[0]) == null) {
      return null;
    }
    List<ValueEval> ordered = valuesThenPairs(arguments);
    if (ordered.size() % 2 == 0 || (ordered.size() == 1) != suffix.isEmpty()) {
      return null;
    }
    List<AreaEval> ranges = new ArrayList<>();
    List<ValueEval> conditions = new ArrayList<>();
    for (int i = 0; i < ordered.size(); i++) {
      if (i > 0 && i % 2 == 0) {
        conditions.add(context.single(ordered.get(i)));
      } else {
        AreaEval range = longRange(ordered.get(i));
        if (range == null || !range.isColumn()) {
          return null;
        }
        ranges.add(range);
      }
    }
    return total(ranges, conditions, context.calculation(), this::result);
  }

  /** As in {@code MAX(0,$B$2:B9)}: the function is called with the long range boiled down. */
  private @Nullable ValueEval besideOthers(ValueEval[] arguments, CellContext context) {
    int[] places =
        IntStream.range(0, arguments.length).filter(i -> longRange(arguments[i]) != null).toArray();
    if (!EnumSet.of(Statistic.SUM, Statistic.MIN, Statistic.MAX).contains(statistic)
        || places.length != 1
        || !(arguments[places[0]] instanceof AreaEval range && range.isColumn())) {
      return null;
    }
    ValueEval part = total(List.of(range), List.of(), context.calculation(), this::standIn);
    if (part == null) {
      return null;
    }
    ValueEval[] shorter = arguments.clone();
    shorter[places[0]] = part;
    return plain.evaluate(shorter, context);
  }

  /** An array with the same sum or extreme. A sum keeps what rounding has taken from it. */
  private ValueEval standIn(Digest digest) {
    ValueEval[] cells = {BlankEval.instance, BlankEval.instance};
    if (statistic == Statistic.SUM) {
      cells[0] = new NumberEval(digest.lost());
      cells[1] = new NumberEval(digest.sum());
    } else if (digest.numbers() > 0) {
      cells[0] = result(digest);
    }
    return new CacheAreaEval(0, 0, 1, 0, cells);
  }

  /** The arguments in the order of SUMIFS. */
  private List<ValueEval> valuesThenPairs(ValueEval[] arguments) {
    List<ValueEval> ordered = new ArrayList<>(List.of(arguments));
    if (countsRows() || (suffix.equals("IF") && arguments.length == 2)) {
      ordered.add(0, arguments[0]);
    } else if (suffix.equals("IF") && arguments.length == 3) {
      ordered.add(0, ordered.remove(2));
    }
    return ordered;
  }

  private boolean countsRows() {
    return statistic == Statistic.COUNT && !suffix.isEmpty();
  }

  private @Nullable ValueEval total(
      List<AreaEval> ranges,
      List<ValueEval> conditions,
      Calculation calculation,
      Function<Digest, ValueEval> finish) {
    int rows = ranges.get(0).getHeight();
    if (conditions.stream().anyMatch(ErrorEval.class::isInstance)
        || ranges.stream()
            .anyMatch(
                range ->
                    range.getHeight() != rows || !Elementwise.haveOneShape(range, ranges.get(0)))
        || mayCountRowsPastTheLast(ranges.get(0), conditions)) {
      return null;
    }
    Tally tally = calculation.memory().tallies.get(this);
    if (tally == null || !tally.serves(ranges)) {
      calculation.memory().tallies.put(this, new Tally(calculation, ranges));
      return null;
    }
    Digest digest = tally.of(conditions, rows);
    boolean counts = statistic == Statistic.COUNT || statistic == Statistic.COUNTA;
    // The error is read afresh, so that it can be traced.
    return digest.hasError() && !counts ? tally.valueAt(digest.errorAt()) : finish.apply(digest);
  }

  /** A whole column has many more blanks than the rows that are read. */
  private boolean mayCountRowsPastTheLast(AreaEval range, List<ValueEval> conditions) {
    return countsRows()
        && range instanceof WholeColumns
        && conditions.stream()
            .allMatch(condition -> Criterion.of(condition, false).test(BlankEval.instance));
  }

  private ValueEval result(Digest digest) {
    int divisor =
        switch (statistic) {
          case AVERAGE -> digest.numbers();
          case STDEV, VAR -> digest.numbers() - (isOfPopulation ? 0 : 1);
          default -> 1;
        };
    if (divisor < 1) {
      return ErrorEval.DIV_ZERO;
    }
    double result =
        switch (statistic) {
          case SUM -> digest.total();
          case COUNT -> countsRows() ? digest.cells() : digest.numbers();
          case COUNTA -> digest.filled();
          case AVERAGE -> digest.total() / divisor;
          case VAR -> digest.scatter().squares() / divisor;
          case STDEV -> Math.sqrt(digest.scatter().squares() / divisor);
          case MIN -> digest.numbers() == 0 ? 0 : digest.least();
          case MAX -> digest.numbers() == 0 ? 0 : digest.greatest();
        };
    return Double.isFinite(result) ? new NumberEval(result) : ErrorEval.NUM_ERROR;
  }
}
