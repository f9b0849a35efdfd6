package org.queuesheet.batch.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.parts.Parts;

/** The zip entries of an xlsx file, held packed: they are unpacked as they are read. */
public final class Archive implements Parts {
  static final Archive EMPTY = new Archive(Map.of());

  private static final int MOST_HELD_MEGABYTES = 32;

  private final Map<String, Entry> entries;

  private Archive(Map<String, Entry> entries) {
    this.entries = entries;
  }

  static Archive read(byte[] file) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      Parts.requireWithinLimit(zip);
      Map<String, Entry> entries = new LinkedHashMap<>();
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          entries.put(entry.getName(), new Entry(file, zip, entry));
        }
      }
      return new Archive(entries);
    }
  }

  public Collection<String> parts() {
    return entries.keySet();
  }

  /** With one more part, which starts as a copy of another. */
  Archive withCopy(String part, String original) {
    Map<String, Entry> more = new LinkedHashMap<>(entries);
    more.put(part, entry(original));
    return new Archive(more);
  }

  @Override
  public boolean has(String part) {
    return entries.containsKey(part);
  }

  /** A part that is small enough to hold unpacked. */
  public byte[] bytes(String part) {
    Entry entry = entry(part);
    if (entry.size > MOST_HELD_MEGABYTES << 20) {
      throw new BadInputException(
          "Its part " + part + " is past the limit of " + MOST_HELD_MEGABYTES + " MB.");
    }
    try (InputStream content = entry.open()) {
      return content.readAllBytes();
    } catch (IOException e) {
      throw BadInputException.cannot("unpack its part " + part, e);
    }
  }

  @Override
  public InputStream open(String part) {
    return entry(part).open();
  }

  Archive without(String part) {
    Map<String, Entry> rest = new LinkedHashMap<>(entries);
    rest.remove(part);
    return new Archive(rest);
  }

  /** A part as it is, so that it can be copied without packing it again. */
  public Packed packed(String part) {
    Entry entry = entry(part);
    return new Packed(
        entry.method,
        entry.crc,
        entry.size,
        ByteBuffer.wrap(entry.file, entry.offset, entry.packedSize));
  }

  private Entry entry(String part) {
    Entry entry = entries.get(part);
    if (entry == null) {
      throw Parts.missing(part);
    }
    return entry;
  }

  /** A stretch of the file. */
  private static final class Entry {
    final int method;
    final long crc;
    final long size;
    final int packedSize;
    private final byte[] file;
    private final int offset;

    Entry(byte[] file, ZipFile zip, ZipArchiveEntry entry) throws IOException {
      method = entry.getMethod();
      crc = entry.getCrc();
      size = entry.getSize();
      if (!zip.canReadEntryData(entry)
          || (method != ZipEntry.DEFLATED && method != ZipEntry.STORED)) {
        throw new IOException("Unknown compression in " + entry.getName());
      }
      this.file = file;
      offset = (int) entry.getDataOffset();
      packedSize = (int) entry.getCompressedSize();
      try (CheckedInputStream content = new CheckedInputStream(open(), new CRC32())) {
        // Stopping at the stated size holds a file that lies about it to the limit.
        if (IOUtils.skip(content, size + 1) != size || content.getChecksum().getValue() != crc) {
          throw new IOException("Wrong size or checksum in " + entry.getName());
        }
      }
    }

    InputStream packed() {
      return new ByteArrayInputStream(file, offset, packedSize);
    }

    InputStream open() {
      return method == ZipEntry.STORED
          ? packed()
          : new InflaterInputStream(packed(), new Inflater(true), 1 << 13) {
            @Override
            public void close() {
              inf.end();
            }
          };
    }
  }
}
