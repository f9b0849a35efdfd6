package org.queuesheet.batch.evaluate;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.NumericValueEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.workbook.Address;

/**
 * The cells of a column, counted from one of them downward or upward, with an index of their
 * values. The index only rules cells out: whether a cell matches is for the function to say. It
 * grows no further than it is asked to, since a later cell may depend on the formula that asks.
 */
final class Strip {
  private static final Pattern NOT_PLAIN = Pattern.compile("^\\s*$|^\\s*[<>=#]|[*?~]");
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("\\d|true|false");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** Numbers are filed without their last bits, and sought with a margin wider than Calc's. */
  private static final int DROPPED_BITS = 12;

  private static final double MARGIN = 0x1p-44;

  private enum Shelf {
    NUMBERS,
    TEXT_LIKE_NUMBERS
  }

  private final Calculation calculation;
  private final Address start;
  private final boolean isUpward;
  private final Map<Object, List<Integer>> positions = new HashMap<>();
  private int indexed;

  /** Starts at the top or the bottom of the range's first column. */
  Strip(Calculation calculation, AreaEval range, boolean isUpward) {
    this.calculation = calculation;
    this.start = end(range, isUpward);
    this.isUpward = isUpward;
  }

  static Address end(AreaEval range, boolean bottom) {
    return new Address(
        range.getFirstSheetIndex(),
        bottom ? range.getLastRow() : range.getFirstRow(),
        range.getFirstColumn());
  }

  boolean startsLike(AreaEval range) {
    return start.equals(end(range, isUpward));
  }

  ValueEval at(int position) {
    return calculation.read(
        start.sheet(), start.row() + (isUpward ? -position : position), start.column());
  }

  /** Where cells that may equal a value are filed; empty if it is no plain number or text. */
  static List<Object> keysFor(ValueEval wanted) {
    if (wanted instanceof NumberEval number) {
      double value = number.getNumberValue();
      return List.of(key(value * (1 - MARGIN)), key(value * (1 + MARGIN)), Shelf.TEXT_LIKE_NUMBERS);
    }
    if (!(wanted instanceof StringEval text) || NOT_PLAIN.matcher(text.getStringValue()).find()) {
      return List.of();
    }
    String key = key(text);
    return LIKE_A_NUMBER.matcher(key).find() ? List.of(key, Shelf.NUMBERS) : List.of(key);
  }

  /** The first position from {@code from} that is filed under one of the keys, or {@code end}. */
  int next(List<Object> keys, int from, int end) {
    while (!calculation.isAbandoned()) {
      int first = end;
      for (Object key : keys) {
        List<Integer> filed = positions.getOrDefault(key, List.of());
        int found = Collections.binarySearch(filed, from);
        int place = found < 0 ? -found - 1 : found;
        first = place < filed.size() ? Math.min(first, filed.get(place)) : first;
      }
      if (first < end || indexed >= end) {
        return first;
      }
      ValueEval value = at(indexed);
      if (!calculation.isAbandoned()) {
        file(value);
      }
    }
    return end;
  }

  private void file(ValueEval value) {
    if (value instanceof NumericValueEval number) {
      fileUnder(key(number.getNumberValue()));
      fileUnder(Shelf.NUMBERS);
    } else if (value instanceof StringEval text) {
      String key = key(text);
      fileUnder(key);
      if (LIKE_A_NUMBER.matcher(key).find()) {
        fileUnder(Shelf.TEXT_LIKE_NUMBERS);
      }
    }
    indexed++;
  }

  private void fileUnder(Object key) {
    positions.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(indexed);
  }

  private static Long key(double number) {
    // Adding 0 turns -0 into 0.
    return Double.doubleToLongBits(number + 0.0) >> DROPPED_BITS;
  }

  private static String key(StringEval text) {
    String bare =
        ACCENTS
            .matcher(Normalizer.normalize(text.getStringValue(), Normalizer.Form.NFKD))
            .replaceAll("");
    return bare.strip().toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
