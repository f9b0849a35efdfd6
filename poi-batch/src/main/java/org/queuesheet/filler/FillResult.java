package org.queuesheet.filler;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a fill gave. Immutable. */
public final class FillResult {
  private final List<Scenario> scenarios;
  private final List<String> warnings;

  FillResult(List<Scenario> scenarios, List<String> messages) {
    this.scenarios = List.copyOf(scenarios);
    Set<String> problems =
        scenarios.stream()
            .flatMap(scenario -> scenario.problem().stream())
            .collect(Collectors.toSet());
    warnings = messages.stream().filter(message -> !problems.contains(message)).toList();
  }

  /** Every scenario in the order of the data, those that failed too. */
  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** The scenarios that have a {@link Scenario#problem}. */
  public List<Scenario> failures() {
    return scenarios.stream().filter(scenario -> scenario.problem().isPresent()).toList();
  }

  /** Doubts that stopped nothing, such as a column that nearly matches an input. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return "FillResult[scenarios=" + scenarios.size() + ", failures=" + failures().size() + "]";
  }
}
