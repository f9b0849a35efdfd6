package org.queuesheet.batch.builtin;

import java.util.function.Function;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.queuesheet.batch.BadInputException;

/** A function or an operator, as POI calls it. */
record Builtin(String name, Signature signature, Function<Call, ValueEval> body)
    implements FreeRefFunction {
  Functions.Takes takes(int place) {
    if (!signature.has(place)) {
      throw new BadInputException(name + " has too many arguments.");
    }
    return signature.at(place);
  }

  @Override
  public ValueEval evaluate(ValueEval[] arguments, OperationEvaluationContext context) {
    if (arguments.length < signature.required()) {
      throw new BadInputException(name + " has too few arguments.");
    }
    try {
      return body.apply(new Call(arguments, context));
    } catch (Failure failure) {
      String reason = failure.getMessage();
      if (reason != null && context instanceof Explained explained) {
        explained.raised(
            failure.error(), Functions.isOperator(name) ? reason : name + ": " + reason);
      }
      return failure.error();
    }
  }
}
