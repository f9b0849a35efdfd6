package org.queuesheet.batch.fill;

import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * How one scenario went. Each text is empty where there is nothing to say.
 *
 * @param outputs in the template's order; blank where they were not calculated
 * @param problem why the scenario failed
 * @param warnings the template's own, and errors in cells that no output depends on
 * @param frozen what in the workbook no longer follows its inputs
 */
record Outcome(
    List<ValueEval> outputs,
    String file,
    String problem,
    List<String> warnings,
    List<String> frozen) {
  static Outcome failed(List<ValueEval> outputs, String problem) {
    return new Outcome(outputs, "", problem, List.of(), List.of());
  }
}
