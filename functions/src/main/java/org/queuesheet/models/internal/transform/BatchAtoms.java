package org.queuesheet.models.internal.transform;

import java.util.Arrays;
import java.util.Optional;
import org.queuesheet.models.OutOfRangeException;
import org.queuesheet.models.internal.law.Weighted;

/** The work in a batch, and in parts of it, where service is discrete. */
final class BatchAtoms {
  private BatchAtoms() {}

  static Atoms job(DiscreteService service, Weighted sizes) {
    return jobIfFew(service, sizes).orElseThrow(BatchAtoms::tooMany);
  }

  static Optional<Atoms> jobIfFew(DiscreteService service, Weighted sizes) {
    return mixture(service, chances(sizes));
  }

  /** The work of the items ahead of one in its batch, and of {@code own} more. */
  static Atoms ahead(DiscreteService service, Weighted sizes, int own) {
    double[] chances = chances(sizes);
    double[] counts = new double[chances.length - 1 + own];
    double larger = 0;
    for (int size = chances.length - 1; size >= 1; size--) {
      larger += chances[size];
      counts[size - 1 + own] = larger / sizes.mean();
    }
    return mixture(service, counts).orElseThrow(BatchAtoms::tooMany);
  }

  private static OutOfRangeException tooMany() {
    return new OutOfRangeException(
        "sizes and the values of service give too many different totals for a distribution:"
            + " round the values, or use smaller batches.");
  }

  private static double[] chances(Weighted sizes) {
    double[] chances = new double[(int) sizes.value(sizes.size() - 1) + 1];
    for (int i = 0; i < sizes.size(); i++) {
      chances[(int) sizes.value(i)] = sizes.probability(i);
    }
    return chances;
  }

  private static Optional<Atoms> mixture(DiscreteService service, double[] counts) {
    if (service.law().isConstant()) {
      double[] times = new double[counts.length];
      Arrays.setAll(times, n -> n * service.least());
      return Optional.of(new Atoms(times, counts).heavierThan(0));
    }
    Sums sums = new Sums(service.atoms(), Double.POSITIVE_INFINITY, Sums.MOST_WORK / 2);
    Atoms total = Atoms.NONE;
    for (int n = 0; n < counts.length; n++) {
      if ((n > 0 && !sums.advance()) || (counts[n] > 0 && !sums.affords(total.size()))) {
        return Optional.empty();
      }
      if (counts[n] > 0) {
        total = total.plus(counts[n], sums.row(), 0, Double.POSITIVE_INFINITY);
      }
    }
    return Optional.of(total);
  }
}
