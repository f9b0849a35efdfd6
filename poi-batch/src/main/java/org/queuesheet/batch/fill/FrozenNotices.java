package org.queuesheet.batch.fill;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists each workbook's frozen cells, but not again for others that have just the same. */
final class FrozenNotices {
  private final Listener listener;
  private final Map<List<String>, String> firstFiles = new HashMap<>();
  private final Map<String, Integer> repeats = new LinkedHashMap<>();

  FrozenNotices(Listener listener) {
    this.listener = listener;
  }

  void add(Outcome outcome) {
    if (outcome.frozen().isEmpty()) {
      return;
    }
    String first = firstFiles.putIfAbsent(outcome.frozen(), outcome.file());
    if (first == null) {
      outcome.frozen().forEach(sentence -> listener.tell(outcome.file() + ": " + sentence));
    } else {
      repeats.merge(first, 1, Integer::sum);
    }
  }

  void finish() {
    repeats.forEach(
        (file, count) ->
            listener.tell(
                "What is said of %s also holds in %d more %s."
                    .formatted(file, count, count == 1 ? "workbook" : "workbooks")));
  }
}
