package org.queuesheet.sheet.catalog;

import static org.queuesheet.sheet.SheetFunction.declare;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.chain.MarkovChain;
import org.queuesheet.models.internal.Domain;
import org.queuesheet.numerics.Decimal;
import org.queuesheet.numerics.Rounding;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

/** Markov chains. Each cell asks for one state, so the latest chains are kept solved. */
final class ChainFunctions {
  private static final Parameter STATE =
      Parameter.number("state", Domain.COUNT, "Which state, counted from 1; 0 for a row of all.");
  private static final Parameter MATRIX =
      Parameter.range(
          "matrix",
          Domain.NON_NEGATIVE,
          "A square range whose row i says where state i leads: probabilities that sum to 1, or"
              + " rates that sum to 0 with the diagonal. Blanks are 0.");
  private static final Parameter INITIAL =
      Parameter.list(
          "initial",
          Domain.NON_NEGATIVE,
          "The state at time 0, or the probability of each state then.");
  private static final Parameter TIME =
      Parameter.number(
          "time",
          Domain.NON_NEGATIVE,
          "The time since the start; whole steps in a discrete chain.");

  /** In one formula, the times that are solved for, times the square of the states. */
  private static final double MOST_WORK = 2.5e8;

  /** The probabilities to keep of one chain, and the most columns that a sheet has. */
  private static final int MOST_KEPT = 1_000_000;

  private static final int MOST_COLUMNS = 16_384;

  private static final Recent<List<DoubleBuffer>, Kept> CHAINS = new Recent<>(8, Kept::of);
  private static final SameRanges<Kept> READ =
      new SameRanges<>(in -> CHAINS.get(rows(in.grid(MATRIX))), MATRIX);
  private static final SameRanges<Start> STARTS =
      new SameRanges<>(
          in -> new Start(initial(in.gaplessList(INITIAL), READ.get(in).chain())), MATRIX, INITIAL);

  /** Compares by content, and is hashed once for all the elements of a call. */
  private record Start(int hash, DoubleBuffer chances) {
    Start(double[] chances) {
      this(Arrays.hashCode(chances), DoubleBuffer.wrap(chances));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Start start && chances.equals(start.chances);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private record Moment(Start start, double time) {}

  /** A chain holds its own answers, so that they go when it goes. */
  private record Kept(
      MarkovChain chain, Recent<MarkovChain, double[]> steady, Recent<Moment, double[]> moments) {
    static Kept of(List<DoubleBuffer> rows) {
      MarkovChain chain =
          MarkovChain.of(rows.stream().map(DoubleBuffer::array).toArray(double[][]::new));
      return new Kept(
          chain,
          new Recent<>(1, MarkovChain::steadyState),
          new Recent<>(
              Math.min(MOST_COLUMNS, MOST_KEPT / chain.states()),
              moment -> chain.at(moment.start().chances().array(), moment.time())));
    }
  }

  private ChainFunctions() {}

  static List<SheetFunction> all() {
    return List.of(
        declare(
                "MARKOV_STEADY",
                "Share of time that a Markov chain spends in a state in the long run.")
            .takes(STATE, MATRIX)
            .example(0.8, 1, new double[][] {{0.9, 0.1}, {0.4, 0.6}})
            .computesGrid(ChainFunctions::steady),
        declare("MARKOV_AT", "Probability that a Markov chain is in a state at a given time.")
            .takes(STATE, MATRIX, INITIAL, TIME)
            .example(0.216166179190847, 2, new double[][] {{-1, 1}, {3, -3}}, 1, 0.5)
            .computesGrid(ChainFunctions::at));
  }

  private static Grid steady(Arguments in) {
    Kept kept = READ.get(in);
    return show(in, kept.chain(), () -> kept.steady().get(kept.chain()));
  }

  private static Grid at(Arguments in) {
    Moment moment = new Moment(STARTS.get(in), in.number(TIME));
    Kept kept = READ.get(in);
    long most = (long) (MOST_WORK / Math.pow(kept.chain().states(), 2));
    if (kept.moments().solutionsFor(in, TIME) > most) {
      throw new OutOfRangeException(
          "time is a range past the limit for %s states, which is %s times in one formula."
              .formatted(kept.chain().states(), most));
    }
    return show(in, kept.chain(), () -> kept.moments().get(moment));
  }

  private static Grid show(Arguments in, MarkovChain chain, Supplier<double[]> solve) {
    double state = in.number(STATE);
    if (state > chain.states()) {
      throw new OutOfRangeException(
          "state must be from 1 to %s, or 0 for all, but is %s."
              .formatted(chain.states(), Decimal.format(state)));
    }
    double[] row = solve.get();
    return state == 0
        ? Grid.of(1, row.length, (unused, column) -> Value.finite(row[column]))
        : Grid.of(Value.finite(row[(int) state - 1]));
  }

  private static double[] initial(double[] given, MarkovChain chain) {
    if (given.length > 1) {
      return given;
    }
    double state = Rounding.snap(given[0]);
    if (state < 1 || state > chain.states() || state != Math.rint(state)) {
      throw new OutOfRangeException(
          "initial must be a state from 1 to %s, or a list of probabilities, but is %s."
              .formatted(chain.states(), Decimal.format(state)));
    }
    double[] certain = new double[chain.states()];
    certain[(int) state - 1] = 1;
    return certain;
  }

  private static List<DoubleBuffer> rows(Grid matrix) {
    int states = states(matrix);
    return IntStream.range(0, states)
        .mapToObj(i -> IntStream.range(0, states).mapToDouble(j -> entry(matrix, i, j)).toArray())
        .map(DoubleBuffer::wrap)
        .toList();
  }

  /** The last state may have a blank row, if it absorbs, or a blank column, but not both. */
  private static int states(Grid matrix) {
    int rows = 0;
    int columns = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        // Calc sends a single blank cell as 0.
        if (matrix.isSingle() || !Arguments.isEmpty(matrix.at(i, j))) {
          rows = i + 1;
          columns = Math.max(columns, j + 1);
        }
      }
    }
    int states = Math.max(rows, columns);
    if (states == 0) {
      throw new WrongFormException("matrix is blank, but must hold probabilities or rates.");
    }
    if (states > Math.min(matrix.rows(), matrix.columns())) {
      throw new WrongFormException(
          "matrix must be square, but is %s by %s.".formatted(rows, columns));
    }
    return states;
  }

  private static double entry(Grid matrix, int row, int column) {
    Value value = matrix.at(row, column);
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    return Arguments.isEmpty(value)
        ? 0
        : Arguments.coerce("Row " + (row + 1) + ", column " + (column + 1) + " of matrix", value);
  }
}
