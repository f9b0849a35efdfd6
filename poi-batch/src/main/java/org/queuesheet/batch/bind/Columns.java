package org.queuesheet.batch.bind;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.data.DataFile;
import org.queuesheet.batch.notation.Heading;
import org.queuesheet.batch.notation.Spelling;

/** Finds a data file's columns by name. */
final class Columns {
  private Columns() {}

  /**
   * The columns of that name, ignoring case, spaces, underscores and accents; or where there are
   * none, ignoring units too.
   */
  static List<Integer> named(DataFile data, String name) {
    List<Integer> same = where(data, heading -> Spelling.same(heading, name));
    return same.isEmpty() ? where(data, heading -> Heading.alike(heading, name)) : same;
  }

  /** The column that a flag names. Among several alike, the exact spelling decides. */
  static OptionalInt forFlag(DataFile data, String name) {
    List<Integer> exact = where(data, name::equals);
    List<Integer> found = exact.isEmpty() ? named(data, name) : exact;
    return found.isEmpty() ? OptionalInt.empty() : OptionalInt.of(only(data, name, found));
  }

  static int only(DataFile data, String name, List<Integer> found) {
    if (found.size() > 1) {
      List<String> headings = found.stream().map(data.columns()::get).distinct().toList();
      throw new BadInputException(
          "%s has %s columns named %s. %s"
              .formatted(
                  data.name(),
                  found.size(),
                  name,
                  headings.size() == 1
                      ? "Rename all but one."
                      : "Choose one with --map: " + String.join(", ", headings) + "."));
    }
    return found.get(0);
  }

  /** For a flag whose column is in none of the files. */
  static BadInputException missing(List<DataFile> files, String name, String flag) {
    if (files.isEmpty()) {
      return new BadInputException(
          "%s needs a data file with the column %s.".formatted(flag, name));
    }
    return new BadInputException(
        "%s: %s has no column %s. %s"
            .formatted(
                flag,
                files.stream().map(DataFile::name).collect(Collectors.joining(" or ")),
                name,
                Spelling.hint(
                    name, files.stream().flatMap(data -> data.columns().stream()).toList())));
  }

  private static List<Integer> where(DataFile data, Predicate<String> fits) {
    return IntStream.range(0, data.columns().size())
        .filter(index -> fits.test(data.columns().get(index)))
        .boxed()
        .toList();
  }
}
