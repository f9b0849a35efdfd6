package org.queuesheet.batch.data;

import java.util.Iterator;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.notation.DecimalMark;

/**
 * Finds the totals whose label alone does not prove them, since "Total Gas" may be a customer. The
 * proof is that they add up the lines above.
 */
final class Totals {
  static final String WORDS =
      "(?:(?:grand|overall|report|sub)[ -]?)?"
          + "(?:totals?|sum|summe|gesamt(?:summe|ergebnis)?|totaal|totale|totaux|total général)";

  private static final int LONGEST_LABEL = 60;
  private static final String[] STEMS = {"tota", "sum", "gesamt", "all"};
  private static final Pattern LABEL =
      Pattern.compile(
          "\\W*+(?:" + WORDS + "|overall|summary)\\b.*|.*\\s" + WORDS + "\\W*+|all(?: \\w++)?:?");

  /** The numbers of the lines that are totals. */
  final NavigableSet<Long> sure = new TreeSet<>();

  /** Those of the lines that have a total's label or its sum, but not both. */
  final NavigableSet<Long> doubtful = new TreeSet<>();

  private final int columns;
  private final Sums all;
  private Sums sinceTotal;

  /** Where every line so far starts with a name, a date or a time; a total may leave it blank. */
  private int labelColumn = -1;

  private @Nullable Line previous;

  Totals(Iterator<Line> lines, int columns) {
    this.columns = columns;
    all = new Sums(columns);
    sinceTotal = all;
    while (lines.hasNext()) {
      take(lines.next(), !lines.hasNext());
    }
  }

  private void take(Line line, boolean isLast) {
    // A label that line after line has, such as "All queues", marks none of them.
    boolean isLabelled = previous != null && hasLabel(line) && !hasLabel(previous);
    boolean lacksLabel = isLast && labelColumn >= 0 && line.firstUsed() > labelColumn;
    if ((isLabelled || lacksLabel) && (sinceTotal.areIn(line, 2) || all.areIn(line, 2))) {
      sure.add(line.number());
      sinceTotal = new Sums(columns);
      return;
    }
    if (isLabelled || (isLast && all.areIn(line, 3))) {
      doubtful.add(line.number());
    }
    all.add(line);
    if (isLabelled) {
      sinceTotal = new Sums(columns);
    } else if (!sinceTotal.equals(all)) {
      sinceTotal.add(line);
    }
    remember(line);
  }

  private void remember(Line line) {
    int first = line.firstUsed();
    boolean isName = DecimalMark.POINT.plain(line.fields().get(first).text()).isEmpty();
    labelColumn = isName && (previous == null || first == labelColumn) ? first : -1;
    previous = line;
  }

  private static boolean hasStem(String text) {
    for (String stem : STEMS) {
      if (text.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLabel(Line line) {
    for (Field field : line.fields()) {
      String text = field.text().toLowerCase(Locale.ROOT);
      // The stems spare most fields the slow pattern.
      if (text.length() <= LONGEST_LABEL && hasStem(text) && LABEL.matcher(text).matches()) {
        return true;
      }
    }
    return false;
  }
}
