package org.queuesheet.batch.write;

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

  private final byte[] packed;
  private int size;
  private long pending;
  private int pendingBits;

  private QuickDeflate(int bytes) {
    // No byte takes more than 9 bits.
    packed = new byte[bytes + bytes / 8 + 16];
  }

  static byte[] of(Bytes content) {
    return new QuickDeflate(content.size()).pack(content.array(), content.size());
  }

  private byte[] pack(byte[] in, int end) {
    put(LAST_BLOCK_FIXED_CODES << 8 | 3);
    int[] lastSeen = new int[1 << HASH_BITS];
    int at = 0;
    while (at + SHORTEST_MATCH <= end) {
      at = putNext(in, at, end, lastSeen);
    }
    while (at < end) {
      put(SYMBOLS[in[at++] & 0xFF]);
    }
    put(SYMBOLS[END_OF_BLOCK]);
    for (; pendingBits > 0; pendingBits -= 8) {
      packed[size++] = (byte) pending;
      pending >>>= 8;
    }
    return Arrays.copyOf(packed, size);
  }

  /** Puts one byte, or a repeat of what followed the same few bytes last time. */
  private int putNext(byte[] in, int at, int end, int[] lastSeen) {
    int hash = hash(in, at);
    int earlier = lastSeen[hash];
    lastSeen[hash] = at;
    if (earlier < at && at - earlier <= WINDOW && in[earlier] == in[at]) {
      int most = Math.min(LONGEST_MATCH, end - at);
      int differs = Arrays.mismatch(in, at, at + most, in, earlier, earlier + most);
      int length = differs < 0 ? most : differs;
      if (length >= SHORTEST_MATCH) {
        put(LENGTHS[length]);
        put(distance(at - earlier));
        return at + length;
      }
    }
    put(SYMBOLS[in[at] & 0xFF]);
    return at + 1;
  }

  private static int hash(byte[] in, int at) {
    int first = in[at] ^ in[at + 1] << 8 ^ in[at + 2] << 16 ^ in[at + 3] << 24;
    return (first * 0x9E3779B1 + (in[at + 4] ^ in[at + 5] << 8) * 0x85EBCA6B)
        >>> (Integer.SIZE - HASH_BITS);
  }

  private void put(int code) {
    pending |= (long) (code >>> 8) << pendingBits;
    pendingBits += code & 0xFF;
    if (pendingBits >= Integer.SIZE) {
      packed[size] = (byte) pending;
      packed[size + 1] = (byte) (pending >>> 8);
      packed[size + 2] = (byte) (pending >>> 16);
      packed[size + 3] = (byte) (pending >>> 24);
      size += Integer.BYTES;
      pending >>>= Integer.SIZE;
      pendingBits -= Integer.SIZE;
    }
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
