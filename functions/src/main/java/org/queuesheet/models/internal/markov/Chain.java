package org.queuesheet.models.internal.markov;

import java.util.function.LongToDoubleFunction;

/**
 * A birth-death chain on the states from 0 to a top, which may be {@link Setup#UNLIMITED}.
 *
 * @param births the rate upwards from each state under the top
 * @param deaths the rate downwards from each state over 0
 */
record Chain(LongToDoubleFunction births, LongToDoubleFunction deaths, long top) {
  double birth(long state) {
    return state < top ? births.applyAsDouble(state) : 0;
  }

  double death(long state) {
    return state > 0 ? deaths.applyAsDouble(state) : 0;
  }
}
