package org.queuesheet.batch.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The rows of data under a header: not a repeat of it, nor totals, nor the notes at the end. */
final class Body implements Iterable<DataRow> {
  private static final int MOST_CLOSING_LINES = 10;
  private static final Pattern TOTAL =
      Pattern.compile(
          Totals.WORDS + "(?: ?\\(.*\\)| result)? ?:?",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  /** Also a likely name for a scenario, so it is skipped only after a total. */
  private static final Pattern MEAN = Pattern.compile("(?i)(?:average|avg\\.?|mean) ?:?");

  /** What report writers and databases put under their rows. */
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?i)\\W*+(?:(?:report )?(?:printed|generated|created|exported|run)(?::| by| on| at| \\d)"
              + "|end of (?:report|file|data)|page \\d|\\d++ (?:rows?|records?)\\b).*");

  private final String name;
  private final DataFile.Origin origin;
  private final Page page;
  private final Line header;
  private final Consumer<String> notices;
  private final long end;
  private final Totals totals;
  private final int widestAllowed;
  private final int size;

  Body(String name, DataFile.Origin origin, Page page, Line header, Consumer<String> notices) {
    this.name = name;
    this.origin = origin;
    this.page = page;
    this.header = header;
    this.notices = notices;
    note(
        page.lines.stream().takeWhile(line -> line.number() < header.number()),
        "is above the header, and is skipped");
    end = firstClosingLine();
    totals = new Totals(beforeEnd().iterator(), header.used());
    IntSummaryStatistics widths =
        lines().mapToInt(line -> line.fields().size()).summaryStatistics();
    size = (int) widths.getCount();
    // Some exports end every row, but not the header, with a separator.
    widestAllowed = Math.max(header.fields().size(), widths.getMin());
    noteDoubts(widths);
  }

  int size() {
    return size;
  }

  @Override
  public Iterator<DataRow> iterator() {
    MergedCells merged = new MergedCells(page.merged);
    AtomicInteger number = new AtomicInteger();
    return lines()
        .map(
            line ->
                new DataRow(
                    number.incrementAndGet(), line.number(), merged.fill(line), isTooWide(line)))
        .iterator();
  }

  private Stream<Line> underHeader() {
    return page.lines.stream().filter(line -> line.number() > header.number());
  }

  private Stream<Line> lines() {
    return beforeEnd().filter(line -> !totals.sure.contains(line.number()));
  }

  private Stream<Line> beforeEnd() {
    return underHeader().filter(line -> line.number() < end && !repeatsHeader(line));
  }

  /** Totals and footers close the data, and so do notes that follow a total or an empty line. */
  private long firstClosingLine() {
    Deque<Line> last = new ArrayDeque<>();
    underHeader()
        .forEach(
            line -> {
              last.add(line);
              if (last.size() > MOST_CLOSING_LINES) {
                last.remove();
              }
            });
    List<Line> tail = List.copyOf(last);
    int first = tail.size();
    for (int i = tail.size() - 1; i > 0 && mayClose(tail.get(i)); i--) {
      boolean followsGap = tail.get(i).number() > lastLineOf(tail.get(i - 1)) + 1;
      Line line = tail.get(i);
      first = isTotal(line) || isFooter(line) || (followsGap && isNote(line)) ? i : first;
    }
    for (Line line : tail.subList(first, tail.size())) {
      notices.accept(
          "%s %s is %s, and is skipped."
              .formatted(
                  name, origin.line(line.number()), isTotal(line) ? "a total" : "a closing line"));
    }
    return first == tail.size() ? Long.MAX_VALUE : tail.get(first).number();
  }

  private long lastLineOf(Line line) {
    return origin == DataFile.Origin.WORKBOOK
        ? line.number()
        : line.number() + line.texts().mapToLong(text -> text.lines().count() - 1).sum();
  }

  private void noteDoubts(IntSummaryStatistics widths) {
    note(underHeader().filter(this::repeatsHeader), "repeats the header, and is skipped");
    note(totals.sure.stream().mapToLong(Long::longValue), "is a total, and is skipped");
    note(
        lines()
            .filter(
                line ->
                    totals.doubtful.contains(line.number())
                        || isTotal(line)
                        || startsWith(line, MEAN)),
        "looks like a total or a mean, but is read as data");
    if (origin != DataFile.Origin.WORKBOOK
        && widths.getMin() < header.used()
        && widths.getMax() >= header.used()) {
      note(
          lines().filter(line -> line.fields().size() < header.used()),
          "has fewer fields than the header, so its last columns are blank");
    }
    if (page.hiddenRows > 0) {
      notices.accept(name + " has hidden rows, which are read like the others.");
    }
  }

  private void note(Stream<Line> lines, String what) {
    note(lines.mapToLong(Line::number), what);
  }

  private void note(LongStream lines, String what) {
    LongSummaryStatistics numbers = lines.summaryStatistics();
    if (numbers.getCount() > 0) {
      String more =
          numbers.getCount() == 1
              ? ""
              : " The same holds for %d more, up to %s."
                  .formatted(numbers.getCount() - 1, origin.line(numbers.getMax()));
      notices.accept("%s %s %s.%s".formatted(name, origin.line(numbers.getMin()), what, more));
    }
  }

  private boolean repeatsHeader(Line line) {
    int used = header.used();
    return line.used() == used
        && line.fields().subList(0, used).equals(header.fields().subList(0, used));
  }

  private boolean isTooWide(Line line) {
    return origin != DataFile.Origin.WORKBOOK
        && (line.used() > header.fields().size() || line.fields().size() > widestAllowed);
  }

  private boolean mayClose(Line line) {
    return isTotal(line) || startsWith(line, MEAN) || isNote(line) || isFooter(line);
  }

  /** Alone on its line, or before one value where rows have more. */
  private boolean isFooter(Line line) {
    return line.texts().count() < Math.min(3, Math.max(2, header.texts().count()))
        && FOOTER.matcher(line.fields().get(line.firstUsed()).text()).matches();
  }

  private static boolean isTotal(Line line) {
    return startsWith(line, TOTAL);
  }

  private static boolean startsWith(Line line, Pattern label) {
    String text = line.fields().get(line.firstUsed()).text();
    return Character.isLetter(text.charAt(0)) && label.matcher(text).matches();
  }

  /** Words, alone on a line of a file with several columns. */
  private boolean isNote(Line line) {
    return header.texts().count() > 1
        && line.texts().count() == 1
        && line.texts().allMatch(text -> text.chars().anyMatch(Character::isLetter));
  }
}
