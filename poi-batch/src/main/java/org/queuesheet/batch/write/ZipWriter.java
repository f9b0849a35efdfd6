package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import org.queuesheet.batch.workbook.Packed;

/**
 * Writes a zip file of entries that are packed already, which the JDK cannot, or that are streamed.
 * All have one date, so that the same scenario always gives the same bytes.
 */
final class ZipWriter {
  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int DESCRIPTOR = 0x08074b50;
  private static final int CENTRAL_HEADER = 0x02014b50;
  private static final int END_OF_DIRECTORY = 0x06054b50;
  private static final int VERSION = 20;
  private static final int UTF8_NAMES = 1 << 11;
  private static final int SIZES_FOLLOW = 1 << 3;
  private static final int FIRST_OF_JANUARY_2000 = (20 << 9 | 1 << 5 | 1) << 16;
  private static final long MOST_BYTES = 0xFFFF_FFFEL;
  private static final int MOST_ENTRIES = 0xFFFE;
  private static final int BUFFER_BYTES = 1 << 14;

  private final OutputStream out;
  private final Bytes header = new Bytes(128);
  private final Bytes directory = new Bytes(2048);
  private long position;
  private int entries;

  private record Entry(String name, int flags, int method, long crc, long packedSize, long size) {}

  ZipWriter(OutputStream out) {
    this.out = out;
  }

  static Packed pack(CharSequence text) {
    return pack(new Bytes(text.length()).add(text));
  }

  static Packed pack(Bytes content) {
    CRC32 crc = new CRC32();
    crc.update(content.array(), 0, content.size());
    return new Packed(
        ZipEntry.DEFLATED,
        crc.getValue(),
        content.size(),
        ByteBuffer.wrap(QuickDeflate.of(content)));
  }

  void add(String name, Packed content) throws IOException {
    ByteBuffer bytes = content.bytes();
    Entry entry =
        new Entry(
            name, UTF8_NAMES, content.method(), content.crc(), bytes.remaining(), content.size());
    list(entry, start(entry));
    out.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    position += bytes.remaining();
  }

  /** Starts an entry of any length, which ends when its stream is closed. */
  OutputStream open(String name, int level) throws IOException {
    Entry unknown = new Entry(name, UTF8_NAMES | SIZES_FOLLOW, ZipEntry.DEFLATED, 0, 0, 0);
    long start = start(unknown);
    CRC32 crc = new CRC32();
    return new DeflaterOutputStream(out, new Deflater(level, true), BUFFER_BYTES) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        crc.update(bytes, offset, length);
        super.write(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        super.finish();
        Entry entry =
            new Entry(
                unknown.name(),
                unknown.flags(),
                unknown.method(),
                crc.getValue(),
                def.getBytesWritten(),
                def.getBytesRead());
        def.end();
        position += entry.packedSize();
        addSizes(entry, header.addBinary(DESCRIPTOR, 4));
        writeHeader();
        list(entry, start);
      }
    };
  }

  /** Ends the file, and leaves its stream open. */
  void finish() throws IOException {
    if (entries > MOST_ENTRIES) {
      throw new IOException("it has more than 65,534 parts");
    }
    int size = directory.size();
    directory.addBinary(END_OF_DIRECTORY, 4).addBinary(0, 4);
    directory.addBinary(entries, 2).addBinary(entries, 2);
    directory.addBinary(size, 4).addBinary(checked(position), 4).addBinary(0, 2);
    directory.writeTo(out);
  }

  /** Gives the entry's place in the file. */
  private long start(Entry entry) throws IOException {
    long start = position;
    describe(entry, header.addBinary(LOCAL_HEADER, 4)).add(entry.name());
    writeHeader();
    return start;
  }

  private void writeHeader() throws IOException {
    header.writeTo(out);
    position += header.size();
    header.clear();
  }

  private void list(Entry entry, long start) throws IOException {
    describe(entry, directory.addBinary(CENTRAL_HEADER, 4).addBinary(VERSION, 2));
    // No comment, disk number or attributes.
    directory.addBinary(0, 6).addBinary(0, 4).addBinary(start, 4).add(entry.name());
    entries++;
  }

  private static Bytes describe(Entry entry, Bytes to) throws IOException {
    to.addBinary(VERSION, 2).addBinary(entry.flags(), 2).addBinary(entry.method(), 2);
    addSizes(entry, to.addBinary(FIRST_OF_JANUARY_2000, 4));
    return to.addBinary(Bytes.utf8(entry.name()).length, 2).addBinary(0, 2);
  }

  private static void addSizes(Entry entry, Bytes to) throws IOException {
    to.addBinary(entry.crc(), 4).addBinary(checked(entry.packedSize()), 4);
    to.addBinary(checked(entry.size()), 4);
  }

  private static long checked(long bytes) throws IOException {
    if (bytes > MOST_BYTES) {
      throw new IOException("it or one of its sheets is past the limit of 4 GB");
    }
    return bytes;
  }
}
