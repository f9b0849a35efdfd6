package org.queuesheet.sheet;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuesheet.sheet.portable.PortableForm;

/** Builds a {@link SheetFunction}, and refuses one without an example. */
public final class Declaration {
  private final String name;
  private final String summary;
  private boolean isExact = true;
  private List<Parameter> parameters = List.of();
  private @Nullable Example example;
  private @Nullable PortableForm portable;

  Declaration(String name, String summary) {
    this.name = name;
    this.summary = summary;
  }

  public Declaration takes(Parameter... declared) {
    parameters = List.of(declared);
    return this;
  }

  public Declaration exact(boolean exact) {
    isExact = exact;
    return this;
  }

  /**
   * The value, then the arguments that give it. Each is a number, text, an array for a list, or a
   * {@code double[][]} for a matrix.
   */
  public Declaration example(Object expected, Object... arguments) {
    example =
        new Example(Stream.of(arguments).map(Example::gridOf).toList(), Example.valueOf(expected));
    return this;
  }

  /** The same function as ordinary formulas, if it has such a form. */
  public Declaration portable(@Nullable PortableForm form) {
    portable = form;
    return this;
  }

  /** Ends the declaration of a function whose result is one number. */
  public SheetFunction computes(ToDoubleFunction<Arguments> body) {
    return computesGrid(arguments -> Grid.of(Value.finite(body.applyAsDouble(arguments))));
  }

  /** Ends the declaration of a function whose result is text or a table. */
  public SheetFunction computesGrid(Function<Arguments, Grid> body) {
    if (example == null) {
      throw new IllegalStateException(name + " is declared without an example");
    }
    return new SheetFunction(name, summary, isExact, parameters, example, portable, body);
  }
}
