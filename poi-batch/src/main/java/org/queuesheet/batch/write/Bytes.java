package org.queuesheet.batch.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing run of bytes. Unlike the JDK's it takes no lock, and lends out its array. */
final class Bytes {
  private byte[] array;
  private int size;

  Bytes(int capacity) {
    array = new byte[capacity];
  }

  static byte[] utf8(CharSequence text) {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  int size() {
    return size;
  }

  /** Holds the bytes at its start, until more are added. */
  byte[] array() {
    return array;
  }

  void clear() {
    size = 0;
  }

  Bytes add(CharSequence text) {
    return add(utf8(text));
  }

  Bytes add(byte[] more) {
    int at = reserve(more.length);
    System.arraycopy(more, 0, array, at, more.length);
    return this;
  }

  /** Adds the low bytes of a number, the lowest first. */
  Bytes addBinary(long number, int bytes) {
    int at = reserve(bytes);
    for (int i = 0; i < bytes; i++) {
      array[at + i] = (byte) (number >>> (Byte.SIZE * i));
    }
    return this;
  }

  /** Adds room, and gives its place in the {@link #array}. */
  int reserve(int bytes) {
    if (bytes > array.length - size) {
      array = Arrays.copyOf(array, Math.max(2 * array.length, size + bytes));
    }
    size += bytes;
    return size - bytes;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(array, 0, size);
  }

  @Override
  public String toString() {
    return new String(array, 0, size, StandardCharsets.UTF_8);
  }
}
