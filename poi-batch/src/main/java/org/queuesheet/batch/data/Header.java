package org.queuesheet.batch.data;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A line as the names of the columns.
 *
 * @param known how many of its names the fill asks for
 * @param hasValues whether it holds a number or a date, as a title or a row of data may
 */
record Header(Line line, long known, boolean hasValues) {
  /** How many lines that are not empty are searched. */
  static final int REACH = 100;

  /** The likeliest is the greatest. */
  static final Comparator<Header> LIKELIHOOD =
      Comparator.comparingLong(Header::known)
          .thenComparing(header -> !header.hasValues())
          .thenComparingLong(header -> header.line().texts().count());

  /** The likeliest header among the opening lines, and of equals the first. */
  static Optional<Header> find(Stream<Line> lines, Reading reading, Predicate<String> isKnown) {
    Integer chosen = reading.headerRow();
    if (chosen != null) {
      return lines
          .dropWhile(line -> line.number() < chosen)
          .findFirst()
          .filter(line -> line.number() == chosen)
          .map(line -> of(line, isKnown));
    }
    List<Header> opening = lines.limit(REACH).map(line -> of(line, isKnown)).toList();
    // A row of a list such as "calls,100" names an input, and is no header.
    return Stream.concat(
            opening.stream().limit(1),
            opening.stream().skip(1).filter(header -> !header.hasValues() || header.known() > 1))
        .max(LIKELIHOOD);
  }

  List<String> names() {
    return line.fields().subList(0, line.used()).stream().map(Field::text).toList();
  }

  private static Header of(Line line, Predicate<String> isKnown) {
    return new Header(
        line,
        line.texts().distinct().filter(isKnown).count(),
        line.texts().anyMatch(text -> StringUtils.containsOnly(text, "0123456789+-.,:/% ")));
  }
}
