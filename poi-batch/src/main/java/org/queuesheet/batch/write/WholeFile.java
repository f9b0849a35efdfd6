package org.queuesheet.batch.write;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that appears whole or not at all: it is written beside its place, then renamed. */
public final class WholeFile implements Closeable {
  private static final int BUFFER_BYTES = 1 << 15;

  private final Path target;
  private final Path partial;
  private final OutputStream out;
  private boolean isFinished;

  public WholeFile(Path target) throws IOException {
    this.target = target;
    this.partial =
        target.resolveSibling(
            ".queuesheet-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    this.out = new BufferedOutputStream(PartialFiles.create(partial), BUFFER_BYTES);
  }

  public OutputStream stream() {
    return out;
  }

  /** Puts the file in its place. Unless {@code replace}, a file that is there makes this fail. */
  public void finish(boolean replace) throws IOException {
    out.close();
    if (replace) {
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.move(partial, target);
    }
    isFinished = true;
  }

  /** Discards the file, unless it was finished. */
  @Override
  public void close() throws IOException {
    try {
      out.close();
    } finally {
      if (!isFinished) {
        Files.deleteIfExists(partial);
      }
      PartialFiles.forget(partial);
    }
  }
}
