package org.queuesheet.sheet.catalog;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.queuesheet.models.NotOfferedException;

/**
 * The results of the latest few costly questions, refusals too. Threads that ask the same one wait
 * for one answer, and those that ask different ones do not wait at all.
 */
final class Recent<K, V> {
  private final int size;
  private final Function<K, V> solve;
  private final Map<K, CompletableFuture<V>> answers = new LinkedHashMap<>(16, 0.75f, true);

  Recent(int size, Function<K, V> solve) {
    this.size = size;
    this.solve = solve;
  }

  V get(K question) {
    CompletableFuture<V> fresh = new CompletableFuture<>();
    CompletableFuture<V> answer = claim(question, fresh);
    try {
      // Runs here and now, and hands any failure to those who wait.
      return (answer == fresh
              ? fresh.completeAsync(() -> solve.apply(question), Runnable::run)
              : answer)
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof NotOfferedException refusal) {
        throw refusal;
      }
      forget(question);
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private synchronized CompletableFuture<V> claim(K question, CompletableFuture<V> fresh) {
    CompletableFuture<V> answer = answers.computeIfAbsent(question, key -> fresh);
    if (answers.size() > size) {
      forget(answers.keySet().iterator().next());
    }
    return answer;
  }

  private synchronized void forget(K question) {
    answers.keySet().remove(question);
  }
}
