package org.queuesheet.batch.builtin;

import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;

/** MATCH, VLOOKUP and their kin. */
final class Lookups {
  private Lookups() {}

  static void declare() {
    Library.number("MATCH", "VAv", Lookups::match);
    Library.value("VLOOKUP", "VAVv", call -> inTable(call, true));
    Library.value("HLOOKUP", "VAVv", call -> inTable(call, false));
    Library.value("LOOKUP", "VAa", Lookups::lookup);
    Library.number("XMATCH", "VAvv", call -> found(search(call, 2)) + 1);
    Library.value("XLOOKUP", "VAArvv", Lookups::crossLookup);
  }

  private static int found(int position) {
    Failure.unless(position >= 0, ErrorEval.NA);
    return position;
  }

  private static int position(Line line, ValueEval key, int direction) {
    return found(direction == 0 ? line.find(key) : line.findInSorted(key, direction));
  }

  private static double match(Call call) {
    ValueEval key = call.value(0);
    return position(Line.of(call.range(1)), key, (int) Math.signum(call.number(2, 1))) + 1;
  }

  private static ValueEval inTable(Call call, boolean runsDown) {
    ValueEval key = call.value(0);
    ValueEval table = call.range(1);
    int offset = call.whole(2) - 1;
    Failure.require(
        offset >= 0 && offset < (runsDown ? Elementwise.columns(table) : Cells.height(table)));
    int position = position(new Line(table, runsDown), key, call.number(3, 1) == 0 ? 0 : 1);
    return Elementwise.element(table, runsDown ? position : offset, runsDown ? offset : position);
  }

  private static ValueEval lookup(Call call) {
    ValueEval key = call.value(0);
    ValueEval table = call.range(1);
    int rows = Cells.height(table);
    int columns = Elementwise.columns(table);
    boolean runsDown = rows >= columns;
    int position = position(new Line(table, runsDown), key, 1);
    if (call.size() == 2) {
      return Elementwise.element(
          table, runsDown ? position : rows - 1, runsDown ? columns - 1 : position);
    }
    Line results = Line.of(call.range(2));
    if (position >= results.length() && !(results.range() instanceof WholeColumns)) {
      throw new BadInputException("The results of LOOKUP are fewer than the cells it searches.");
    }
    return results.at(position);
  }

  private static ValueEval crossLookup(Call call) {
    Line keys = Line.of(call.range(1));
    ValueEval results = call.range(2);
    int rows = Cells.height(results);
    int columns = Elementwise.columns(results);
    if (keys.runsDown() ? rows != Cells.height(keys.range()) : columns != keys.length()) {
      throw Failure.misfit();
    }
    int position = search(call, 4);
    if (position < 0) {
      return call.has(3) ? call.given(3) : ErrorEval.NA;
    }
    return keys.runsDown()
        ? Cells.part(results, position, 1, 0, columns)
        : Cells.part(results, 0, rows, position, 1);
  }

  /** The search of XLOOKUP and XMATCH, whose two modes stand from the given place. */
  private static int search(Call call, int modes) {
    ValueEval key = call.value(0);
    Line line = Line.of(call.range(1));
    int mode = call.whole(modes);
    int order = call.has(modes + 1) ? call.whole(modes + 1) : 1;
    Failure.require(mode >= -1 && mode <= 2 && order != 0 && Math.abs(order) <= 2);
    Predicate<ValueEval> matches =
        mode == 2 && key instanceof StringEval text
            ? Wildcards.matching(text.getStringValue())
            : cell ->
                Scalars.isEmpty(key)
                    ? Scalars.isEmpty(cell)
                    : Line.isOfKind(cell, key) && Scalars.compare(cell, key) == 0;
    return nearest(line, key, matches, mode % 2, order == -1);
  }

  /** The first match, or else the nearest cell on the given side of the key. */
  private static int nearest(
      Line line, ValueEval key, Predicate<ValueEval> matches, int side, boolean isBackwards) {
    int best = -1;
    for (int i = 0; i < line.length(); i++) {
      int position = isBackwards ? line.length() - 1 - i : i;
      ValueEval cell = line.at(position);
      if (matches.test(cell)) {
        return position;
      }
      if (side != 0
          && Line.isOfKind(cell, key)
          && Scalars.compare(cell, key) * side > 0
          && (best < 0 || Scalars.compare(cell, line.at(best)) * side < 0)) {
        best = position;
      }
    }
    return best;
  }
}
