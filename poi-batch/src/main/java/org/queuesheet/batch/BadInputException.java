package org.queuesheet.batch;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something the user can mend. The message is a whole sentence that names the place and cause. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String sentence) {
    super(sentence);
  }

  private BadInputException(String sentence, Throwable cause) {
    super(sentence, cause);
  }

  /** A failed file operation; {@code action} completes "Cannot ...". */
  public static BadInputException cannot(String action, IOException cause) {
    return new BadInputException("Cannot " + action + ": " + reason(cause) + ".", cause);
  }

  /** The same problem, with the place in front. */
  public BadInputException at(String place) {
    return new BadInputException(place + ": " + sentence(), this);
  }

  public String sentence() {
    return String.valueOf(getMessage());
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return "the file " + exists.getFile() + " is in the way";
    }
    return String.valueOf(
        cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage());
  }
}
