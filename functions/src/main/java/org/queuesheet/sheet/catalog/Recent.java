package org.queuesheet.sheet.catalog;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.queuesheet.models.internal.Lazy;
import org.queuesheet.sheet.Arguments;
import org.queuesheet.sheet.Grid;
import org.queuesheet.sheet.Parameter;

/**
 * The results of the latest few costly questions, refusals too. Threads that ask the same one wait
 * for one answer, and those that ask different ones do not wait at all.
 */
final class Recent<K, V> {
  private final int size;
  private final Function<K, V> solve;
  private final Map<K, Lazy<V>> answers = new LinkedHashMap<>(16, 0.75f, true);

  Recent(int size, Function<K, V> solve) {
    this.size = size;
    this.solve = solve;
  }

  V get(K question) {
    return claim(question).get();
  }

  /** How many answers must be worked out for a call that asks a range of questions. */
  long solutionsFor(Arguments in, Parameter question) {
    Grid asked = in.grid(question);
    // A call goes row by row, so a row of more questions than are kept is solved for each.
    return asked.columns() <= size ? (long) asked.rows() * asked.columns() : in.resultsInCall();
  }

  private synchronized Lazy<V> claim(K question) {
    Lazy<V> answer = answers.computeIfAbsent(question, key -> new Lazy<>(() -> solve.apply(key)));
    if (answers.size() > size) {
      answers.remove(answers.keySet().iterator().next());
    }
    return answer;
  }
}
