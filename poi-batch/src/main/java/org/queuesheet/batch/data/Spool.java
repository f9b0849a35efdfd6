package org.queuesheet.batch.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;

/**
 * The lines of one sheet or text that are not empty, to be read again as often as needed. Past a
 * few megabytes they go to a temporary file, so memory does not grow with their number.
 */
final class Spool implements Iterable<Line>, AutoCloseable {
  private static final int MOST_LINES = 5_000_000;
  private static final int MOST_COLUMNS = 16_384;
  private static final long MOST_BYTES = 1L << 30;
  private static final int BLOCK_BYTES = 1 << 20;
  private static final int FIELD_BYTES = 1 + Integer.BYTES;
  private static final List<Field.Form> FORMS = List.of(Field.Form.values());

  private final List<Integer> storedBlockSizes = new ArrayList<>();
  private final ByteArrayOutputStream lastBlock = new ByteArrayOutputStream();
  private @Nullable FileChannel file;
  private long lines;
  private long bytes;

  /** Adds a line that stands {@code times} times in a row. Throws, about "it", past a limit. */
  void add(Line line, long times) {
    if (line.used() == 0) {
      return;
    }
    requireColumns(line.fields().size());
    byte[] encoded = encode(line);
    lines += times;
    bytes += times * encoded.length;
    if (lines > MOST_LINES || bytes > MOST_BYTES) {
      throw new BadInputException(
          lines > MOST_LINES
              ? "It is past the limit of 5,000,000 rows."
              : "Its values are past the limit of 1 GB.");
    }
    for (long i = 0; i < times; i++) {
      ByteBuffer.wrap(encoded).putLong(line.number() + i);
      lastBlock.writeBytes(encoded);
      if (lastBlock.size() >= BLOCK_BYTES) {
        storeBlock();
      }
    }
  }

  static void requireColumns(long columns) {
    if (columns > MOST_COLUMNS) {
      throw new BadInputException("It is past the limit of 16,384 columns.");
    }
  }

  Stream<Line> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Iterator<Line> iterator() {
    return new Iterator<>() {
      private ByteBuffer block = ByteBuffer.allocate(0);
      private int blocksRead;
      private long position;
      private long linesRead;

      @Override
      public boolean hasNext() {
        return linesRead < lines;
      }

      @Override
      public Line next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        if (!block.hasRemaining()) {
          block = block(blocksRead++, position);
          position += block.capacity();
        }
        linesRead++;
        return decode(block);
      }
    };
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(file);
  }

  private void storeBlock() {
    try {
      if (file == null) {
        // On Unix this unlinks the file at once, so that not even a kill leaves it behind.
        file =
            FileChannel.open(
                Files.createTempFile("queuesheet", ".rows"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      lastBlock.writeTo(Channels.newOutputStream(file));
    } catch (IOException e) {
      throw BadInputException.cannot(
          "keep its rows in the temporary folder " + System.getProperty("java.io.tmpdir"), e);
    }
    storedBlockSizes.add(lastBlock.size());
    lastBlock.reset();
  }

  private ByteBuffer block(int index, long position) {
    if (file == null || index == storedBlockSizes.size()) {
      return ByteBuffer.wrap(lastBlock.toByteArray());
    }
    ByteBuffer block = ByteBuffer.allocate(storedBlockSizes.get(index));
    try {
      while (block.hasRemaining()) {
        if (file.read(block, position + block.position()) < 0) {
          throw new IOException("it was cut short");
        }
      }
    } catch (IOException e) {
      throw BadInputException.cannot("read a temporary file", e);
    }
    return block.flip();
  }

  /** The first bytes are left for the line's number. */
  private static byte[] encode(Line line) {
    List<byte[]> texts = new ArrayList<>(line.fields().size());
    int size = Long.BYTES + Integer.BYTES;
    for (Field field : line.fields()) {
      byte[] text = field.text().getBytes(StandardCharsets.UTF_8);
      texts.add(text);
      size += FIELD_BYTES + text.length;
    }
    byte[] bytes = new byte[size];
    ByteBuffer encoded = ByteBuffer.wrap(bytes).position(Long.BYTES).putInt(texts.size());
    for (int i = 0; i < texts.size(); i++) {
      encoded.put((byte) FORMS.indexOf(line.fields().get(i).form()));
      encoded.putInt(texts.get(i).length).put(texts.get(i));
    }
    return bytes;
  }

  private static Line decode(ByteBuffer block) {
    long number = block.getLong();
    Field[] fields = new Field[block.getInt()];
    for (int i = 0; i < fields.length; i++) {
      Field.Form form = FORMS.get(block.get());
      int length = block.getInt();
      int start = block.arrayOffset() + block.position();
      block.position(block.position() + length);
      fields[i] =
          length == 0
              ? Field.BLANK
              : new Field(new String(block.array(), start, length, StandardCharsets.UTF_8), form);
    }
    return new Line(number, Arrays.asList(fields));
  }
}
