package org.queuesheet.filler;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuesheet.batch.notation.Spelling;
import org.queuesheet.numerics.Decimal;

/**
 * One scenario's row of the summary: its data columns, its swept inputs and the template's outputs.
 * Names match ignoring case, spaces, underscores and accents. Immutable.
 */
public final class Scenario {
  private final List<String> names;
  private final List<String> values;
  private final String file;
  private final String problem;

  Scenario(List<String> names, List<String> values, String file, String problem) {
    this.names = List.copyOf(names);
    this.values = List.copyOf(values);
    this.file = file;
    this.problem = problem;
  }

  /** The names of its values. A data column that shares an output's name starts with data_. */
  public List<String> names() {
    return names;
  }

  /**
   * A number at full precision. 90% is 0.9, and an output that is a date is its serial number.
   *
   * @throws FillException if the scenario failed, or there is no number of that name
   */
  public double number(String name) {
    String text = text(name);
    if (!problem.isEmpty()) {
      throw new FillException("There is no " + name + ", because the scenario failed: " + problem);
    }
    return Decimal.parse(text)
        .orElseThrow(() -> new FillException(name + " is \"" + text + "\", which is no number."));
  }

  /**
   * Any value as text, whether the scenario failed or not. A blank is empty, a truth is TRUE or
   * FALSE, an error is its code, and a date from the data is like 2027-03-01. One apostrophe is
   * dropped from the front of text that a spreadsheet would otherwise run, such as {@code '=A1}.
   *
   * @throws FillException if there is no value of that name
   */
  public String text(String name) {
    int exact = names.indexOf(name);
    return values.get(exact >= 0 ? exact : alike(name));
  }

  /** The workbook, if one was written. */
  public Optional<Path> file() {
    return file.isEmpty() ? Optional.empty() : Optional.of(Path.of(file));
  }

  /** Why the scenario failed, naming the line of data or the cell. */
  public Optional<String> problem() {
    return problem.isEmpty() ? Optional.empty() : Optional.of(problem);
  }

  @Override
  public String toString() {
    return IntStream.range(0, names.size())
            .mapToObj(index -> names.get(index) + "=" + values.get(index))
            .toList()
        + (problem.isEmpty() ? "" : " failed: " + problem);
  }

  private int alike(String name) {
    List<String> alike = names.stream().filter(known -> Spelling.same(known, name)).toList();
    if (alike.size() == 1) {
      return names.indexOf(alike.get(0));
    }
    throw new FillException(
        alike.isEmpty()
            ? "There is no value " + name + ". " + Spelling.hint(name, names)
            : name + " could be any of " + alike + ". Spell it exactly.");
  }
}
