package org.queuesheet.batch.builtin;

import java.util.function.Function;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.queuesheet.batch.BadInputException;

/** A function or an operator of the spreadsheet itself. */
record Builtin(String name, Signature signature, Function<Call, ValueEval> body)
    implements Operation {
  Functions.Takes takes(int place) {
    if (!signature.has(place)) {
      throw new BadInputException(name + " has too many arguments.");
    }
    return signature.at(place);
  }

  @Override
  public ValueEval evaluate(ValueEval[] arguments, Context context) {
    if (arguments.length < signature.required()) {
      throw new BadInputException(name + " has too few arguments.");
    }
    try {
      return body.apply(new Call(arguments, context));
    } catch (Failure failure) {
      String reason = failure.getMessage();
      if (reason != null) {
        context.raised(Functions.isOperator(name) ? reason : name + ": " + reason);
      }
      return failure.error();
    }
  }
}
