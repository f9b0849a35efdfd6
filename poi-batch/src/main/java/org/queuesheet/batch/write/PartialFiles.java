package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.io.FileUtils;

/** The files being written, which are removed if the program is interrupted or terminated. */
final class PartialFiles {
  private static final Set<Path> OPEN = new HashSet<>();
  private static boolean isEnding;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(PartialFiles::removeAll));
  }

  private PartialFiles() {}

  static synchronized OutputStream create(Path file) throws IOException {
    if (isEnding) {
      throw new IOException("the run is being stopped");
    }
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    OPEN.add(file);
    return out;
  }

  static synchronized void forget(Path file) {
    OPEN.remove(file);
  }

  private static synchronized void removeAll() {
    isEnding = true;
    OPEN.forEach(file -> FileUtils.deleteQuietly(file.toFile()));
  }
}
