package org.queuesheet.models.internal.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuesheet.models.Exact;

class ReferenceTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = {"/markov-steady.tsv", "/markov-large.tsv"},
      delimiter = '\t')
  void matchesTheReference(
      String model, String quantity, String statistic, double at, double expected) {
    Question question = new Question(model, quantity, statistic, at);
    Exact.of(expected).assertMatches(question.answer(), question.toString());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/markov-transient.tsv", delimiter = '\t')
  void followsTheChainThroughTime(
      String model, String quantity, String statistic, double at, double expected) {
    assertThat(new Question(model, quantity, statistic, at).answer())
        .isCloseTo(expected, withinPercentage(100 * 1e-9));
  }
}
