package org.queuesheet.batch.evaluate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.builtin.Operation;

/**
 * A compiled part of a formula, which can run by itself.
 *
 * @param function what its step calls; null for a constant, a reference, an operator on references
 *     and an IF of single values
 */
record Code(Node node, Step step, Gives gives, List<Code> operands, @Nullable Operation function) {
  /** What an expression may give, in rising order. */
  enum Gives {
    VALUE,
    RANGE,
    ARRAY
  }
}
