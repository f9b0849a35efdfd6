package org.queuesheet.batch;

import org.junit.jupiter.api.Test;

class WorkedExamplesTest extends Folder {
  private static final String NAME = "worked-examples";

  @Test
  void everyAnswerAgreesWithItsExpectedFigure() {
    fill(NAME).ends(0).gives("agreeing", 24).gives("differing", 0).gives("warning", "");
  }

  @Test
  void aToleranceFinerThanTheExpectedFiguresFindsDifferences() {
    fill(NAME, "--set=tolerance=1e-15").ends(0, "differ from their expected figures");
  }

  @Test
  void aNewInputChangesOnlyItsOwnProblem() {
    fill(NAME, "--set=cpu_count=6")
        .ends(0)
        .gives("changed", 2)
        .gives("agreeing", 22)
        .gives("cpu_shared", new Pool(40, 0.1, 6).inSystem() / 40);
  }

  @Test
  void overloadHasNoAnswer() {
    fill(NAME, "--set=cpu_count=4")
        .ends(1, "a queue is overloaded")
        .gives("cpu_shared", "#NUM!")
        .gives("unanswered", "2");
  }
}
