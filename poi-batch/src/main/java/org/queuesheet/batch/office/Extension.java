package org.queuesheet.batch.office;

import java.nio.file.Files;
import java.nio.file.Path;
import org.queuesheet.batch.BadInputException;

/** Finds the Calc extension that came with this program. */
public final class Extension {
  /** The launcher sets this. */
  private static final String PROPERTY = "queuesheet.extension";

  private Extension() {}

  public static Path file() {
    Path file = Path.of(System.getProperty(PROPERTY, "queuesheet.oxt"));
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          "The extension %s is missing. Unpack the release again, run mvn package in a checkout, or from Java name it in the property %s."
              .formatted(file, PROPERTY));
    }
    return file;
  }
}
