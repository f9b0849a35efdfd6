package org.queuesheet.batch.builtin;

import org.apache.poi.ss.formula.eval.ErrorEval;

/** An evaluation context that keeps the reason for an error. */
public interface Explained {
  void raised(ErrorEval error, String reason);
}
