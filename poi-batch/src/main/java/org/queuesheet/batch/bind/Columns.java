package org.queuesheet.batch.bind;

import java.util.List;
import java.util.stream.IntStream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;

/** Finds a data file's columns by name. */
public final class Columns {
  private Columns() {}

  /** The index of the column that a flag names. Among several alike, the exact spelling decides. */
  public static int forFlag(DataFile data, String name, String flag) {
    if (data.isNone()) {
      throw new BadInputException("%s needs a data file with the column %s.".formatted(flag, name));
    }
    List<Integer> found = named(data, name);
    if (found.isEmpty()) {
      throw new BadInputException(
          "%s: %s has no column %s in its first line. %s"
              .formatted(flag, data.name(), name, Spelling.hint(name, data.columns())));
    }
    List<Integer> exact =
        found.stream().filter(index -> data.columns().get(index).equals(name)).toList();
    return only(data, name, exact.size() == 1 ? exact : found);
  }

  /** The indexes of the columns of that name, ignoring case, spaces, underscores and accents. */
  public static List<Integer> named(DataFile data, String name) {
    return IntStream.range(0, data.columns().size())
        .filter(index -> Spelling.same(data.columns().get(index), name))
        .boxed()
        .toList();
  }

  static int only(DataFile data, String name, List<Integer> found) {
    if (found.size() > 1) {
      throw new BadInputException(
          "%s has %s columns named %s. Rename all but one."
              .formatted(data.name(), found.size(), name));
    }
    return found.get(0);
  }
}
