package org.queuesheet.batch.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.data.DataRow;
import org.queuesheet.batch.data.Field;
import org.queuesheet.batch.read.Demand;

/** The values that {@code --set} or {@code --sweep} gives one input, as a file of one column. */
record FlagValues(Input input, DataFile data, List<DataRow> rows, boolean isSweep) {
  /** The sets, and then the sweeps in their order. */
  static List<FlagValues> all(Template template, Choices choices) {
    List<FlagValues> all = new ArrayList<>();
    choices.sets().forEach((name, value) -> all.add(of(template, name, value, false, choices)));
    double grid = 1;
    for (String sweep : choices.sweeps()) {
      String[] sides = sweep.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "--sweep takes NAME=A,B,C or NAME=FROM:TO:STEP, but is " + sweep + ".");
      }
      FlagValues values = of(template, sides[0], sides[1], true, choices);
      grid *= values.rows.size();
      all.add(values);
    }
    if (grid > Sweep.MOST_SCENARIOS) {
      throw new BadInputException(
          "--sweep: the grid of %,.0f is past %s.".formatted(grid, Sweep.LIMIT));
    }
    return all;
  }

  /** Binds them. A bad value among them stops the run. */
  Source source(Function<Input, Demand> demands, Consumer<String> notices) {
    if (rows.stream().anyMatch(row -> row.field(0).isBlank())) {
      throw new BadInputException(data.name() + ": a value is missing.");
    }
    Match match = new Match(data, OptionalInt.empty());
    match.columns.put(input, 0);
    Source source = new Source(match, Optional.empty(), demands, notices);
    rows.forEach(source.feeds.get(0).reader()::read);
    return source;
  }

  private static FlagValues of(
      Template template, String name, String written, boolean isSweep, Choices choices) {
    String flag = isSweep ? "--sweep" : "--set";
    List<Input> found = template.inputsNamed(name, flag);
    Input input =
        found.stream().filter(Input.Named.class::isInstance).findFirst().orElse(found.get(0));
    String place = flag + " " + input.name();
    List<String> texts;
    try {
      texts = isSweep ? Sweep.values(written, input.kind()) : List.of(written);
    } catch (BadInputException e) {
      throw e.at(place);
    }
    List<DataRow> rows =
        LazyList.of(
            texts.size(),
            index -> new DataRow(index + 1, 1, List.of(Field.written(texts.get(index))), false));
    DataFile data =
        new DataFile(
            place,
            DataFile.Origin.FLAG,
            List.of(name.strip()),
            rows,
            rows.size(),
            choices.reading());
    return new FlagValues(input, data, rows, isSweep);
  }
}
