package org.queuesheet.batch.fill;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Works on several threads, and hands the results over in the order of the items. */
final class InOrder {
  /** How many batches the workers may run ahead, which bounds the results held in memory. */
  private static final int AHEAD_PER_THREAD = 8;

  /**
   * Quick items go in batches of about this long, since waking a thread would take as long as one.
   */
  private static final long BATCH_NANOSECONDS = 5_000_000;

  private static final int LARGEST_BATCH = 64;

  private InOrder() {}

  /** Takes an item's result. */
  @FunctionalInterface
  interface Taker<T, R> {
    void take(T item, R result) throws IOException;
  }

  private record Batch<T, R>(List<T> items, List<R> results, long nanoseconds) {}

  static <T, R> void forEach(Iterable<T> items, int threads, Function<T, R> work, Taker<T, R> taker)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      int size = 1;
      Deque<CompletableFuture<Batch<T, R>>> started = new ArrayDeque<>();
      Iterator<T> rest = items.iterator();
      while (rest.hasNext() || !started.isEmpty()) {
        if (rest.hasNext() && started.size() < threads * AHEAD_PER_THREAD) {
          List<T> batch = new ArrayList<>();
          while (rest.hasNext() && batch.size() < size) {
            batch.add(rest.next());
          }
          started.add(CompletableFuture.supplyAsync(() -> run(batch, work), pool));
        } else {
          Batch<T, R> oldest = started.remove().join();
          for (int i = 0; i < oldest.items().size(); i++) {
            taker.take(oldest.items().get(i), oldest.results().get(i));
          }
          size =
              (int)
                  Math.min(
                      LARGEST_BATCH,
                      1 + BATCH_NANOSECONDS * oldest.items().size() / (1 + oldest.nanoseconds()));
        }
      }
    } finally {
      stop(pool);
    }
  }

  private static <T, R> Batch<T, R> run(List<T> items, Function<T, R> work) {
    long start = System.nanoTime();
    List<R> results = new ArrayList<>();
    for (T item : items) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      results.add(work.apply(item));
    }
    return new Batch<>(items, results, System.nanoTime() - start);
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
