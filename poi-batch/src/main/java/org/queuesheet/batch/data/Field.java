package org.queuesheet.batch.data;

import org.apache.commons.lang3.StringUtils;

/** One value of a data file, without surrounding spaces. */
public record Field(String text, Form form) {
  public static final Field BLANK = new Field("", Form.WRITTEN);

  /** A formula that was saved with no result. */
  public static final Field NO_RESULT = new Field("#N/A (not calculated)", Form.BROKEN);

  private static final String PADDING = " \t\r\n\u001A\u00A0\u202F\u200B\uFEFF";

  /** How far the text can be trusted. */
  public enum Form {
    /** As someone wrote it, perhaps in a local spelling. */
    WRITTEN,
    /** A workbook's number, date, time or truth, in the plain spelling. */
    STORED,
    /** A workbook's error, or a formula that was saved with no result. */
    BROKEN
  }

  public static Field written(String text) {
    return new Field(StringUtils.strip(text, PADDING), Form.WRITTEN);
  }

  public boolean isBlank() {
    return text.isEmpty();
  }
}
