package org.queuesheet.sheet.catalog;

import java.util.Optional;
import java.util.function.Function;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.Value;

/** {@code QUEUE_WHY}. A cell can show an error's code but not its reason; this shows the reason. */
final class WhyFunction {
  private static final Parameter FUNCTION_NAME =
      Parameter.word("function_name", "The function's name in quotes, such as \"ERLANGB\".");
  private static final Parameter ARGUMENTS =
      Parameter.rest("arguments", "That function's arguments, in their order.");

  private WhyFunction() {}

  static SheetFunction of(Function<String, Optional<SheetFunction>> finder) {
    return SheetFunction.declare(
            "QUEUE_WHY",
            "The sentence behind the error that a Queuesheet function gives for some arguments, or"
                + " OK.")
        .takes(FUNCTION_NAME, ARGUMENTS)
        .example("load must be 0 or more, but is -8.", "ERLANGB", 10, -8)
        .computesGrid(
            in -> {
              String name = in.word(FUNCTION_NAME);
              SheetFunction function = finder.apply(name).orElseThrow(() -> unknown(name));
              Grid result = function.call(in.rest(ARGUMENTS));
              return Grid.of(result.rows(), result.columns(), (r, c) -> explain(result.at(r, c)));
            });
  }

  private static WrongFormException unknown(String name) {
    return new WrongFormException(
        "function_name must name a Queuesheet function, but is " + Quote.of(name) + ".");
  }

  private static Value explain(Value result) {
    return new Value.Text(result instanceof Value.Failure failure ? failure.reason() : "OK");
  }
}
