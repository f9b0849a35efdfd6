package org.queuesheet.batch;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.HexFormat;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** What kind of file some bytes are, whatever the file is called. */
public enum FileFormat {
  XLSX,
  /** Also ots. */
  ODS,
  /** Also an xlsx with a password, which has the same container. */
  XLS,
  TEXT;

  private static final int MOST_BYTES_NEEDED = 8;

  public static FileFormat of(SeekableByteChannel file) throws IOException {
    byte[] start = Channels.newInputStream(file).readNBytes(MOST_BYTES_NEEDED);
    String hex = HexFormat.of().formatHex(start);
    if (hex.startsWith("d0cf11e0")) {
      return XLS;
    }
    if (!hex.startsWith("504b0304")) {
      return TEXT;
    }
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(file).get()) {
      return zip.getEntry("content.xml") == null ? XLSX : ODS;
    } catch (IOException damaged) {
      // Its reader will say so.
      return XLSX;
    }
  }

  /** The usual extension. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
