package org.queuesheet.batch.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.InputFiles;

/** Finds how a text file is encoded. Problems are worded about "it". */
final class Encoding {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 512;
  private static final int BUFFER = 1 << 16;
  private static final String REMEDY = "Name its encoding with --encoding, or save it in UTF-8.";

  private Encoding() {}

  /**
   * What decoding a whole file showed.
   *
   * @param firstBadLine 0 if there is none
   * @param hasAccents whether some character outside ASCII was decoded
   */
  private record Trial(long firstBadLine, boolean hasAccents) {}

  /** Unless it is marked or {@code chosen}, text that is not UTF-8 is taken for windows-1252. */
  static Charset of(InputFiles.Content content, @Nullable Charset chosen, Consumer<String> notices)
      throws IOException {
    Charset shown;
    try (InputStream in = content.stream()) {
      shown = shownByStart(in.readNBytes(SAMPLE_BYTES));
    }
    Charset stated = shown == null ? chosen : shown;
    Charset expected = stated == null ? StandardCharsets.UTF_8 : stated;
    Trial trial = decode(content, expected);
    if (trial.firstBadLine() == 0) {
      return expected;
    }
    String fault = "line %d is not valid %s".formatted(trial.firstBadLine(), expected);
    if (stated != null) {
      throw new BadInputException("Its " + fault + ".");
    }
    if (trial.hasAccents() || decode(content, WESTERN).firstBadLine() != 0) {
      throw new BadInputException(
          "Its %s, nor is it all windows-1252. %s".formatted(fault, REMEDY));
    }
    notices.accept(
        fault + ", so the file is read as windows-1252. --encoding names another code page.");
    return WESTERN;
  }

  private static @Nullable Charset shownByStart(byte[] start) {
    String hex = HexFormat.of().formatHex(start);
    for (ByteOrderMark mark :
        List.of(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE)) {
      if (hex.startsWith(HexFormat.of().formatHex(mark.getBytes()))) {
        return Charset.forName(mark.getCharsetName());
      }
    }
    // With no mark, digits and separators in UTF-16 still have a 0 for every other byte.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= start.length / 4) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static Trial decode(InputFiles.Content content, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    CharBuffer text = CharBuffer.allocate(BUFFER);
    long line = 1;
    long firstBadLine = 0;
    boolean hasAccents = false;
    char previous = ' ';
    try (SeekableByteChannel in = content.open()) {
      for (boolean isAtEnd = false; !isAtEnd || bytes.position() > 0; bytes.compact()) {
        isAtEnd = in.read(bytes) < 0;
        CoderResult result = decoder.decode(bytes.flip(), text.clear(), isAtEnd);
        for (text.flip(); text.hasRemaining(); ) {
          char next = text.get();
          if (next == 0) {
            throw new BadInputException("It is neither text nor a workbook.");
          }
          line += endsLine(previous, next) ? 1 : 0;
          hasAccents |= next > 0x7F;
          previous = next;
        }
        if (result.isError()) {
          firstBadLine = firstBadLine == 0 ? line : firstBadLine;
          bytes.position(bytes.position() + result.length());
        }
      }
    }
    return new Trial(firstBadLine, hasAccents);
  }

  private static boolean endsLine(char previous, char next) {
    return next == '\r' || (next == '\n' && previous != '\r');
  }
}
