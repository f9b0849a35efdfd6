package org.queuesheet.batch.parts;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.InputFiles;

/** The parts of a file that stays on its disk, unpacked as they are read. */
public final class StreamedParts implements Parts, Closeable {
  private final ZipFile zip;

  public StreamedParts(InputFiles.Content content) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(content.open()).get();
    try {
      Parts.requireWithinLimit(zip);
    } catch (BadInputException e) {
      zip.close();
      throw e;
    }
  }

  @Override
  public boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  @Override
  public InputStream open(String part) throws IOException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw Parts.missing(part);
    }
    // Stopping at the stated size holds a file that lies about it to the limit.
    return ChecksumInputStream.builder()
        .setChecksum(new CRC32())
        .setInputStream(
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get())
        .setExpectedChecksumValue(entry.getCrc())
        .setCountThreshold(entry.getSize())
        .get();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
