package org.queuesheet.models.internal.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuesheet.models.Exact;

class ReferenceTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/markov-counts.tsv", delimiter = '\t')
  void matchesTheReference(
      String model, String quantity, String statistic, double at, double expected) {
    Question question = new Question(model, quantity, statistic, at);
    double share = model.startsWith("transient") ? 1e-9 : Exact.TOLERANCE;
    assertThat(question.answer()).isCloseTo(expected, within(Math.max(share * expected, 1e-280)));
  }
}
