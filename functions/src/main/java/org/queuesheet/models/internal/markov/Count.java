package org.queuesheet.models.internal.markov;

import org.queuesheet.models.internal.CountDistribution;
import org.queuesheet.models.internal.Setup;

/** A count that may have a bound. Its probabilities may be asked for at negative numbers too. */
interface Count extends CountDistribution {
  /** The greatest possible value, however unlikely, or {@link Setup#UNLIMITED}. */
  long bound();

  @Override
  default double percentile(double p) {
    return p == 1 && bound() != Setup.UNLIMITED
        ? (double) bound()
        : CountDistribution.super.percentile(p);
  }
}
