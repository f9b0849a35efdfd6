package org.queuesheet.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuesheet.sheet.portable.PortableForm;
import org.queuesheet.sheet.portable.Recipe;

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
    @Nullable PortableForm portable,
    Function<Arguments, Grid> body) {

  /** Starts a declaration. */
  public static Declaration declare(String name, String summary) {
    return new Declaration(name, summary);
  }

  /** Runs the function. It never throws for any arguments: errors are elements of the result. */
  public Grid call(List<Grid> arguments) {
    return new Call(this, arguments).result();
  }

  /** Its portable form for a call that has the arguments at the given places, counted from 0. */
  public Optional<Recipe> recipe(Set<Integer> given) {
    List<Recipe.Input> inputs = new ArrayList<>();
    for (Parameter parameter : parameters) {
      boolean isGiven = given.contains(inputs.size());
      if (!isGiven && !parameter.isOptional()) {
        return Optional.empty();
      }
      inputs.add(new Recipe.Input(parameter.name(), parameter.domain(), isGiven));
    }
    return Optional.ofNullable(portable)
        .filter(form -> given.stream().allMatch(place -> place < parameters.size()))
        .map(form -> new Recipe(form, inputs));
  }

  /** Such as {@code UTILIZATION(arrival_rate, service_time, [servers])}. */
  public String signature() {
    return parameters.stream()
        .map(Parameter::inSignature)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
