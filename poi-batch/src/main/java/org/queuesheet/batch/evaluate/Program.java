package org.queuesheet.batch.evaluate;

import java.util.Map;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;

/** A formula as tokens for POI, with the functions that it calls by name. */
final class Program {
  final Code code;
  final Ptg[] tokens;
  final Map<String, FreeRefFunction> functions;

  /** The row for which the relative references hold. */
  final int row;

  final boolean callsSubtotal;

  Program(Code code, Map<String, FreeRefFunction> functions, int row, boolean callsSubtotal) {
    this.code = code;
    this.tokens = code.tokens().toArray(Ptg[]::new);
    this.functions = functions;
    this.row = row;
    this.callsSubtotal = callsSubtotal;
  }

  /** Whether the result is a computed array, of which an ordinary cell shows the first element. */
  boolean givesArray() {
    return code.gives() == Code.Gives.ARRAY;
  }
}
