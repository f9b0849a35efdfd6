package org.queuesheet.batch.write;

import java.util.ArrayList;
import java.util.List;
import org.queuesheet.batch.workbook.Values;

/** XML that is the same in every scenario, with gaps for what is not. Shared between threads. */
final class Stencil {
  private static final int BYTES_A_GAP = 48;

  private final byte[][] texts;
  private final Gap[] gaps;
  private final int likelySize;

  /** Writes what one scenario has in a place. It must not hold on to a workbook. */
  @FunctionalInterface
  interface Gap {
    void fill(Values values, Bytes out);
  }

  /** Takes text and gaps in their order. */
  static final class Builder {
    /** The text since the last gap. */
    final StringBuilder text = new StringBuilder();

    private final List<byte[]> texts = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private int size;

    /** The gap will take about {@code bytes}, besides a value. */
    void gap(int bytes, Gap gap) {
      size += bytes + BYTES_A_GAP;
      endText();
      gaps.add(gap);
    }

    int likelySize() {
      return size + text.length();
    }

    Stencil build() {
      endText();
      return new Stencil(this);
    }

    private void endText() {
      size += text.length();
      texts.add(Bytes.utf8(text));
      text.setLength(0);
    }
  }

  private Stencil(Builder parts) {
    texts = parts.texts.toArray(new byte[0][]);
    gaps = parts.gaps.toArray(new Gap[0]);
    likelySize = parts.size;
  }

  Bytes filled(Values values) {
    Bytes out = new Bytes(likelySize);
    for (int i = 0; i < gaps.length; i++) {
      gaps[i].fill(values, out.add(texts[i]));
    }
    return out.add(texts[gaps.length]);
  }
}
