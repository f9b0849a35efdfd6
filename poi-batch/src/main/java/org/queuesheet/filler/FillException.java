package org.queuesheet.filler;

import org.queuesheet.batch.BadInputException;

/**
 * Nothing could be filled, or a result is not what was asked for. The message names the place and
 * the cause, and calls a setting by its flag: {@code --by} is {@link Filler#by}.
 */
public final class FillException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FillException(String sentence) {
    super(sentence);
  }

  FillException(BadInputException cause) {
    super(cause.sentence(), cause);
  }
}
