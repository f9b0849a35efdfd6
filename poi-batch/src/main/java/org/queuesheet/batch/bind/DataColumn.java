package org.queuesheet.batch.bind;

import java.util.Optional;

/** A column of the data, or an input that a flag gives, as names and the summary see it. */
public final class DataColumn {
  private final Source source;
  private final int index;

  DataColumn(Source source, int index) {
    this.source = source;
    this.index = index;
  }

  public String name() {
    return source.data.columns().get(index);
  }

  /** Whether its values are text, even where they look like numbers. */
  public boolean isText() {
    return source.dialect.isText(index);
  }

  /** Its value in the plain spelling, unless the scenario's rows disagree. */
  public Optional<String> in(Scenario scenario) {
    return source.agreed(scenario.rows(source), index);
  }
}
