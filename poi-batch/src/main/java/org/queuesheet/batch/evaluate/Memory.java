package org.queuesheet.batch.evaluate;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.workbook.Address;
import org.queuesheet.batch.workbook.Sheet;
import org.queuesheet.batch.workbook.Values;

/** What one calculation keeps so as not to repeat work from row to row, by the call it serves. */
final class Memory {
  final Map<Object, ValueEval> results = new HashMap<>();
  final IdentityHashMap<ShortCut, Tally> tallies = new IdentityHashMap<>();
  final IdentityHashMap<ShortCut, Strip> keyColumns = new IdentityHashMap<>();
  private final Map<Address, Integer> rowsInUse = new HashMap<>();
  private final Values values;
  private @Nullable IndirectAddress addresses;

  Memory(Values values) {
    this.values = values;
  }

  IndirectAddress addresses() {
    if (addresses == null) {
      addresses = new IndirectAddress(values.workbook());
    }
    return addresses;
  }

  /** POI's numbers and texts have no equals. */
  static Object asKey(ValueEval value) {
    if (value instanceof NumberEval number) {
      return number.getNumberValue();
    }
    return value instanceof StringEval text ? text.getStringValue() : value;
  }

  /** The rows of a column down to its last value or formula. Nothing is calculated for this. */
  int rowsInUse(int sheet, int column) {
    return rowsInUse.computeIfAbsent(new Address(sheet, 0, column), this::countRowsInUse);
  }

  private int countRowsInUse(Address top) {
    Sheet sheet = values.workbook().sheets().get(top.sheet());
    int rows = sheet.rows().size();
    while (rows > 0
        && sheet.formula(rows - 1, top.column()) == null
        && values.shown(top.sheet(), rows - 1, top.column()) == BlankEval.instance) {
      rows--;
    }
    return rows;
  }
}
