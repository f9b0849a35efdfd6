package org.queuesheet.batch.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Packs bytes as one block of RFC 1951 with its fixed codes. On a sheet's XML this is several times
 * as fast as zlib's fastest level, which would take most of the time of a small workbook.
 */
final class QuickDeflate {
  private static final int LAST_BLOCK_FIXED_CODES = 0b011;
  private static final int END_OF_BLOCK = 256;
  private static final int WINDOW = 32_768;
  private static final int SHORTEST_MATCH = 6;
  private static final int LONGEST_MATCH = 258;
  private static final int HASH_BITS = 12;

  /** Each code is its bits in the order of writing, above a byte with their number. */
  private static final int[] SYMBOLS = new int[288];

  private static final int[] LENGTHS = new int[LONGEST_MATCH + 1];

  static {
    for (int symbol = 0; symbol < SYMBOLS.length; symbol++) {
      SYMBOLS[symbol] = fixedCode(symbol);
    }
    for (int length = SHORTEST_MATCH; length < LONGEST_MATCH; length++) {
      int over = length - 3;
      int extra = Math.max(0, log2(over) - 2);
      LENGTHS[length] = followedBy(SYMBOLS[257 + 4 * extra + (over >> extra)], over, extra);
    }
    LENGTHS[LONGEST_MATCH] = SYMBOLS[285];
  }

  private final byte[] in;
  private final ByteBuffer words;
  private final int end;
  private final int[] lastSeen = new int[1 << HASH_BITS];
  private final ByteBuffer packed;
  private int size;
  private long pending;
  private int pendingBits;

  private QuickDeflate(Bytes content) {
    in = content.array();
    words = ByteBuffer.wrap(in).order(ByteOrder.LITTLE_ENDIAN);
    end = content.size();
    // No byte takes more than 9 bits.
    packed = ByteBuffer.allocate(end + end / 8 + 16).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] of(Bytes content) {
    return new QuickDeflate(content).pack();
  }

  private byte[] pack() {
    put(LAST_BLOCK_FIXED_CODES << 8 | 3);
    int at = 0;
    while (at + Long.BYTES <= end) {
      at = putNext(at);
    }
    while (at < end) {
      put(SYMBOLS[in[at++] & 0xFF]);
    }
    put(SYMBOLS[END_OF_BLOCK]);
    return Arrays.copyOf(packed.array(), size + (pendingBits + 7) / 8);
  }

  /** Puts a repeat of what followed the same few bytes last time, or else bytes as they are. */
  private int putNext(int at) {
    long start = start(at);
    int hash = (int) ((start * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
    int earlier = lastSeen[hash];
    lastSeen[hash] = at;
    if (start(earlier) != start || earlier == at || at - earlier > WINDOW) {
      return putUnmatched(at);
    }
    int most = Math.min(LONGEST_MATCH, end - at);
    int differs = Arrays.mismatch(in, at, at + most, in, earlier, earlier + most);
    int length = differs < 0 ? most : differs;
    put(LENGTHS[length]);
    put(distance(at - earlier));
    return at + length;
  }

  /** The rest of a new number is new too, so no repeat is sought inside it. */
  private int putUnmatched(int from) {
    int at = from;
    do {
      put(SYMBOLS[in[at++] & 0xFF]);
    } while (at < end && isDigit(in[at]) && isDigit(in[at - 1]));
    return at;
  }

  private static boolean isDigit(byte character) {
    return (char) (character - '0') <= 9;
  }

  /** The bytes of a shortest match, as one number. */
  private long start(int at) {
    return words.getLong(at) << (Long.SIZE - 8 * SHORTEST_MATCH);
  }

  private void put(int code) {
    pending |= (long) (code >>> 8) << pendingBits;
    pendingBits += code & 0xFF;
    packed.putLong(size, pending);
    size += pendingBits >>> 3;
    pending >>>= pendingBits & ~7;
    pendingBits &= 7;
  }

  private static int distance(int distance) {
    int over = distance - 1;
    int extra = Math.max(0, log2(over) - 1);
    return followedBy(huffman(2 * extra + (over >> extra), 5), over, extra);
  }

  private static int fixedCode(int symbol) {
    if (symbol < 256) {
      return symbol < 144 ? huffman(0x30 + symbol, 8) : huffman(0x190 + symbol - 144, 9);
    }
    return symbol < 280 ? huffman(symbol - 256, 7) : huffman(0xC0 + symbol - 280, 8);
  }

  /** Huffman codes are written from their highest bit, and all else from the lowest. */
  private static int huffman(int value, int bits) {
    return ((Integer.reverse(value) >>> (Integer.SIZE - bits)) << 8) | bits;
  }

  private static int followedBy(int code, int value, int lowBits) {
    return (code | ((value & ((1 << lowBits) - 1)) << (8 + (code & 0xFF)))) + lowBits;
  }

  private static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }
}
