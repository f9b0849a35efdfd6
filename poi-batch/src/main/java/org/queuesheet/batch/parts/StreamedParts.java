package org.queuesheet.batch.data;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.InputFiles;

/** The entries of a zipped workbook, unpacked as they are read. */
final class Parts implements Closeable {
  private static final int MOST_UNPACKED_MEGABYTES = 512;

  private final ZipFile zip;

  Parts(InputFiles.Content content) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(content.open()).get();
    if (Collections.list(zip.getEntries()).stream()
            .mapToDouble(entry -> (double) entry.getSize())
            .sum()
        > MOST_UNPACKED_MEGABYTES << 20) {
      zip.close();
      throw new BadInputException(
          "It unpacks to more than the limit of " + MOST_UNPACKED_MEGABYTES + " MB.");
    }
  }

  InputStream open(String part) throws IOException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new IOException("Its part " + part + " is missing");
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
