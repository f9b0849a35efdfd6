package org.queuesheet.batch.fill;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Works on several threads, and hands the results over in the order of the items. */
final class InOrder {
  /** How far the workers may run ahead, which bounds the results held in memory. */
  private static final int AHEAD_PER_THREAD = 16;

  private InOrder() {}

  /** Takes an item's result. */
  @FunctionalInterface
  interface Taker<T, R> {
    void take(T item, R result) throws IOException;
  }

  private record Started<T, R>(T item, CompletableFuture<R> result) {}

  static <T, R> void forEach(Iterable<T> items, int threads, Function<T, R> work, Taker<T, R> taker)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Started<T, R>> started = new ArrayDeque<>();
      Iterator<T> rest = items.iterator();
      while (rest.hasNext() || !started.isEmpty()) {
        if (rest.hasNext() && started.size() < threads * AHEAD_PER_THREAD) {
          T item = rest.next();
          started.add(
              new Started<>(item, CompletableFuture.supplyAsync(() -> work.apply(item), pool)));
        } else {
          Started<T, R> oldest = started.remove();
          taker.take(oldest.item(), oldest.result().join());
        }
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
