package org.queuesheet.templates.kit;

import java.util.List;

/** A problem on a sheet of {@link Exercises}. */
public record Exercise(String title, String story, List<Given> givens, List<Question> questions) {
  /** An input. */
  public record Given(String name, String label, double value, String unit, Rule rule) {}

  /**
   * An output.
   *
   * @param expected its value while every input is as given
   * @param formula may have {@code first:last} for the inputs from one to another
   */
  public record Question(
      String name, String label, Format format, String unit, double expected, String formula) {}
}
