package org.queuesheet.batch.data;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.queuesheet.batch.BadInputException;

/** Decodes UTF-8, or UTF-16 with its mark. A code page is refused, since it can only be guessed. */
final class TextDecoder {
  private static final String REMEDY = " Save it as CSV in UTF-8.";

  private TextDecoder() {}

  static String decode(String name, byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(name + " is a workbook, but data must be a text file." + REMEDY);
    }
    boolean isWide = startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF);
    Charset charset = isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean isMalformed =
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if (isMalformed) {
      throw new BadInputException(
          name
              + " line "
              + (text + '.').lines().count()
              + " is not valid "
              + charset
              + "."
              + REMEDY);
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          name + " is not text, or is UTF-16 without a byte-order mark." + REMEDY);
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static boolean startsWith(byte[] bytes, int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != signature[i]) {
        return false;
      }
    }
    return true;
  }
}
