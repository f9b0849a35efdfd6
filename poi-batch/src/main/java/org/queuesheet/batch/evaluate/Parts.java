package org.queuesheet.batch.evaluate;

import java.util.IdentityHashMap;
import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.builtin.Functions;
import org.queuesheet.batch.builtin.Operation;

/** What each part of a formula that has run gives in its cell. Each is worked out once. */
final class Parts {
  private static final List<String> JOIN_RANGES =
      List.of("RangePtg", "IntersectionPtg", "UnionPtg");

  private final CellContext context;
  private final IdentityHashMap<Code, ValueEval> values = new IdentityHashMap<>();

  Parts(CellContext context) {
    this.context = context;
  }

  static boolean joinsRanges(Node node) {
    return JOIN_RANGES.contains(node.name());
  }

  CellContext context() {
    return context;
  }

  ValueEval[] argumentsOf(Code call) {
    ValueEval[] arguments = new ValueEval[call.operands().size()];
    for (int place = 0; place < arguments.length; place++) {
      Code operand = call.operands().get(place);
      ValueEval value = values.get(operand);
      if (value == null) {
        ValueEval[] inner = argumentsOf(operand);
        value = context.calculation().probe(() -> apply(operand, inner), (cell, error) -> error);
        values.put(operand, value);
      }
      arguments[place] = value;
    }
    return arguments;
  }

  ValueEval apply(Code call, ValueEval[] arguments) {
    if (call.node().name().isEmpty() || joinsRanges(call.node())) {
      return call.step().run(context);
    }
    Operation function =
        call.function() == null ? Functions.implementation(call.node().name()) : call.function();
    return function.evaluate(arguments, context);
  }
}
