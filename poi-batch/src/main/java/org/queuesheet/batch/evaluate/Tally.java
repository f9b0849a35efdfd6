package org.queuesheet.batch.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Criterion;

/**
 * Digests of a column's first rows, or its last, for each set of conditions on the columns beside
 * it. A new digest goes on from the nearest shorter one.
 */
final class Tally {
  /** Rows may be asked for in any order, so a digest is kept after every so many. */
  private static final int STRIDE = 16;

  /** Conditions that differ in every row would otherwise fill the memory. */
  private static final int MOST_KEPT_PER_ROW = 4;

  private final Calculation calculation;
  private final List<AreaEval> firstRanges;
  private final Map<List<Object>, NavigableMap<Integer, Digest>> byLength = new HashMap<>();

  /** The column of values, then one for each condition; empty until the fixed end is known. */
  private List<Strip> strips = List.of();

  private boolean isUpward;
  private int longest;
  private int kept;

  Tally(Calculation calculation, List<AreaEval> ranges) {
    this.calculation = calculation;
    this.firstRanges = ranges;
    this.longest = ranges.get(0).getHeight();
  }

  /** Whether the ranges keep one end of those seen before. The second call settles which. */
  boolean serves(List<AreaEval> ranges) {
    if (strips.isEmpty()) {
      isUpward = !keepEnd(ranges, false);
      strips = firstRanges.stream().map(range -> new Strip(calculation, range, isUpward)).toList();
    }
    return keepEnd(ranges, isUpward);
  }

  private boolean keepEnd(List<AreaEval> ranges, boolean bottom) {
    for (int i = 0; i < ranges.size(); i++) {
      if (!Strip.end(ranges.get(i), bottom).equals(Strip.end(firstRanges.get(i), bottom))) {
        return false;
      }
    }
    return true;
  }

  ValueEval valueAt(int position) {
    return strips.get(0).at(position);
  }

  /** Of the rows that meet the conditions, among so many from the fixed end. */
  Digest of(List<ValueEval> conditions, int rows) {
    longest = Math.max(longest, rows);
    if (kept > MOST_KEPT_PER_ROW * longest) {
      byLength.clear();
      kept = 0;
    }
    NavigableMap<Integer, Digest> known =
        byLength.computeIfAbsent(
            conditions.stream().map(Memory::asKey).toList(),
            absent -> new TreeMap<>(Map.of(0, Digest.EMPTY)));
    Map.Entry<Integer, Digest> nearest = Objects.requireNonNull(known.floorEntry(rows));
    return nearest.getKey() == rows
        ? nearest.getValue()
        : extend(known, nearest.getKey(), nearest.getValue(), conditions, rows);
  }

  private Digest extend(
      Map<Integer, Digest> known, int from, Digest start, List<ValueEval> conditions, int rows) {
    boolean counts1904 = calculation.workbook().counts1904();
    List<Predicate<ValueEval>> criteria =
        conditions.stream().map(condition -> Criterion.of(condition, counts1904)).toList();
    List<List<Object>> keys = conditions.stream().map(Strip::keysFor).toList();
    boolean lengthVaries = rows != firstRanges.get(0).getHeight();
    Digest digest = start;
    int tried = 0;
    for (int row = next(keys, from, rows); row < rows; row = next(keys, row + 1, rows)) {
      if (meets(criteria, row)) {
        digest = digest.with(valueAt(row), row, isUpward);
      }
      if (calculation.isAbandoned()) {
        return digest;
      }
      if (lengthVaries && ++tried % STRIDE == 0) {
        keep(known, row + 1, digest);
      }
    }
    keep(known, rows, digest);
    return digest;
  }

  private void keep(Map<Integer, Digest> known, int rows, Digest digest) {
    if (!calculation.isAbandoned()) {
      known.put(rows, digest);
      kept++;
    }
  }

  /** The next row that no index rules out, or {@code end}. */
  private int next(List<List<Object>> keys, int from, int end) {
    int row = from;
    int before;
    do {
      before = row;
      for (int i = 0; i < keys.size(); i++) {
        row = keys.get(i).isEmpty() ? row : strips.get(i + 1).next(keys.get(i), row, end);
      }
    } while (row != before && row < end);
    return row;
  }

  private boolean meets(List<Predicate<ValueEval>> criteria, int row) {
    for (int i = 0; i < criteria.size(); i++) {
      if (!criteria.get(i).test(strips.get(i + 1).at(row))) {
        return false;
      }
    }
    return true;
  }
}
