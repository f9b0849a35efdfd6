package org.queuesheet.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Opens a user's files, up to a limit. */
public final class InputFiles {
  private static final int MOST_MEGABYTES = 256;
  private static final int MOST_BYTES = MOST_MEGABYTES << 20;

  private InputFiles() {}

  /** Bytes that can be read more than once. */
  @FunctionalInterface
  public interface Content {
    SeekableByteChannel open() throws IOException;

    default InputStream stream() throws IOException {
      return Channels.newInputStream(open());
    }

    default FileFormat format() throws IOException {
      try (SeekableByteChannel file = open()) {
        return FileFormat.of(file);
      }
    }
  }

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

  /** A file stays on its disk. Only a pipe, which can be read once, is taken into memory. */
  public static Content content(Path file) throws IOException {
    return Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES
        ? () -> Files.newByteChannel(file)
        : content(read(file));
  }

  public static Content content(byte[] bytes) {
    return () -> new SeekableInMemoryByteChannel(bytes);
  }
}
