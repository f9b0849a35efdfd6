package org.queuesheet.sheet;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Everything about one sheet function. The IDL, the wizard text, the filler's finder, the help and
 * the reference manual all derive from this.
 *
 * @param summary one or two sentences on the result
 * @param isExact false where the formula itself is an approximation
 */
public record SheetFunction(
    String name,
    String summary,
    boolean isExact,
    List<Parameter> parameters,
    Example example,
    Function<Arguments, Grid> body) {

  /** Starts a declaration. */
  public static Declaration declare(String name, String summary) {
    return new Declaration(name, summary);
  }

  /** Runs the function. It never throws for any arguments: errors are elements of the result. */
  public Grid call(List<Grid> arguments) {
    return new Call(this, arguments).result();
  }

  /** Such as {@code UTILIZATION(arrival_rate, service_time, [servers])}. */
  public String signature() {
    return parameters.stream()
        .map(Parameter::inSignature)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
