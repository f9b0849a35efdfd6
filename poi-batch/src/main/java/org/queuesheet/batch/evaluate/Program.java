package org.queuesheet.batch.evaluate;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;

/** A formula as tokens for POI, with the functions that it calls by name. */
final class Program {
  final Node root;
  final Ptg[] tokens;
  final Map<String, FreeRefFunction> functions;

  /** The row for which the relative references hold. */
  final int row;

  /** Whether the result is a computed array, of which an ordinary cell shows the first element. */
  final boolean givesArray;

  final boolean callsSubtotal;

  Program(
      Node root,
      List<Ptg> tokens,
      Map<String, FreeRefFunction> functions,
      int row,
      boolean givesArray,
      boolean callsSubtotal) {
    this.root = root;
    this.tokens = tokens.toArray(Ptg[]::new);
    this.functions = functions;
    this.row = row;
    this.givesArray = givesArray;
    this.callsSubtotal = callsSubtotal;
  }
}
