package org.queuesheet.models.internal.transform;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuesheet.models.internal.law.Weighted;
import org.queuesheet.numerics.Quadrature;

/**
 * The far tail of a {@link BulkCount} for lognormal service, which no tilt brings within reach of
 * an inversion. With A the items that arrive in a service, crossings of each level balance where
 * q(n) P(A = 0) = &Sigma; q(n - k) P(A &gt; k), for the number waiting. Every term is positive.
 */
final class BulkRecursion {
  private static final double MOST_WORK = 5e8;

  private final Feed feed;
  private final int length;

  /** The chance that a batch has more than 0, 1, ... items. */
  private final double[] larger;

  private BulkRecursion(Feed feed, int length) {
    this.feed = feed;
    this.length = length;
    larger = new double[length];
    Arrays.setAll(larger, k -> feed.sizes().meanOf(size -> size > k ? 1 : 0));
  }

  static boolean applies(Feed feed, long count) {
    return feed.service() instanceof LognormalService
        && Math.pow((double) count, 2) * (feed.sizes().size() + 1) < MOST_WORK;
  }

  static double probabilityOf(Feed feed, BulkCount.Kind kind, int count) {
    BulkRecursion recursion = new BulkRecursion(feed, count + 1);
    double[] beyond = recursion.itemsBeyond();
    double[] waiting = new double[count + 1];
    double[] present = new double[count + 1];
    double none = 1 - beyond[0];
    waiting[0] = feed.spare() / none;
    present[0] = feed.spare();
    for (int n = 1; n <= count; n++) {
      waiting[n] = convolved(waiting, beyond, n) / none;
      present[n] = n == 1 ? waiting[0] * beyond[0] : waiting[n - 1];
    }
    return switch (kind) {
      case WAITING -> waiting[count];
      case PRESENT -> present[count];
      case FOUND -> convolved(present, recursion.larger, count) / feed.sizes().mean();
    };
  }

  /** P(A &gt; k): some batch arrives that takes the total from k or less to over it. */
  private double[] itemsBeyond() {
    Weighted sizes = feed.sizes();
    int most = length / feed.smallestBatch();
    ArrivalCounts batches = new ArrivalCounts(feed.rate(), feed.service().law());
    double more = moreBatchesThan(most);
    double[] before = new double[length];
    for (int b = most; b >= 0; b--) {
      for (int k = length - 1; k > 0; k--) {
        double sum = 0;
        for (int i = 0; i < sizes.size() && sizes.value(i) <= k; i++) {
          sum += sizes.probability(i) * before[k - (int) sizes.value(i)];
        }
        before[k] = sum < 1e-300 ? 0 : sum;
      }
      before[0] = more;
      more += batches.duringOne(b);
    }
    return IntStream.range(0, length).mapToDouble(k -> convolved(before, larger, k)).toArray();
  }

  /** The chance that the next batch after so many comes before the service ends. */
  private double moreBatchesThan(int count) {
    DoubleUnaryOperator density =
        log -> {
          double due = Math.exp(log);
          double running = feed.service().atMost(due / feed.rate()).complement();
          return due * PoissonTerms.of(count, due) * running;
        };
    // Over the logarithm of the time the density has one peak, and these panels cannot miss it.
    double width = 2 / Math.sqrt(count + 1.0);
    double first = Math.log(feed.rate() * feed.service().law().mean()) - 60 * width * width;
    double sum = 0;
    for (double end = Math.log(3.0 * count + 100);
        end > Math.min(first, -60 * width);
        end -= width) {
      sum += Quadrature.of(density, end - width, end, 1e-300 + 1e-12 * sum, 1e-9);
    }
    return sum;
  }

  private static double convolved(double[] first, double[] second, int index) {
    double sum = 0;
    for (int k = 0; k <= index; k++) {
      sum += first[index - k] * second[k];
    }
    return sum;
  }
}
