package org.queuesheet.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.WrongFormException;
import org.queuesheet.models.internal.Quote;
import org.queuesheet.numerics.Decimal;

/** The arguments behind one element of a result, coerced and checked as they are read. */
public final class Arguments {

  private final List<Parameter> parameters;
  private final List<Grid> given;
  private final int row;
  private final int column;

  Arguments(List<Parameter> parameters, List<Grid> given, int row, int column) {
    this.parameters = parameters;
    this.given = given;
    this.row = row;
    this.column = column;
  }

  /** A number within its declared range. Blank and omitted are 0. */
  public double number(Parameter parameter) {
    return parameter.domain().check(parameter.name(), coerce(parameter.name(), value(parameter)));
  }

  /** An optional number for which 0 means "not given". */
  public double numberOr(Parameter parameter, double notGiven) {
    double number = number(parameter);
    return number == 0 ? notGiven : number;
  }

  /** A word, in upper case and without surrounding spaces. */
  public String word(Parameter parameter) {
    if (value(parameter) instanceof Value.Text word && !word.text().isBlank()) {
      return word.text().strip().toUpperCase(Locale.ROOT);
    }
    throw new WrongFormException(parameter.name() + " must be a word.");
  }

  /** A row or a column of numbers, without the blanks at its end. Any other blank is 0. */
  public double[] list(Parameter parameter) {
    List<Value> items = items(parameter);
    return IntStream.range(0, items.size())
        .mapToDouble(i -> item(parameter, i, items.get(i)))
        .toArray();
  }

  /** A list in which a gap is a mistake. All blank is one 0, as Calc sends a single blank cell. */
  public double[] gaplessList(Parameter parameter) {
    List<Value> items = items(parameter);
    for (int i = 0; i < items.size() - 1; i++) {
      if (isEmpty(items.get(i))) {
        throw new WrongFormException(
            "Item "
                + (i + 1)
                + " of "
                + parameter.name()
                + " is blank. Fill it in, with 0 if that is meant, or close the gap.");
      }
    }
    return list(parameter);
  }

  /** One item of a list, counted from 0, as a number within its declared range. */
  public static double item(Parameter parameter, int index, Value value) {
    if (value instanceof Value.Numeric numeric && parameter.domain().holds(numeric.number())) {
      // Spares a long list a name for each item.
      return numeric.number() + 0.0;
    }
    String name = "Item " + (index + 1) + " of " + parameter.name();
    return parameter.domain().check(name, coerce(name, value));
  }

  /** The cells of a row or a column, without the blanks at its end. */
  public List<Value> items(Parameter parameter) {
    Grid grid = grid(parameter);
    if (grid.rows() > 1 && grid.columns() > 1) {
      throw new WrongFormException(parameter.name() + " must be a single row or column.");
    }
    List<Value> items = grid.elements();
    int length = items.size();
    // The first always counts, because Calc sends a single blank cell as 0.
    while (length > 1 && isEmpty(items.get(length - 1))) {
      length--;
    }
    return items.subList(0, length);
  }

  /** The arguments from this parameter on, as they were given. */
  public List<Grid> rest(Parameter parameter) {
    return given.subList(Math.min(indexOf(parameter), given.size()), given.size());
  }

  /** This element's value of one argument, then the later arguments as they were given. */
  public List<Grid> ownElementOf(Parameter parameter) {
    List<Grid> arguments = new ArrayList<>(rest(parameter));
    arguments.set(0, Grid.of(value(parameter)));
    return arguments;
  }

  /** How many results the whole call asks for, with ranges in place of numbers. */
  public long resultsInCall() {
    int rows = 1;
    int columns = 1;
    for (int i = 0; i < Math.min(parameters.size(), given.size()); i++) {
      if (parameters.get(i).kind().spreads()) {
        rows = Math.max(rows, given.get(i).rows());
        columns = Math.max(columns, given.get(i).columns());
      }
    }
    return (long) rows * columns;
  }

  /** Whether the argument is in the call at all. A blank cell is. */
  public boolean has(Parameter parameter) {
    return !value(parameter).equals(Value.OMITTED);
  }

  /** The argument's text, unless it is blank or reads as a number. */
  public Optional<String> text(Parameter parameter) {
    return value(parameter) instanceof Value.Text text
            && !text.text().isEmpty()
            && Decimal.parse(text.text()).isEmpty()
        ? Optional.of(text.text())
        : Optional.empty();
  }

  /** Rejects wrong types first and then wrong ranges, whether or not the function reads them. */
  void checkNumbers() {
    for (Parameter parameter : parameters) {
      if (parameter.kind() == Parameter.Kind.NUMBER) {
        coerce(parameter.name(), value(parameter));
      }
    }
    for (Parameter parameter : parameters) {
      if (parameter.kind() == Parameter.Kind.NUMBER) {
        number(parameter);
      }
    }
  }

  /** A number of any sign. A blank is 0, and other text than a number's is refused by name. */
  public static double coerce(String name, Value value) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    if (value instanceof Value.Failure failure) {
      throw new OutOfRangeException(name + ": " + failure.reason());
    }
    if (value instanceof Value.Text text && !text.text().isEmpty()) {
      return Decimal.parse(text.text())
          .orElseThrow(
              () ->
                  new WrongFormException(
                      name + " must be a number, but is the text " + Quote.of(text.text()) + "."));
    }
    return 0;
  }

  public static boolean isEmpty(Value value) {
    return value.equals(Value.BLANK) || value.equals(Value.OMITTED);
  }

  /** Whether an element sees one cell of the argument, and not a whole range. */
  public boolean isOneValue(Parameter parameter) {
    return parameter.kind().spreads() || grid(parameter).isSingle();
  }

  /** This element's cell of an argument that is one value. */
  public Value value(Parameter parameter) {
    return grid(parameter).at(row, column);
  }

  /** The whole of an argument, as it was given. */
  public Grid grid(Parameter parameter) {
    int index = indexOf(parameter);
    return index < given.size() ? given.get(index) : Grid.of(Value.OMITTED);
  }

  private int indexOf(Parameter parameter) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(parameter.name())) {
        return i;
      }
    }
    throw new IllegalStateException("The function does not declare " + parameter.name());
  }
}
