package org.queuesheet.batch.fill;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Works on several threads, and hands the results over in the order of the items. */
final class InOrder {
  /** How far the workers may run ahead, which bounds the results held in memory. */
  private static final int AHEAD_PER_THREAD = 16;

  private InOrder() {}

  static <T, R> void forEach(
      List<T> items, int threads, Function<T, R> work, BiConsumer<T, R> take) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<CompletableFuture<R>> started = new ArrayDeque<>();
      int next = 0;
      for (T item : items) {
        while (next < items.size() && started.size() < threads * AHEAD_PER_THREAD) {
          T ahead = items.get(next++);
          started.add(CompletableFuture.supplyAsync(() -> work.apply(ahead), pool));
        }
        take.accept(item, started.remove().join());
      }
    } finally {
      stop(pool);
    }
  }

  /** Waits for work under way, so that it can clear up its partial file. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
