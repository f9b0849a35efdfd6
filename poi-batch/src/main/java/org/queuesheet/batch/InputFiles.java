package org.queuesheet.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a user's file whole, up to a limit. */
public final class InputFiles {
  private static final int MOST_MEGABYTES = 256;
  private static final int MOST_BYTES = MOST_MEGABYTES << 20;

  private InputFiles() {}

  public static byte[] read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the read is bounded too.
      if (Files.size(file) <= MOST_BYTES) {
        byte[] bytes = in.readNBytes(MOST_BYTES);
        if (in.read() < 0) {
          return bytes;
        }
      }
      throw new BadInputException(file + " is past the limit of " + MOST_MEGABYTES + " MB.");
    } catch (IOException e) {
      throw BadInputException.cannot("read " + file, e);
    }
  }
}
