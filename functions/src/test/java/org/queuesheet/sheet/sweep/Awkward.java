package org.queuesheet.sheet.sweep;

import static org.queuesheet.models.Exact.anyScale;
import static org.queuesheet.sheet.Grids.row;
import static org.queuesheet.sheet.Grids.value;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuesheet.models.Measure;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.Value;
import org.queuesheet.sheet.Written;

/** What a user might put in place of a sound argument. */
final class Awkward {
  static final List<Value> CELLS =
      Stream.of(
              0,
              -0.0,
              -1,
              -1e300,
              Double.MIN_VALUE,
              1e-300,
              1e-100,
              1e-30,
              1e-9,
              0.5,
              0.999999,
              Math.nextDown(1.0),
              1,
              2,
              2.5,
              7,
              80,
              150.5,
              1e4,
              1e7,
              1e8,
              1e15,
              1e100,
              1e300,
              Double.MAX_VALUE,
              "",
              " ",
              "text",
              "80%",
              "inf",
              "NaN",
              "1e999",
              Value.OMITTED)
          .map(item -> value(item))
          .toList();

  /** Blank, gapped, mixed, ragged and too large. */
  static final List<Grid> SHAPES =
      Stream.concat(
              Stream.of(
                      ",",
                      ";;",
                      ",;,",
                      "1,,2",
                      ",1",
                      "1;2;",
                      "1,x",
                      "0,0",
                      "1,2;3,4",
                      "1,0,0;0,1,0")
                  .map(Written::grid),
              Stream.of(Grid.of(2000, 2000, (row, column) -> Value.BLANK)))
          .toList();

  static final List<String> MODELS =
      List.of(
          """
          M/M/1 M/M/3 M/M/inf M/M/1/5 M/M/3/3 M/M/3/20/50 M/M/2//9 M/M/1//40 M/D/1 M/D/4 M/E3/1
          M/G/1 M/G/1/6 M/G/1//5 M/G/1/4/9 M/G/3 M/G/3/3 M/G/inf G/M/1 G/M/4 D/M/2 G/M/2//7 G/G/1
          E2/E5/1 D/D/1 E3/D/2 G/G/3 G/G/inf G/G/2/2/6 G/G/2/5 M/G/1/LCFS M/M/2/SIRO M/G/1/LCFS-PR
          M/G/1/PS M/G/2/PS M/G/1/SPT M/G/1/SRPT G/G/1/SRPT
          """
              .strip()
              .split("\\s+"));

  private static final List<String> ODD_MODELS =
      List.of(
          """
          M M/ / M/M/0 M/M/-1 M/M/2.5 M/M/3/2 M/M/c M/M/c/c M/M/1/K M/M/1/5/0 X/Y/1 E0/M/1 H/H2/1
          M/E1000000/1 E999999999999999/M/2 M/M/1/FCFS/LCFS M/M/100000000 M/M/1e9 M/M/1/1/1/1/1
          M/M/1/1000000000000000 M/M/2//1000000000000000 M/M/99999999999999999999 M/G/1/2000
          M/G/1/50001 M/G/1//500 M/D/100000 M/D/100001 G/M/1000 G/G/1000000 M/G/100000000/100000000
          """
              .strip()
              .split("\\s+"));

  private static final Pattern CAPITALS = Pattern.compile("\\b[A-Z][A-Z_]*[A-Z]\\b");

  private final SplittableRandom random;

  Awkward(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Every word that a parameter may take, and many that only others do. */
  static List<String> words(Parameter parameter) {
    Stream<String> inHelp = CAPITALS.matcher(parameter.meaning()).results().map(MatchResult::group);
    Stream<String> others =
        switch (parameter.name()) {
          case "measure" ->
              Stream.concat(
                  Stream.of(Measure.values()).map(Measure::name), Stream.of("METHOD", "ALL"));
          case "model" -> Stream.concat(MODELS.stream(), ODD_MODELS.stream());
          case "family" -> Stream.of(parameter.meaning().split("\\W+"));
          case "function_name" -> Stream.of("QUEUE_WHY", "QUEUE", "MARKOV_AT", "LITTLE_T", "SUM");
          default -> Stream.empty();
        };
    return Stream.concat(inHelp, others).distinct().toList();
  }

  /** The grid with one cell changed. */
  static Grid with(Grid grid, int index, Value cell) {
    Value inRange = cell.equals(Value.OMITTED) && !grid.isSingle() ? Value.BLANK : cell;
    return Grid.of(
        grid.rows(),
        grid.columns(),
        (row, column) -> row * grid.columns() + column == index ? inRange : grid.at(row, column));
  }

  /** Sound words, so that the numbers are reached, and from one to four other changes. */
  List<Grid> changed(List<Parameter> parameters, List<Grid> sound) {
    List<Grid> arguments = new ArrayList<>(sound);
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.kind() == Parameter.Kind.WORD && random.nextInt(3) > 0) {
        arguments.set(i, row(any(words(parameter))));
      } else if (parameter.kind() == Parameter.Kind.NUMBER_OR_TEXT && random.nextBoolean()) {
        arguments.set(i, row(law(meanOf(parameter, sound.get(i)))));
      }
    }
    for (int changes = 1 + random.nextInt(1 + random.nextInt(4)); changes > 0; changes--) {
      int i = random.nextInt(arguments.size());
      boolean isWord = i < parameters.size() && parameters.get(i).kind() == Parameter.Kind.WORD;
      if (!isWord || random.nextInt(10) == 0) {
        arguments.set(i, changed(arguments.get(i)));
      }
    }
    return arguments;
  }

  <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private Grid changed(Grid grid) {
    int index = random.nextInt(grid.rows() * grid.columns());
    return switch (random.nextInt(12)) {
      case 0 -> any(SHAPES);
      case 1 -> row(any(CELLS));
      case 2, 3 -> scaled(grid, factor());
      case 4, 5 -> with(grid, index, scaled(grid, factor()).elements().get(index));
      case 6 -> with(grid, index, value(Math.rint(anyScale(random, 1, 1e6))));
      default -> with(grid, index, any(CELLS));
    };
  }

  private static Grid scaled(Grid grid, double factor) {
    return Grid.of(
        grid.rows(),
        grid.columns(),
        (row, column) ->
            grid.at(row, column) instanceof Value.Numeric numeric
                    && Double.isFinite(numeric.number() * factor)
                ? value(numeric.number() * factor)
                : grid.at(row, column));
  }

  private double factor() {
    return Math.pow(10, random.nextDouble(-1, 1) * any(List.of(0.3, 2.0, 12.0, 100.0, 308.0)));
  }

  private static double meanOf(Parameter parameter, Grid sound) {
    double number = sound.at(0, 0) instanceof Value.Numeric given ? given.number() : 1;
    return parameter.name().equals("arrivals") && number > 0 ? 1 / number : number;
  }

  /** Of any family, from all but constant to past the widest that is allowed. */
  String law(double mean) {
    double cv =
        any(List.of(1e-20, 1e-9, 1e-3, 0.05, 0.3, 0.5, 1.0, 2.0, 3.0, 30.0, 999.0, 1e6, 1e7));
    double rare = 1 / (2 + cv * cv);
    String mixture =
        "(%s: %s, %s: %s)".formatted(1 - rare, mean / 2 / (1 - rare), rare, mean / 2 / rare);
    return switch (random.nextInt(8)) {
      case 0 -> "constant(%s)".formatted(mean);
      case 1 -> "erlang(%s, %s)".formatted(mean, Math.ceil(1 / cv));
      case 2 -> "uniform(%s, %s)".formatted(mean / (1 + cv), 2 * mean - mean / (1 + cv));
      case 3 -> "hyperexponential" + mixture;
      case 4 -> "discrete" + mixture;
      case 5 -> "discrete(%s: 0, %s: %s)".formatted(1 - rare, rare, mean / rare);
      case 6 -> "lognormal(%s, %s)".formatted(mean, mean * cv);
      default -> "gamma(%s, %s)".formatted(mean, mean * cv);
    };
  }
}
