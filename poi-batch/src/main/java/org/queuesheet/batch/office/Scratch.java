package org.queuesheet.batch.office;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A temporary folder, which goes with all that is in it, also if the program is ended. */
public final class Scratch implements AutoCloseable {
  private final Path folder;
  private final Thread atExit;

  public Scratch() throws IOException {
    Path made = Files.createTempDirectory("queuesheet");
    folder = made;
    atExit = new Thread(() -> FileUtils.deleteQuietly(made.toFile()));
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  public Path folder() {
    return folder;
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.toFile());
    removeHook(atExit);
  }

  /** Returns false if the program is already ending, and so is running the hook. */
  static boolean removeHook(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ending) {
      return false;
    }
  }
}
