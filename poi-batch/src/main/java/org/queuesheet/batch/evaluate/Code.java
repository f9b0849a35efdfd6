package org.queuesheet.batch.evaluate;

import java.util.List;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.jspecify.annotations.Nullable;

/**
 * A compiled part of a formula, which can run by itself.
 *
 * @param function what its tokens call by name; null where POI knows the token
 */
record Code(
    Node node,
    List<Ptg> tokens,
    Gives gives,
    List<Code> operands,
    @Nullable FreeRefFunction function) {
  /** What an expression may give, in rising order. */
  enum Gives {
    VALUE,
    RANGE,
    ARRAY
  }

  int bytes() {
    return tokens.stream().mapToInt(Ptg::getSize).sum();
  }
}
