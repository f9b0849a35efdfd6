package org.queuesheet.models.internal.transform;

import org.queuesheet.models.internal.law.Weighted;

/**
 * What a transform z becomes for a sum of n independent times, in forms that do not cancel near 1.
 *
 * @param power z<sup>n</sup>
 * @param sum 1 + z + ... + z<sup>n-1</sup>
 * @param nested the total of those sums for each count under n
 */
record Powers(double count, Complex power, Complex sum, Complex nested) {
  private static final Powers NONE = new Powers(0, Complex.ONE, Complex.ZERO, Complex.ZERO);

  /** By doubling. */
  static Powers of(Complex z, int count) {
    if (count <= 1) {
      return count == 1 ? new Powers(1, z, Complex.ONE, Complex.ZERO) : NONE;
    }
    Powers half = of(z, count / 2);
    Powers even = half.then(half);
    return count % 2 == 0 ? even : even.then(of(z, 1));
  }

  /** The mean over counts that are sizes plus an offset, or 0 where that is less. */
  static Powers mean(Complex z, Weighted sizes, int offset) {
    Powers current = of(z, (int) sizes.value(0) + offset);
    if (sizes.size() == 1) {
      return current;
    }
    Powers total = new Powers(0, Complex.ZERO, Complex.ZERO, Complex.ZERO);
    for (int i = 0; i < sizes.size(); i++) {
      current = current.then(of(z, (int) (sizes.value(i) + offset - current.count)));
      double weight = sizes.probability(i);
      total =
          new Powers(
              total.count + weight * current.count,
              total.power.plus(current.power.times(weight)),
              total.sum.plus(current.sum.times(weight)),
              total.nested.plus(current.nested.times(weight)));
    }
    return total;
  }

  private Powers then(Powers other) {
    return new Powers(
        count + other.count,
        power.times(other.power),
        sum.plus(power.times(other.sum)),
        nested.plus(sum.times(other.count)).plus(power.times(other.nested)));
  }
}
