package org.queuesheet.release;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * A reviewed file of public names, a promise to a line, under a comment.
 *
 * @param keeps whether a present line keeps the promise of a pinned one
 */
record Pins(Path file, BiPredicate<String, String> keeps) {
  /** Fails where a promise is broken; new lines are written if {@code adds}, and else fail too. */
  void check(Collection<String> present, boolean adds) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<String> pinned = lines.stream().filter(line -> !isComment(line)).toList();
    TreeSet<String> now = new TreeSet<>(present);
    List<String> broken =
        pinned.stream()
            .filter(pin -> !now.contains(pin))
            .filter(pin -> now.stream().noneMatch(line -> keeps.test(line, pin)))
            .toList();
    if (!broken.isEmpty()) {
      fail(
          """
          Users' workbooks, scripts or programs rely on these, and they have gone or changed:
            %s
          Put them back, and add the new form beside the old. Only if a line has never been in a \
          release, delete it from release/%s.\
          """,
          String.join("\n  ", broken), file);
    }
    List<String> added = now.stream().filter(line -> !pinned.contains(line)).toList();
    if (added.isEmpty()) {
      return;
    }
    if (!adds) {
      fail(
          """
          These are new, and once released they are permanent:
            %s
          If they are meant to be public, run "mvn -q -Ppin test" and commit release/%s.\
          """,
          String.join("\n  ", added), file);
    }
    List<String> all = Stream.concat(lines.stream().filter(Pins::isComment), now.stream()).toList();
    Files.writeString(file, String.join("\n", all) + "\n");
  }

  private static boolean isComment(String line) {
    return line.isBlank() || line.startsWith("#");
  }
}
